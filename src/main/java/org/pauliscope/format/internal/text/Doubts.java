package org.pauliscope.format.internal.text;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;

/** The one place where a reader chooses between readings that both fit. It follows the user's choice, or else warns or refuses. */
public final class Doubts {
    private final ParseContext parse;
    private final List<Interpretation> named = new ArrayList<>();
    private final Set<Interpretation> used = EnumSet.noneOf(Interpretation.class);

    Doubts(ParseContext parse) {
        this.parse = parse;
    }

    /** Takes the readings that the user has chosen, by their ids. */
    public void follow(List<String> ids) {
        ids.stream().map(Interpretation::byId).forEach(named::add);
    }

    /** The one of these readings that the user named last, if they named any. */
    public @Nullable Interpretation chosen(Interpretation... readings) {
        Interpretation chosen = null;
        for (Interpretation reading : named) {
            if (List.of(readings).contains(reading)) {
                chosen = reading;
                used.add(reading);
            }
        }
        return chosen;
    }

    /** The user's reading. Without one it is the first of these, and a warning gives the facts and offers them all. */
    public Interpretation chosenOrAssume(String facts, Interpretation... readings) {
        Interpretation chosen = chosen(readings);
        if (chosen == null) {
            parse.note(Interpretation.offered(Note.doubt(facts), List.of(readings)));
        }
        return chosen == null ? readings[0] : chosen;
    }

    /** The user's reading. Without one the input is refused, because none of these is likelier than the others. */
    public Interpretation chosenOrRefuse(int at, String facts, Interpretation... readings) {
        Interpretation chosen = chosen(readings);
        if (chosen == null) {
            throw parse.source.fault(at, Interpretation.offered(Note.refusal(facts), List.of(readings)));
        }
        return chosen;
    }

    /** A note for each choice that no reader asked about. Call it when the reading is done. */
    public List<Note> unused() {
        return named.stream()
                .filter(reading -> !used.contains(reading))
                .distinct()
                .map(reading -> Note.unused("Nothing here could be read as \"" + reading.id() + "\".")
                        .with(Remedy.Action.OMIT_FORMAT, reading.id()))
                .toList();
    }
}
