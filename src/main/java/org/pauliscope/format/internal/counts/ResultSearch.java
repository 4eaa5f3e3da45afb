package org.pauliscope.format.internal.counts;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Circuit;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.literals.Fields;
import org.pauliscope.format.internal.literals.Literal;
import org.pauliscope.format.internal.literals.LiteralParser;
import org.pauliscope.format.internal.text.Lexer;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.task.InputException;

/** Finds the circuits' results in a JSON or Python value, in the order in which they stand. */
final class ResultSearch {
    static final String SHAPE = "Counts look like {\"XZ\": {\"00\": 12, \"10\": 8}}.";

    /** A basis or a calibration, or the name of a circuit's file that holds one. */
    private static final Pattern BASIS = Pattern.compile("(?:(?:.*/)?\\d++-)?(" + Circuit.NAME + ")(?:\\.qasm)?");

    private static final Pattern OUTCOME =
            Pattern.compile("0x\\p{XDigit}++|0b[01]++|\\d[\\d _]*+|[\\[(](?:[01, ]|Zero|One)++[\\])]");
    private static final Pattern ASSIGNMENT = Pattern.compile("(?:Out\\[\\d+]:|[\\w ]{1,40}[=:])\\s*+(?=[\\[{(\\w])");
    private static final Set<String> MAPPINGS = Set.of("counter", "counts", "dict", "ordereddict", "quasidistribution");

    /** Where Qiskit's and Braket's result files keep what matters, most direct first. */
    private static final List<String> HOLDERS = List.of(
            "counts",
            "measurementcounts",
            "measurements",
            "memory",
            "measurementprobabilities",
            "probabilities",
            "quasidists",
            "data",
            "results",
            "circuits");

    private final ParseContext parse;
    private final Source source;
    private final List<CircuitResult> found = new ArrayList<>();

    private ResultSearch(ParseContext parse) {
        this.parse = parse;
        source = parse.source;
    }

    static List<CircuitResult> read(ParseContext parse) {
        Source source = parse.source;
        Span first = source.nextLine(0);
        int start = first == null ? source.length() : first.start();
        Matcher name = ASSIGNMENT.matcher(source.text()).region(start, source.length());
        start = name.lookingAt() ? name.end() : start;
        if (!Pattern.compile("[\\w.]*+[\\[{(]")
                .matcher(source.text())
                .region(start, source.length())
                .lookingAt()) {
            throw nothingHere();
        }
        ResultSearch search = new ResultSearch(parse);
        search.values(new Span(start, source.length())).forEach(value -> search.visit(value, null));
        return search.found;
    }

    private static InputException nothingHere() {
        return new InputException("There is no JSON object, Python dict or list of shots here. " + SHAPE);
    }

    /** A loop that prints each circuit's counts leaves one value on each line. */
    private List<Literal> values(Span text) {
        List<Literal> values = new ArrayList<>();
        Lexer lexer;
        try {
            lexer = new Lexer(parse, text, '.');
            do {
                values.add(new LiteralParser(parse, lexer).value());
            } while ((lexer.take(',') || lexer.afterNewline) && lexer.kind != Lexer.Kind.END);
        } catch (FormatException e) {
            throw new InputException("The counts are not valid JSON or Python. " + e.getMessage(), e);
        }
        if (lexer.kind != Lexer.Kind.END) {
            throw parse.fault(lexer.start, "There is more text after the counts.");
        }
        return values;
    }

    private void visit(Literal value, @Nullable Circuit basis) {
        if (value instanceof Literal.Call call
                && MAPPINGS.contains(call.name())
                && call.arguments().size() == 1) {
            visit(call.arguments().get(0), basis);
        } else if (value instanceof Literal.Entries object) {
            visitObject(object, basis);
        } else if (value instanceof Literal.Items list) {
            visitList(list.items(), basis);
        } else {
            throw basis == null
                    ? nothingHere()
                    : parse.fault(value.at(), "The basis " + basis + " has no object of outcomes. " + SHAPE);
        }
    }

    private void visitList(List<Literal> items, @Nullable Circuit basis) {
        Circuit named = items.size() == 2 ? basisIn(items.get(0)) : null;
        if (named != null) {
            visit(items.get(1), named);
        } else if (!items.isEmpty()
                && items.stream().allMatch(item -> !(item instanceof Literal.Numeric) && keyOf(item) != null)) {
            found.add(new CircuitResult(
                    basis, items.stream().map(shot -> outcome(shot, 1)).toList()));
        } else {
            items.forEach(item -> visit(item, basis));
        }
    }

    private void visitObject(Literal.Entries object, @Nullable Circuit basis) {
        List<Literal.Entry> entries = object.entries();
        if (entries.isEmpty() || keyOf(entries.get(0).key()) != null) {
            if (basis != null || !entries.isEmpty()) {
                found.add(new CircuitResult(
                        basis,
                        entries.stream()
                                .map(entry -> outcome(entry.key(), count(entry.value())))
                                .toList()));
            }
        } else if (basisIn(entries.get(0).key()) != null) {
            entries.forEach(entry -> visit(entry.value(), requireBasis(entry.key())));
        } else {
            Fields fields = new Fields(source, entries);
            Literal named = fields.get(Set.of("basis"));
            Literal holder = HOLDERS.stream()
                    .map(name -> fields.get(Set.of(name)))
                    .filter(held -> held != null && !(held instanceof Literal.Word))
                    .findFirst()
                    .orElseThrow(() -> notABasis(entries.get(0).key()));
            visit(holder, named == null ? basis : requireBasis(named));
        }
    }

    private Circuit requireBasis(Literal value) {
        Circuit basis = basisIn(value);
        if (basis == null) {
            throw notABasis(value);
        }
        return basis;
    }

    private FormatException notABasis(Literal key) {
        return parse.fault(
                key.at(),
                (key instanceof Literal.Text text ? source.quote(text.span()) : "This")
                        + " is not a basis of the letters X, Y and Z, nor an outcome. " + SHAPE);
    }

    private @Nullable Circuit basisIn(Literal value) {
        Matcher basis = BASIS.matcher(value instanceof Literal.Text text ? source.text(text.span()) : "");
        return basis.matches() ? Circuit.parse(basis.group(1)) : null;
    }

    private CircuitResult.Outcome outcome(Literal key, double count) {
        String written = keyOf(key);
        if (written == null) {
            throw parse.fault(
                    key.at(),
                    (key instanceof Literal.Text text ? "The outcome " + source.quote(text.span()) : "This outcome")
                            + " is not a string of 0s and 1s.");
        }
        return new CircuitResult.Outcome(written, !(key instanceof Literal.Numeric), count);
    }

    /** An outcome's digits, or nothing when the value is no outcome. */
    private @Nullable String keyOf(Literal value) {
        if (value instanceof Literal.Text text) {
            String key = source.text(text.span());
            return !OUTCOME.matcher(key).matches()
                    ? null
                    : key.replace("Zero", "0").replace("One", "1").replaceAll("[ _,()\\[\\]]", "");
        }
        if (value instanceof Literal.Numeric number) {
            // From the text, since a double holds only 53 bits.
            int end = number.at();
            while (Source.isDigit(source.at(end))) {
                end++;
            }
            return end > number.at() && number.real() == Math.rint(number.real())
                    ? source.text(new Span(number.at(), end))
                    : null;
        }
        if (value instanceof Literal.Items bits
                && !bits.items().isEmpty()
                && bits.items().stream()
                        .allMatch(bit ->
                                bit instanceof Literal.Numeric digit && (digit.real() == 0 || digit.real() == 1))) {
            return bits.items().stream()
                    .map(bit -> ((Literal.Numeric) bit).real() == 0 ? "0" : "1")
                    .collect(Collectors.joining());
        }
        return null;
    }

    private double count(Literal value) {
        if (value instanceof Literal.Numeric number && number.imaginary() == 0) {
            return number.real();
        }
        throw parse.fault(value.at(), "This count is not a number.");
    }
}
