package org.pauliscope.format.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;

/** One way to read an input that could mean two things. Its {@link #id} is what the user names to settle that. */
public enum Interpretation {
    QUEST(Subject.TERMS, "QuEST's terms"),
    MATRIX(Subject.TERMS, "A matrix"),
    EDGES(Subject.TERMS, "Edges of a graph"),
    SIGNED_LABELS(Subject.TERMS, "Signed labels"),
    PRODUCT(Subject.TERMS, "A product"),
    OBSERVABLES(Subject.TERMS, "Shadow observables"),
    SUM(Subject.TERMS, "A sum"),
    OFFSET(Subject.TERMS, "An offset"),
    FACTOR(Subject.TERMS, "A factor"),
    CONSTANT(Subject.TERMS, "The constant"),
    HEADER(Subject.TERMS, "A header"),
    NEGATIVE(Subject.TERMS, "Negative"),
    POSITIVE(Subject.TERMS, "Positive"),
    DECIMAL_COMMA(Subject.COMMAS, "Decimal marks"),
    THOUSANDS(Subject.COMMAS, "Thousands separators"),
    DECIMAL(Subject.DIGITS, "Decimal"),
    BINARY(Subject.DIGITS, "Binary"),
    COUNTS(Subject.ROWS, "Outcome and count"),
    SHOTS(Subject.ROWS, "One shot"),
    PAULISCOPE(Subject.CIRCUITS, "PauliScope's"),
    MEASURE_ALL(Subject.CIRCUITS, "Qubit k into bit k"),
    DEVICE_QUBITS(Subject.QUBITS, "The device's"),
    PROGRAM_QUBITS(Subject.QUBITS, "The program's");

    /** What is in doubt. In results, the readings of one subject exclude each other. */
    public enum Subject {
        TERMS("Read as"),
        COMMAS("Commas are"),
        DIGITS("Outcomes are"),
        ROWS("Each row is"),
        CIRCUITS("Circuits that ran"),
        QUBITS("Qubit numbers are");

        public final String title;

        Subject(String title) {
            this.title = title;
        }
    }

    public final Subject subject;
    public final String title;

    Interpretation(Subject subject, String title) {
        this.subject = subject;
        this.title = title;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Interpretation byId(String id) {
        return Arrays.stream(values())
                .filter(reading -> reading.id().equalsIgnoreCase(id))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no format named " + Source.quote(id)
                        + ". A format is told from the content, and is named only where a file could mean two things. The names are "
                        + Arrays.stream(values()).map(Interpretation::id).collect(Collectors.joining(", ")) + "."));
    }

    /** The note, with the choice among these readings as its remedy. */
    public static Note offered(Note note, List<Interpretation> readings) {
        return note.with(
                Remedy.Action.CHOOSE_FORMAT,
                readings.stream().map(Interpretation::id).toArray(String[]::new));
    }

    /** The readings that a note offers, if it offers any. */
    public static List<Interpretation> offeredBy(Note note) {
        return note.callsFor(Remedy.Action.CHOOSE_FORMAT)
                ? note.values().stream().map(Interpretation::byId).toList()
                : List.of();
    }
}
