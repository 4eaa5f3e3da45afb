package org.pauliscope.format.internal.integrals;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.Refusals;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;

/** One line of an FCIDUMP file after its header. Indices count from 1, and 0 stands for none. */
record FcidumpRow(int at, double value, int p, int q, int r, int s) {
    /** Fortran drops the E before an exponent of three digits. */
    private static final Pattern REAL =
            Pattern.compile("([-+]?(?:\\d++\\.?+\\d*+|\\.\\d++))(?:[eEdDqQ]([-+]?\\d{1,4})|([-+]\\d{3}))?");

    private static final int INDICES = 4;
    private static final int LONGEST_FIELD = 400;

    static FcidumpRow read(Source source, Span line) {
        List<Span> fields = fields(source, line);
        if (fields.isEmpty()) {
            throw source.fault(line.start(), "Expected an integral but found " + source.quote(line) + ".");
        }
        double value = real(source, fields.get(0));
        boolean complex = source.at(line.start()) == '(' || fields.size() == INDICES + 2;
        if (complex && fields.size() > 1 && real(source, fields.get(1)) != 0) {
            throw source.fault(
                    line.start(),
                    source.isDigits(fields.get(1)) && source.at(line.start()) != '('
                            ? "This row has six numbers. A row is a value, with a decimal point, and four indices."
                            : "Complex integrals cannot be read. Write them for real orbitals.");
        }
        int first = complex ? 2 : 1;
        if (fields.size() > first + INDICES) {
            throw source.fault(fields.get(first + INDICES).start(), "Expected the end of the line after four indices.");
        }
        int[] index = new int[INDICES];
        for (int k = 0; k < INDICES; k++) {
            if (first + k >= fields.size()) {
                throw source.fault(
                        line.end(), "The line ends where an orbital's index should follow. Is part of it missing?");
            }
            Span field = fields.get(first + k);
            if (!source.isDigits(field) || field.length() > 9) {
                throw source.fault(field.start(), "Expected an orbital's index but found " + source.quote(field) + ".");
            }
            index[k] = Integer.parseInt(source.text(), field.start(), field.end(), 10);
        }
        boolean gap = (index[0] == 0 && index[1] != 0) || (index[1] == 0 && index[2] != 0);
        if (gap || (index[2] == 0) != (index[3] == 0)) {
            throw source.fault(line.start(), "These indices name no integral. Orbitals are counted from 1.");
        }
        return new FcidumpRow(line.start(), value, index[0], index[1], index[2], index[3]);
    }

    private static List<Span> fields(Source source, Span line) {
        List<Span> fields = new ArrayList<>();
        int start = line.start();
        for (int i = start; i <= line.end() && fields.size() <= 2 * INDICES; i++) {
            char c = source.at(i);
            if (i == line.end() || Source.isSpace(c) || ",()!".indexOf(c) >= 0) {
                if (i > start) {
                    fields.add(new Span(start, i));
                }
                if (c == '!') {
                    break;
                }
                start = i + 1;
            }
        }
        return fields;
    }

    private static double real(Source source, Span field) {
        String text = source.text(new Span(field.start(), Math.min(field.end(), field.start() + LONGEST_FIELD)))
                .replace('−', '-');
        Matcher real = REAL.matcher(text);
        if (field.length() > LONGEST_FIELD || !real.matches()) {
            throw source.fault(
                    field.start(),
                    text.matches("(?i)[-+]?(nan|inf.*)")
                            ? Refusals.unknownWord(text.replaceFirst("[-+]", ""))
                            : text.startsWith("..")
                                    ? Refusals.CUT
                                    : "Expected an integral but found " + source.quote(field) + ".");
        }
        String exponent = real.group(2) != null ? real.group(2) : real.group(3);
        double value = Double.parseDouble(exponent == null ? text : real.group(1) + "e" + exponent);
        if (Math.abs(value) > Limits.COEFFICIENT) {
            throw source.fault(field.start(), "Expected an integral of at most 1e100 in size.");
        }
        return value;
    }

    boolean isCore() {
        return p == 0;
    }

    boolean isOrbitalEnergy() {
        return p != 0 && q == 0;
    }

    int highestIndex() {
        return Math.max(Math.max(p, q), Math.max(r, s));
    }
}
