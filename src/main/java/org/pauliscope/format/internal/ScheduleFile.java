package org.pauliscope.format.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.ScheduleFormat;
import org.pauliscope.format.internal.circuits.CircuitZip;
import org.pauliscope.format.internal.circuits.QasmDialect;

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
        return format == ScheduleFormat.ZIP
                ? CircuitZip.encode(schedule, order, dialect)
                : format.encode(schedule, order);
    }

    /** What may go wrong between this file and a device. */
    public Optional<String> caution(int circuits) {
        if (format == ScheduleFormat.QASM) {
            return Optional.of(
                    "Qiskit's importer rejects the \"input uint\" by which this one program picks its circuit. A zip has a plain file for each circuit.");
        }
        return format == ScheduleFormat.ZIP && dialect == null && circuits > SORTABLE_WITHOUT_PADDING
                ? Optional.of(
                        "Sorted by name, circuit-10 comes before circuit-2. With --dialect the files sort in the schedule's order.")
                : Optional.empty();
    }
}
