package org.pauliscope.format.internal.calibration;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pauliscope.device.Calibration;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.containers.InputFile;
import org.pauliscope.format.internal.literals.LiteralParser;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.task.Progress;
import org.pauliscope.task.Quotes;
import org.pauliscope.task.TooLargeException;

/** Reads a device's readout errors from a table or from JSON. */
public final class CalibrationReader {
    static final String SHAPE =
            "A calibration is a table with the header qubit,zero_read_as_one,one_read_as_zero, or a file of IBM, mthree or Braket.";

    private static final Pattern PROBABILITY =
            Pattern.compile("([-+]?(?:\\d+[.,]?\\d*|[.,]\\d+)(?:[eE][-+]?\\d{1,3})?)\\h*(%?)");
    private static final int LONGEST_NUMBER = 200;

    private CalibrationReader() {}

    public static Calibration read(Path file, Progress progress) {
        String name = Quotes.printable(String.valueOf(file.getFileName()));
        try {
            return read(name, InputFile.textOf(file, progress), progress);
        } catch (FormatException | TooLargeException e) {
            throw e.in(name);
        } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory().in(name);
        }
    }

    public static Calibration read(String name, String text, Progress progress) {
        QubitRates rates = new QubitRates();
        ParseContext parse = LiteralParser.contextForData(text, SHAPE, progress);
        if (!CalibrationTable.read(parse, rates)) {
            NestedCalibration.read(parse, rates);
        }
        return rates.calibration(
                name,
                parse.notes().stream()
                        .map(note -> "In " + name + ": " + note.facts())
                        .toList());
    }

    /** The value of "0.015", "0,015" or "1.5 %", or nothing if the text is no number. */
    public static OptionalDouble probability(String text) {
        Matcher number = PROBABILITY.matcher(
                text.length() > LONGEST_NUMBER ? "" : text.strip().replace('−', '-'));
        return number.matches()
                ? OptionalDouble.of(new BigDecimal(number.group(1).replace(',', '.'))
                        .scaleByPowerOfTen(-2 * number.group(2).length())
                        .doubleValue())
                : OptionalDouble.empty();
    }
}
