package org.pauliscope.format.internal.circuits;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.task.FileContent;
import org.pauliscope.task.TooLargeException;

/** A schedule as a zip of its table and one OpenQASM file for each row. */
public final class CircuitZip {
    /** File systems allow some 255 characters in a name. */
    private static final int LONGEST_BASIS_IN_NAME = 200;

    /** A zip ends with a list of its files, which stays in memory until then. This leaves room for the rest. */
    private static final int BYTES_PER_ENTRY = 400;

    private CircuitZip() {}

    /** With a dialect the files' names sort in the schedule's order. Without one they are circuit-0.qasm and so on. */
    public static FileContent content(
            Circuits circuits, FileContent table, QubitMeaning meaning, @Nullable QasmDialect dialect) {
        int digits = Math.max(3, Long.toString(circuits.rowCount() - 1).length());
        boolean basisInName = dialect != null && circuits.qubits() <= LONGEST_BASIS_IN_NAME;
        long most = Runtime.getRuntime().maxMemory() / (BYTES_PER_ENTRY + (basisInName ? 2L * circuits.qubits() : 0));
        if (circuits.rowCount() > most) {
            throw new TooLargeException("The zip is past the limit of " + Limits.grouped(most) + " circuits."
                    + Limits.GROWS + " A .csv or .json file can hold them all.");
        }
        return out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                begin(zip, ScheduleRows.ZIPPED_NAME);
                OutputStream buffered = new BufferedOutputStream(zip);
                table.writeTo(buffered);
                buffered.flush();
                int number = 0;
                for (Circuits.Row row : circuits.rows()) {
                    String basis = row.circuit().toString();
                    begin(
                            zip,
                            (dialect == null
                                            ? "circuit-" + number
                                            : String.format(Locale.ROOT, "%0" + digits + "d", number)
                                                    + (basis.length() > LONGEST_BASIS_IN_NAME ? "" : "-" + basis))
                                    + ".qasm");
                    zip.write(QasmWriter.oneCircuit(
                                    row,
                                    circuits.qubits(),
                                    meaning,
                                    Objects.requireNonNullElse(dialect, QasmDialect.QASM3))
                            .getBytes(StandardCharsets.UTF_8));
                    number++;
                }
            }
        };
    }

    private static void begin(ZipOutputStream zip, String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        // A fixed date, so that the same schedule gives the same bytes.
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
    }
}
