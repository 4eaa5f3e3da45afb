package org.pauliscope.ui.terms;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.pauli.PauliString;

/**
 * A search among Pauli strings: a run of letters found anywhere in a label, with ? for any letter, or letters on
 * numbered qubits such as "X0 Z3".
 *
 * @param string the one Pauli string that the text spells, if it does
 */
record TermQuery(Predicate<PauliString> matches, Optional<PauliString> string) {
    private static final Pattern INDEXED = Pattern.compile("([IXYZ])(\\d{1,7})");

    static TermQuery parse(String text, QubitNames names) {
        String query = text.toUpperCase(Locale.ROOT).replaceAll("[\\s*,]", "");
        if (query.matches("[IXYZ?.]*")) {
            Pattern pattern = Pattern.compile(query.replace('?', '.'));
            boolean whole = query.length() == names.qubits() && query.matches("[IXYZ]*");
            return new TermQuery(
                    label ->
                            query.isEmpty() || pattern.matcher(label.toString()).find(),
                    whole ? Optional.of(PauliString.parse(query)) : Optional.empty());
        }
        int[] wanted = new int[names.qubits()];
        Arrays.fill(wanted, -1);
        Matcher part = INDEXED.matcher(query);
        for (int at = 0; at < query.length(); at = part.end()) {
            if (!part.region(at, query.length()).lookingAt() || Integer.parseInt(part.group(2)) >= wanted.length) {
                return new TermQuery(label -> false, Optional.empty());
            }
            // Numbering is its own inverse.
            wanted[names.qubitAt(Integer.parseInt(part.group(2)))] = "IXYZ".indexOf(part.group(1));
        }
        int[] positions =
                IntStream.range(0, wanted.length).filter(k -> wanted[k] >= 0).toArray();
        return new TermQuery(
                label -> Arrays.stream(positions).allMatch(k -> label.code(k) == wanted[k]),
                Optional.of(PauliString.of(wanted.length, k -> Math.max(0, wanted[k]))));
    }
}
