package org.pauliscope.format.internal.sums;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.text.Dialect;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.format.internal.text.Summand;

/** Qiskit's print of a SparseObservable: a sum inside an envelope that counts its terms and qubits. */
public final class SparseObservable {
    private static final Pattern OPENING =
            Pattern.compile("(?i)<SparseObservable with (\\d{1,9}) terms? on (\\d{1,9}) qubits?:".replace(" ", "\\h"));
    private static final Pattern PROJECTOR = Pattern.compile("[( ][-+01rl]_\\d");

    private SparseObservable() {}

    /** The terms, or nothing when the text is no such print. */
    public static @Nullable List<Summand> read(ParseContext parse, Span first) {
        Source source = parse.source;
        Matcher opening = OPENING.matcher(source.text()).region(first.start(), first.end());
        if (!opening.lookingAt()) {
            return null;
        }
        parse.saw(Dialect.SPARSE_OBSERVABLE);
        parse.stateQubits(opening.start(2), Integer.parseInt(opening.group(2)));
        Span last = first;
        for (Span line = first; line != null; line = source.lineAfter(line)) {
            last = line;
        }
        if (source.at(last.end() - 1) != '>') {
            throw parse.fault(last.end(), "The print should end with \">\". Is part of it missing?");
        }
        Span inside = new Span(opening.end(), last.end() - 1);
        Matcher projector = PROJECTOR.matcher(source.text()).region(inside.start(), inside.end());
        if (projector.find()) {
            throw parse.fault(
                    projector.start() + 1,
                    "This is a projector, not a Pauli operator. Print observable.as_paulis() instead.");
        }
        List<Summand> sum = SumParser.read(parse, inside, '.');
        if (sum.size() != Integer.parseInt(opening.group(1))) {
            throw parse.fault(
                    opening.start(1),
                    "The print states " + opening.group(1) + " terms, but there are " + sum.size() + ".");
        }
        return sum;
    }
}
