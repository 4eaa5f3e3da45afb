package org.pauliscope.format.workspace;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;

/** Notes in a workspace. Their texts stand under one key, which every release reads, and their values under another. */
final class NotesJson {
    private static final String VALUES = "noteValues";

    /** How releases without values ended a text that has a remedy, and what takes the place of that ending. */
    private record Ending(Pattern text, String facts, Remedy.@Nullable Action action, String... values) {}

    private static final List<Ending> RELEASED = List.of(
            ending(" --key chooses another: (.*)", " The others are $1", Remedy.Action.CHOOSE_OPERATOR),
            ending(" --key chooses one by its place, from 0.", "", Remedy.Action.CHOOSE_OPERATOR),
            ending(", as --integral-symmetry asks.", ", as was asked.", null),
            ending(
                    " --integral-symmetry 8 overrides this.",
                    " Real orbitals would have eightfold symmetry.",
                    Remedy.Action.CHOOSE_SYMMETRY,
                    "8"),
            ending(
                    " If the orbitals are complex, pass --integral-symmetry 4.",
                    " Complex orbitals would have fourfold symmetry.",
                    Remedy.Action.CHOOSE_SYMMETRY,
                    "4"),
            ending(" Open the FCIDUMP again, or pass --integral-symmetry 4.", "", Remedy.Action.CHOOSE_SYMMETRY, "4"),
            ending(
                    ". For OpenFermion's own numbering of the qubits, pass --spin-order interleaved.",
                    ", unlike in OpenFermion's own numbering of the qubits.",
                    Remedy.Action.CHOOSE_SPIN_ORDER,
                    "interleaved"),
            ending(" with --reverse-state.", ".", Remedy.Action.REVERSE_STATE));

    private NotesJson() {}

    private static Ending ending(String text, String facts, Remedy.@Nullable Action action, String... values) {
        return new Ending(Pattern.compile(text + "$"), facts, action, values);
    }

    static void write(List<Note> notes, String key, ObjectNode into) {
        Note.texts(notes).forEach(into.putArray(key)::add);
        for (Note note : notes) {
            ObjectNode node = into.withArrayProperty(VALUES)
                    .addObject()
                    .put("kind", Field.nameOf(note.kind()))
                    .put("facts", note.facts());
            Remedy remedy = note.remedy();
            if (remedy != null) {
                remedy.values()
                        .forEach(node.put("remedy", Field.nameOf(remedy.action()))
                                .putArray("values")::add);
            }
        }
    }

    static List<Note> read(String key, Field owner) {
        try {
            if (owner.get(VALUES).isPresent()) {
                return owner.get(VALUES).items().stream().map(NotesJson::note).toList();
            }
        } catch (IllegalArgumentException e) {
            // A later release may add kinds and remedies. The texts still say it all.
        }
        return owner.get(key).items().stream()
                .map(Field::text)
                .map(NotesJson::ofReleasedText)
                .toList();
    }

    private static Note note(Field field) {
        return new Note(
                field.get("kind").choice(Note.Kind.class),
                field.get("facts").text(),
                field.get("remedy").isPresent()
                        ? new Remedy(
                                field.get("remedy").choice(Remedy.Action.class),
                                field.get("values").items().stream()
                                        .map(Field::text)
                                        .toList())
                        : null);
    }

    private static Note ofReleasedText(String text) {
        for (Ending ending : RELEASED) {
            Matcher found = ending.text().matcher(text);
            if (found.find()) {
                Note note = Note.assumption(found.replaceFirst(ending.facts()));
                return ending.action() == null ? note : note.with(ending.action(), ending.values());
            }
        }
        return Note.assumption(text);
    }
}
