package org.pauliscope.format.internal.circuits;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.ScheduleFormat;
import org.pauliscope.pauli.PauliString;

/** A schedule as a zip of its table and one OpenQASM file for each row. */
public final class CircuitZip {
    /** File systems allow some 255 characters in a name. */
    private static final int LONGEST_BASIS_IN_NAME = 200;

    private CircuitZip() {}

    /** With a dialect the files' names sort in the schedule's order. Without one they are circuit-0.qasm and so on. */
    public static byte[] encode(Schedule schedule, QubitOrder order, @Nullable QasmDialect dialect) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int digits = Math.max(3, Integer.toString(schedule.circuits() - 1).length());
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            add(zip, ScheduleRows.ZIPPED_NAME, ScheduleFormat.CSV.encode(schedule, order));
            int number = 0;
            for (Map.Entry<PauliString, Long> circuit : schedule.shotsByBasis().entrySet()) {
                PauliString basis = circuit.getKey();
                String name = dialect == null
                        ? "circuit-" + number
                        : String.format(Locale.ROOT, "%0" + digits + "d", number)
                                + (basis.length() > LONGEST_BASIS_IN_NAME ? "" : "-" + basis);
                String program = QasmWriter.oneCircuit(
                        basis, circuit.getValue(), order, Objects.requireNonNullElse(dialect, QasmDialect.QASM3));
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
