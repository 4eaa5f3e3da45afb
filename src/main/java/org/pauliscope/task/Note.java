package org.pauliscope.task;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.Serializable;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A warning, or the cause of an error.
 *
 * @param facts what happened, in sentences that name no option and no control
 * @param remedy what the user can do about it, if anything. Each front puts that into its own words
 */
public record Note(Kind kind, String facts, @Nullable Remedy remedy) implements Serializable {
    /** What a note is about. Later releases may add kinds. */
    public enum Kind {
        /** The input left something open or untidy, and was read in one way. */
        ASSUMPTION,
        /** The input may not mean what it was taken for. */
        DOUBT,
        /** What was asked for is out of reach, and something simpler stands in. */
        FALLBACK,
        /** The result is right, but holds only under some condition. */
        CAVEAT,
        /** Something that was given had no effect. */
        UNUSED,
        /** The work could not be done. */
        REFUSAL
    }

    /**
     * Makes a note of this kind.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public static Note assumption(String facts) {
        return new Note(Kind.ASSUMPTION, facts, null);
    }

    /**
     * Makes a note of this kind.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public static Note doubt(String facts) {
        return new Note(Kind.DOUBT, facts, null);
    }

    /**
     * Makes a note of this kind.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public static Note fallback(String facts) {
        return new Note(Kind.FALLBACK, facts, null);
    }

    /**
     * Makes a note of this kind.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public static Note caveat(String facts) {
        return new Note(Kind.CAVEAT, facts, null);
    }

    /**
     * Makes a note of this kind.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public static Note unused(String facts) {
        return new Note(Kind.UNUSED, facts, null);
    }

    /**
     * Makes a note of this kind.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public static Note refusal(String facts) {
        return new Note(Kind.REFUSAL, facts, null);
    }

    /**
     * The same note with a remedy.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Note with(Remedy.Action action, String... values) {
        return new Note(kind, facts, new Remedy(action, List.of(values)));
    }

    /**
     * The same note after some words on where it arose.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Note after(String opening) {
        return new Note(kind, opening + facts, remedy);
    }

    /** Whether the remedy is this action. */
    public boolean callsFor(Remedy.Action action) {
        return remedy != null && remedy.action() == action;
    }

    /** The values of the remedy, if there is one. */
    public List<String> values() {
        return remedy == null ? List.of() : remedy.values();
    }

    /** The facts, and then the remedy as {@code wording} puts it. A wording may be empty. */
    public String text(Function<Remedy, String> wording) {
        String advice = remedy == null ? "" : wording.apply(remedy);
        return advice.isEmpty() ? facts : facts + " " + advice;
    }

    /** The facts, and then the remedy as the command line puts it. */
    public String text() {
        return text(new CommandRemedies(option -> false));
    }

    /**
     * The text of each.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public static List<String> texts(List<Note> notes) {
        return notes.stream().map(Note::text).toList();
    }
}
