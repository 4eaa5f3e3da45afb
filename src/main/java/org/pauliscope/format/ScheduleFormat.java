package org.pauliscope.format;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.format.internal.ScheduleFile;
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
        return new ScheduleFile(this, null).encode(schedule, order);
    }
}
