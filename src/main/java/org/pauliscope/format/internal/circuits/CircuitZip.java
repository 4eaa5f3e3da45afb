package org.pauliscope.format.internal.circuits;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Circuits;

/** A schedule as a zip of its table and one OpenQASM file for each row. */
public final class CircuitZip {
    /** File systems allow some 255 characters in a name. */
    private static final int LONGEST_BASIS_IN_NAME = 200;

    private CircuitZip() {}

    /** With a dialect the files' names sort in the schedule's order. Without one they are circuit-0.qasm and so on. */
    public static byte[] encode(Circuits circuits, byte[] table, QubitMeaning meaning, @Nullable QasmDialect dialect) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int digits = Math.max(3, Long.toString(circuits.rowCount() - 1).length());
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            add(zip, ScheduleRows.ZIPPED_NAME, table);
            int number = 0;
            for (Circuits.Row row : circuits.rows()) {
                String basis = row.circuit().toString();
                String name = dialect == null
                        ? "circuit-" + number
                        : String.format(Locale.ROOT, "%0" + digits + "d", number)
                                + (basis.length() > LONGEST_BASIS_IN_NAME ? "" : "-" + basis);
                String program = QasmWriter.oneCircuit(
                        row, circuits.qubits(), meaning, Objects.requireNonNullElse(dialect, QasmDialect.QASM3));
                add(zip, name + ".qasm", program.getBytes(StandardCharsets.UTF_8));
                number++;
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        // A fixed date, so that the same schedule gives the same bytes.
        entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
        zip.putNextEntry(entry);
        zip.write(content);
    }
}
