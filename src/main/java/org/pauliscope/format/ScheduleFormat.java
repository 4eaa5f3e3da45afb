package org.pauliscope.format;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.format.internal.circuits.CircuitZip;
import org.pauliscope.format.internal.circuits.QasmWriter;
import org.pauliscope.format.internal.circuits.ScheduleJson;
import org.pauliscope.task.InputException;

/** The files that a schedule can be written as. In all of them a basis is in the order of the Hamiltonian's labels. */
public enum ScheduleFormat {
    CSV("Table of bases and shots"),
    JSON("JSON"),
    QASM("One OpenQASM 3 program"),
    ZIP("An OpenQASM 3 file for each circuit");

    private final String title;

    ScheduleFormat(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Without the dot. */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The format that a file's name asks for. */
    public static ScheduleFormat of(Path file) {
        return Arrays.stream(values())
                .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + format.extension()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "The name of a schedule must end in .csv, .json, .qasm or .zip, unlike " + file + "."));
    }

    /** Which qubit each letter of a basis is measured on, as the files state it. */
    public static String describe(QubitOrder order) {
        return order == QubitOrder.UNKNOWN
                ? "as written in the input, taking qubit 0 to be leftmost"
                : order.description();
    }

    /** The file's content, for {@link AtomicFiles}. */
    public byte[] encode(Schedule schedule, QubitOrder order) {
        return switch (this) {
            case CSV -> utf8(csv(schedule));
            case JSON -> utf8(ScheduleJson.text(schedule, order, (basis, circuit) -> {}));
            case QASM -> utf8(QasmWriter.allCircuits(schedule, order));
            case ZIP -> CircuitZip.encode(schedule, order, null);
        };
    }

    private static String csv(Schedule schedule) {
        return schedule.shotsByBasis().entrySet().stream()
                .map(circuit -> circuit.getKey() + "," + circuit.getValue() + "\n")
                .collect(Collectors.joining("", "basis,shots\n", ""));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
