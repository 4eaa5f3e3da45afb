package org.pauliscope.format.internal;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.containers.NpyArray;
import org.pauliscope.format.internal.integrals.FcidumpHeader;
import org.pauliscope.format.internal.integrals.FcidumpReader;
import org.pauliscope.format.internal.literals.Literal;
import org.pauliscope.format.internal.literals.LiteralParser;
import org.pauliscope.format.internal.literals.LiteralTerms;
import org.pauliscope.format.internal.literals.NestedMatrix;
import org.pauliscope.format.internal.literals.OperatorSearch;
import org.pauliscope.format.internal.literals.QuotedData;
import org.pauliscope.format.internal.sums.OperatorMatrix;
import org.pauliscope.format.internal.sums.SparseObservable;
import org.pauliscope.format.internal.sums.SumParser;
import org.pauliscope.format.internal.tables.Preamble;
import org.pauliscope.format.internal.tables.ShadowObservables;
import org.pauliscope.format.internal.tables.TermTable;
import org.pauliscope.format.internal.text.Dialect;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.format.internal.text.Keys;
import org.pauliscope.format.internal.text.Lexer;
import org.pauliscope.format.internal.text.Lexer.Kind;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.Opened;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Refusals;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.format.internal.text.Summand;
import org.pauliscope.format.internal.text.TermCollector;
import org.pauliscope.task.Progress;

/** Tells by its first lines whether a text is integrals, a structure, a table or a sum, and reads it. */
final class TextReader {
    private static final int DIAGNOSED = 1 << 16;

    private final ParseContext parse;
    private final Source source;
    private final ReadOptions options;

    private TextReader(String text, ReadOptions options, Progress progress) {
        source = new Source(text, progress);
        parse = new ParseContext(source, LiteralTerms::call)
                .withExample("A form that is read has one term on each line, such as 0.5 XZ or 0.5 X0 Z1.");
        parse.doubts.follow(options.formats());
        this.options = options;
    }

    /** Indexed operators are placed on at least {@code fewestQubits}. */
    static Opened read(String text, ReadOptions options, int fewestQubits, Progress progress) {
        Limits.checkTextSize(text.length());
        TextReader reader = new TextReader(text, options, progress);
        return reader.opened(reader.read(fewestQubits));
    }

    /** A matrix from numpy, which has no text and so no places. */
    static Opened read(NpyArray array, ReadOptions options, Progress progress) {
        TextReader reader = new TextReader("", options, progress);
        int[] shape = array.shape();
        if (shape.length != 2) {
            throw new FormatException("The array has the shape " + array.shapeText()
                    + ", but a Hamiltonian is a square matrix. If this is a state, open it as one.");
        }
        OperatorMatrix matrix = new OperatorMatrix(reader.parse, -1, shape[0], shape[1]);
        IntStream.range(0, array.size())
                .forEach(i -> matrix.set(i / shape[1], i % shape[1], array.real(i), array.imaginary(i)));
        if (options.key() != null) {
            reader.parse.note(Keys.UNUSED);
        }
        return reader.opened(new TermCollector(reader.parse).collect(matrix.terms(), 1));
    }

    private Opened opened(Reading reading) {
        return parse.opened(reading.described(reading.format(), parse.doubts.unused()));
    }

    private Reading read(int fewestQubits) {
        Preamble preamble = new Preamble(parse);
        Span first = preamble.body();
        if (first == null) {
            throw source.fault(0, "There are no terms here. Write one on each line, such as 0.5 XZ.");
        }
        boolean structure = startsStructure(first);
        if (options.key() != null && !structure) {
            parse.note(Keys.UNUSED);
        }
        if (FcidumpHeader.startsAt(source, first.start())) {
            preamble.report(0);
            return new FcidumpReader(parse, first.start()).read(options.encoding(), options.integrals());
        }
        try {
            List<Summand> sum = NestedMatrix.read(parse, new Span(first.start(), source.length()));
            sum = sum != null ? sum : structure ? structure(first) : laidOut(preamble, first);
            if (sum == null) {
                return sum(preamble, first, fewestQubits);
            }
            preamble.report(sum.size());
            return new TermCollector(parse).collect(sum, fewestQubits);
        } catch (FormatException e) {
            int packed = source.text().indexOf(Refusals.PACKED_ARRAY);
            if (packed >= 0) {
                throw source.fault(
                        packed,
                        "Here RuntimeEncoder has packed numbers into an array, which is read only in results. Save op.to_list() instead.");
            }
            FormatException deeper = parse.hasSeen(Dialect.SPARSE_OBSERVABLE) ? null : fermionic();
            throw deeper == null ? e : deeper;
        }
    }

    /** The terms of a text with a layout of its own, or nothing for a plain sum. */
    private @Nullable List<Summand> laidOut(Preamble preamble, Span first) {
        List<Summand> sum = SparseObservable.read(parse, first);
        sum = sum != null ? sum : ShadowObservables.read(parse, first);
        return sum != null ? sum : new TermTable(parse, preamble, first).read();
    }

    private Reading sum(Preamble preamble, Span first, int fewestQubits) {
        List<Summand> sum = SumParser.read(parse, new Span(first.start(), source.length()), '.');
        Span second = source.lineAfter(first);
        if (second != null && SumParser.isNumber(sum)) {
            throw parse.unreadable(first.start(), "There are numbers here but no Pauli labels. Is a column missing?");
        }
        preamble.report(sum.size());
        if (second != null && source.isDigits(first) && isHeader(first, second, sum)) {
            Summand constant = sum.get(0);
            constant.real -= Double.parseDouble(source.text(first));
            sum = constant.real == 0 && constant.imaginary == 0 ? sum.subList(1, sum.size()) : sum;
        }
        return new TermCollector(parse).collect(sum, fewestQubits);
    }

    /** A whole number on a line of its own may be the constant, or count the qubits or the terms. */
    private boolean isHeader(Span first, Span second, List<Summand> sum) {
        double lone = Double.parseDouble(source.text(first));
        int letters = sum.stream().mapToInt(Summand::labelLength).max().orElse(0);
        boolean indexed = sum.stream().anyMatch(Summand::isIndexed);
        int qubits =
                indexed ? Arrays.stream(parse.wires.qubitOfSlot(parse)).max().orElse(0) + 1 : letters;
        boolean counts = lone == qubits || lone == sum.size() - 1;
        Interpretation[] readings = {Interpretation.CONSTANT, Interpretation.HEADER};
        if (!sum.get(0).isNumber() || !(counts || (indexed && lone > qubits))) {
            return false;
        }
        Interpretation meant = counts && source.at(second.start()) != '+'
                ? parse.doubts.chosenOrRefuse(
                        first.start(),
                        "This number could be the constant, or a header with a count of qubits or terms.",
                        readings)
                : parse.doubts.chosenOrAssume(
                        "The first line, " + source.quote(first)
                                + ", was read as the constant. It could also be a header with a count of qubits or terms.",
                        readings);
        return meant == Interpretation.HEADER;
    }

    /** Brackets also open sums, as in "[Z0 Z1]" and "(0.5+0j) X", but there no string or second list follows. */
    private boolean startsStructure(Span first) {
        char opening = source.at(first.start());
        if (opening == 'b' || opening == '\'' || opening == '"') {
            int quote = opening == 'b' ? first.start() + 1 : first.start();
            char mark = source.at(quote);
            return (mark == '\'' || mark == '"')
                    && (source.text().indexOf(mark, quote + 1) == first.end() - 1
                            || QuotedData.startsAt(source, quote + 1))
                    && source.lineAfter(first) == null;
        }
        if ("[({".indexOf(opening) < 0) {
            return false;
        }
        Lexer lexer =
                new Lexer(new ParseContext(source, LiteralTerms::call), new Span(first.start(), source.length()), '.');
        int depth = 0;
        boolean called = false;
        for (int tokens = 0; tokens < 2 * Limits.NESTING && lexer.kind != Kind.END; tokens++) {
            if (lexer.is('(') || lexer.is('[') || lexer.is('{')) {
                depth++;
            } else if (lexer.is(')') || lexer.is(']') || lexer.is('}')) {
                depth--;
            } else if (called || (opening == '[' && lexer.kind == Kind.LABEL && lexer.peek() == '(')) {
                // PennyLane's operators have strings and lists of their own, as in X('a') and I([0, 1]).
                called = true;
                if (depth == 1 && lexer.is(',')) {
                    return true;
                }
            } else if (lexer.kind == Kind.STRING || lexer.is(':') || (lexer.is(',') && opening != '(')) {
                return true;
            } else if (lexer.kind == Kind.LABEL || lexer.kind == Kind.INDEXED) {
                return false;
            }
            if (depth == 0) {
                return opening == '{' && lexer.peek() == '\0';
            }
            lexer.advance();
        }
        return false;
    }

    private List<Summand> structure(Span first) {
        Lexer lexer = new Lexer(parse, new Span(first.start(), source.length()), '.');
        Literal root = new LiteralParser(parse, lexer).all();
        int quote = source.text().indexOf('"', first.start());
        int apostrophe = source.text().indexOf('\'', first.start());
        if (!(root instanceof Literal.Text)) {
            parse.saw(quote >= 0 && (apostrophe < 0 || quote < apostrophe) ? Dialect.JSON : Dialect.PYTHON);
        }
        return OperatorSearch.read(parse, root, options.key());
    }

    /** A fermionic operator fails in many ways, and none of them tells the user as much as this. */
    private @Nullable FormatException fermionic() {
        Matcher sign = Pattern.compile(
                        "(?m)^\\W{0,9}Fermion|FermionicOp|FermionOperator|\\[\\d++\\^|\\\\dag|†|a⁺|[+-]_\\d++ [+-]_\\d")
                .matcher(source.text())
                .region(0, Math.min(source.length(), DIAGNOSED));
        while (sign.find()) {
            int lineStart = source.text().lastIndexOf('\n', sign.start()) + 1;
            Span line = source.nextLine(lineStart);
            if (line != null && line.start() <= sign.end() && sign.start() < line.end()) {
                return source.fault(sign.start(), Refusals.FERMIONIC);
            }
        }
        return null;
    }
}
