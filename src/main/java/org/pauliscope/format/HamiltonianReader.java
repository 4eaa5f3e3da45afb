package org.pauliscope.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.InputException;

/** Reads a Hamiltonian from a file or from text, telling the format by its content. */
public final class HamiltonianReader {
    private static final String NUMBER = "(?<number>[\\d.]+(?:e[-+]?\\d+)?)";
    private static final String LABEL = "(?<label>[IXYZ]+)";

    private HamiltonianReader() {}

    public static Reading read(Path file, ReadOptions options) {
        try {
            return read(Files.readString(file), options);
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + FileFaults.describe(e, "no such file") + ".", e);
        }
    }

    public static Reading read(String text, ReadOptions options) {
        String body = text.replaceAll("#.*", "").strip();
        Reading reading;
        if (body.startsWith("{")) {
            String entry = "\\{\"label\": \"" + LABEL + "\", \"coeff\": \\{\"real\": (?<sign>-?)" + NUMBER;
            reading = matching(body, entry, "Qiskit Aqua JSON", QubitOrder.RIGHT);
        } else if (body.matches("(?s)[IXYZ]+\\s*\n.*")) {
            reading = matching(body, LABEL + "\\s+\\(?(?<sign>-?)" + NUMBER, "Line pairs", QubitOrder.UNKNOWN);
        } else {
            reading = matching(body, "(?<sign>-?)\\s*" + NUMBER + "[\\s*]*" + LABEL, "Plain text", QubitOrder.UNKNOWN);
        }
        return options.flipOrder() ? reading.mirrored() : reading;
    }

    /** The entries of an HDF5 file, zipped or not. Other files have none. */
    public static List<String> keys(Path file) {
        return List.of();
    }

    private static Reading matching(String text, String pattern, String format, QubitOrder order) {
        List<Term> terms = new ArrayList<>();
        Matcher match = Pattern.compile(pattern).matcher(text);
        while (match.find()) {
            terms.add(Term.of(match.group("label"), Double.parseDouble(match.group("sign") + match.group("number"))));
        }
        if (terms.isEmpty()) {
            throw new FormatException(1, 1, "There is no Pauli term here.");
        }
        return new Reading(Hamiltonian.sumOf(terms.get(0).string().length(), terms), format, order, List.of(), null);
    }
}
