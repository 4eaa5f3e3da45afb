package org.pauliscope.format.internal;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.format.JsonText;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.ScheduleFormat;
import org.pauliscope.format.internal.circuits.CircuitZip;
import org.pauliscope.format.internal.circuits.QasmDialect;
import org.pauliscope.format.internal.circuits.QasmWriter;
import org.pauliscope.format.internal.circuits.QubitMeaning;
import org.pauliscope.format.internal.circuits.ScheduleJson;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.FileContent;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;

/**
 * How a schedule is written.
 *
 * @param dialect of the circuits in a zip; absent for OpenQASM 3 under the names circuit-0.qasm and so on
 */
public record ScheduleFile(ScheduleFormat format, @Nullable QasmDialect dialect) {
    private static final int SORTABLE_WITHOUT_PADDING = 10;

    /** Whether the file says which qubit each letter is measured on. */
    public boolean namesQubits() {
        return format != ScheduleFormat.CSV;
    }

    public byte[] encode(Schedule schedule, QubitOrder order) {
        return content(Circuits.of(schedule), new QubitMeaning(order, ""), null).bytes();
    }

    /** JSON also holds the coefficients that each circuit measures, by label, where they are given. */
    public FileContent content(
            Circuits circuits,
            QubitMeaning meaning,
            @Nullable Function<PauliString, Map<String, Double>> coefficients) {
        FileContent table = out -> {
            out.write(utf8("basis,shots\n"));
            for (Circuits.Row row : circuits.rows()) {
                out.write(utf8(row.circuit() + "," + row.shots() + "\n"));
            }
        };
        return switch (format) {
            case CSV -> table;
            case JSON -> out -> JsonText.write(ScheduleJson.tree(circuits, meaning, coefficients), 2, out);
            case QASM -> out -> QasmWriter.allCircuits(circuits, meaning, out);
            case ZIP -> CircuitZip.content(circuits, table, meaning, dialect);
        };
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    /** What may go wrong between this file and a device. */
    public Optional<Note> caution(long circuits) {
        if (format == ScheduleFormat.QASM) {
            return Optional.of(
                    Note.caveat(
                            "Qiskit's importer rejects the \"input uint\" by which this one program picks its circuit. A zip has a plain file for each circuit."));
        }
        return format == ScheduleFormat.ZIP && dialect == null && circuits > SORTABLE_WITHOUT_PADDING
                ? Optional.of(Note.caveat("Sorted by name, circuit-10 comes before circuit-2.")
                        .with(Remedy.Action.CHOOSE_DIALECT))
                : Optional.empty();
    }
}
