package org.pauliscope.format.internal.sums;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.text.Dialect;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.format.internal.text.Lexer;
import org.pauliscope.format.internal.text.Lexer.Kind;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Refusals;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.format.internal.text.Summand;

/**
 * The one grammar behind the printed forms of all libraries.
 *
 * <pre>
 * sum     = product { ("+" | "-" | line break) product }
 * product = factor { ["*" | "/" | "⊗"] factor }
 * factor  = number | Pauli operator | bracketed sum | fraction | call
 * </pre>
 */
public final class SumParser {
    private static final int NO_LETTER = -1;
    private static final Pattern NEXT_FACTOR = Pattern.compile(" ?[IXYZixyz]\\d");

    private static final String LABEL = "(?:[IXYZ]++|[ixyz]++|(?:[IXYZixyz]\\d++\\h?)++)\\h*+";
    private static final Pattern SIGNED_LABEL = Pattern.compile("(?m)[-+−]" + LABEL + "(?:#|$)");
    private static final Pattern LISTED_TERM = Pattern.compile("[-+−]?[\\d.(]\\S*+(?:\\h++[-+−]?" + LABEL + ")?");

    private final ParseContext parse;
    private final Lexer lexer;
    private final OperatorParser operators;

    /** Whether the product read last began with a number. */
    private boolean hadCoefficient;

    private boolean inList;
    private final int textStart;

    /** What a line such as "0.5 -XZ" means, once one has been met. */
    private @Nullable Interpretation signs;

    public SumParser(ParseContext parse, Lexer lexer) {
        this.parse = parse;
        this.lexer = lexer;
        operators = new OperatorParser(parse, lexer);
        textStart = lexer.start;
    }

    /** The sum that fills this stretch of the text. */
    public static List<Summand> read(ParseContext parse, Span range, char point) {
        Lexer lexer = new Lexer(parse, range, point);
        parse.enter(range.start());
        List<Summand> sum = new SumParser(parse, lexer).sum(true);
        parse.leave();
        if ((lexer.is('.') || lexer.is(',') || lexer.is(';')) && !Character.isLetterOrDigit(lexer.peek())) {
            lexer.advance();
        }
        if (lexer.kind != Kind.END) {
            throw lexer.unexpected("+, - or the end");
        }
        return sum;
    }

    public static boolean isNumber(List<Summand> sum) {
        return sum.size() == 1 && sum.get(0).isNumber();
    }

    /** Reads one item of a list, up to the comma or bracket after it. */
    public List<Summand> item() {
        inList = true;
        return sum(false);
    }

    /** Reads up to the first token that cannot continue the sum. */
    private List<Summand> sum(boolean lineBreaksAdd) {
        List<Summand> sum = signedProduct();
        boolean bareList = !hadCoefficient;
        while (true) {
            int at = lexer.start;
            boolean signed = lexer.is('+') || lexer.is('-');
            if (!signed && !(lineBreaksAdd && lexer.afterNewline && startsFactor())) {
                return sum;
            }
            Summand last = sum.get(sum.size() - 1);
            List<Summand> next = signedProduct();
            if (!signed
                    && !hadCoefficient
                    && !bareList
                    && !(last.isLabel() && next.get(0).isLabel())) {
                throw parse.fault(
                        at,
                        "This line may be a new term or the rest of the one above. Start it with + for a new term, "
                                + "or with * to continue.");
            }
            bareList &= !signed && !hadCoefficient;
            if (last.isNumber() && isNumber(next)) {
                last.real += next.get(0).real;
                last.imaginary += next.get(0).imaginary;
            } else {
                parse.countTerms(at, 1);
                sum.addAll(next);
            }
        }
    }

    private List<Summand> signedProduct() {
        boolean beginsLine = lexer.afterNewline || lexer.start == textStart;
        boolean negative = lexer.is('-');
        if (lexer.take('+') || lexer.take('-')) {
            // A second sign, as in "+ -0.25", belongs to a number. A row of dashes must not pass for signs.
            if ((lexer.is('-') || lexer.is('+')) && (lexer.afterSpace || !negative)) {
                negative ^= lexer.is('-');
                lexer.advance();
            }
        }
        List<Summand> product = product(beginsLine);
        return negative ? scaled(product, -1) : product;
    }

    private static List<Summand> scaled(List<Summand> sum, double factor) {
        for (Summand summand : sum) {
            summand.scale(factor, 0);
        }
        return sum;
    }

    private boolean startsFactor() {
        return switch (lexer.kind) {
            case NUMBER, IMAGINARY, LABEL, INDEXED, NAME -> true;
            case SYMBOL -> "([{σ".indexOf(lexer.symbol) >= 0;
            case STRING, END -> false;
        };
    }

    private List<Summand> product(boolean beginsLine) {
        int previousCase = caseOfLoneLetter();
        boolean bracketed = lexer.is('[');
        List<Summand> product = factor();
        boolean coefficient = isNumber(product);
        if (bracketed && coefficient) {
            parse.saw(Dialect.CUDA_Q_BRACKETS);
        }
        if (coefficient && beginsLine && isAtSignedLabel()) {
            scaled(product, lexer.is('-') ? -1 : 1);
            lexer.advance();
        }
        while (true) {
            int at = lexer.start;
            if (lexer.take('/')) {
                product = multiply(product, reciprocal(at, factor()), at, false);
                continue;
            }
            boolean tensor = lexer.take('⊗') || (product.get(0).isLabel() && lexer.take('^'));
            boolean times = !tensor && (lexer.take('*') || (coefficient && takeCommaBetweenFactors(product)));
            if (!tensor && !times && !continuesProduct()) {
                hadCoefficient = coefficient;
                return product;
            }
            int letterCase = caseOfLoneLetter();
            if (times && lexer.kind == Kind.LABEL && isNumber(product)) {
                parse.saw(Dialect.OPFLOW);
            }
            List<Summand> next = times && lexer.take('-') ? scaled(factor(), -1) : factor();
            if (tensor && (isNumber(product) || isNumber(next))) {
                throw parse.fault(
                        at,
                        "A tensor product needs a Pauli operator on each side. Write the identity as I, and multiply powers out.");
            }
            boolean spacedLabel = !times && letterCase != NO_LETTER && letterCase == previousCase;
            product = multiply(product, next, at, tensor || spacedLabel);
            previousCase = letterCase;
        }
    }

    /** One line "0.5 -XZ" may be a difference. Several lines that are each a number and a label are a list of terms. */
    private boolean isAtSignedLabel() {
        Source source = parse.source;
        if (inList
                || !(lexer.is('-') || lexer.is('+'))
                || !lexer.afterSpace
                || lexer.afterNewline
                || !SIGNED_LABEL
                        .matcher(source.text())
                        .region(lexer.start, source.length())
                        .lookingAt()) {
            return false;
        }
        if (signs == null) {
            Span first = source.nextLine(textStart);
            String line = "A line such as "
                    + source.quote(Objects.requireNonNull(source.nextLine(source.startOfLine(lexer.start))));
            boolean listed = source.linesFrom(first).limit(2).count() > 1
                    && source.linesFrom(first)
                            .limit(Limits.TERMS)
                            .allMatch(each ->
                                    LISTED_TERM.matcher(source.text(each)).matches());
            signs = listed
                    ? parse.doubts.chosenOrAssume(
                            line
                                    + " was read as a coefficient times a signed label. It could also be a sum of the two.",
                            Interpretation.SIGNED_LABELS,
                            Interpretation.SUM)
                    : parse.doubts.chosenOrAssume(
                            line
                                    + " was read as the sum of a number and a label. It could also be a coefficient times a signed label.",
                            Interpretation.SUM,
                            Interpretation.SIGNED_LABELS);
        }
        return signs == Interpretation.SIGNED_LABELS;
    }

    /** Paddle Quantum's "0.25 X0, Y1". Within a list, the comma would part two items instead. */
    private boolean takeCommaBetweenFactors(List<Summand> product) {
        if (inList
                || !lexer.is(',')
                || product.size() != 1
                || !product.get(0).isIndexed()
                || !NEXT_FACTOR
                        .matcher(parse.source.text())
                        .region(lexer.end, parse.source.length())
                        .lookingAt()) {
            return false;
        }
        Interpretation meant = parse.doubts.chosenOrAssume(
                "A comma between two operators, as in X0, Y1, was read as their product. It could also separate the terms of a sum.",
                Interpretation.PRODUCT,
                Interpretation.SUM);
        if (meant == Interpretation.SUM) {
            // The caller then finds a plus where the comma stood.
            lexer.symbol = '+';
        }
        return lexer.take(',');
    }

    /** X Z I is one label, but the i of i Z is not part of one. */
    private int caseOfLoneLetter() {
        boolean lone = lexer.kind == Kind.LABEL && lexer.content.length() == 1;
        return lone ? Character.getType(parse.source.at(lexer.content.start())) : NO_LETTER;
    }

    private boolean continuesProduct() {
        boolean number = lexer.kind == Kind.NUMBER || lexer.kind == Kind.IMAGINARY;
        if (lexer.afterNewline) {
            return parse.hasSeen(Dialect.LATEX) && startsFactor() && !number && lexer.kind != Kind.NAME;
        }
        if (number) {
            throw parse.unreadable(
                    lexer.start,
                    "A sign or * is missing before the number " + Source.quote(lexer.text())
                            + ". Every term needs the same layout.");
        }
        if (lexer.is('[') && Source.isDigit(lexer.peek()) && !parse.hasSeen(Dialect.LATEX)) {
            throw parse.fault(lexer.start, Refusals.FERMIONIC);
        }
        return startsFactor();
    }

    private List<Summand> multiply(List<Summand> left, List<Summand> right, int at, boolean joinLabels) {
        long products = (long) left.size() * right.size();
        if (products > 1) {
            parse.countProducts(at, products);
            parse.countTerms(at, products - left.size() - right.size() + 1);
        }
        List<Summand> product = right.size() == 1 ? left : new ArrayList<>();
        for (Summand first : left) {
            for (Summand second : right) {
                if (first.isLabel() && second.isLabel()) {
                    if (!joinLabels) {
                        throw parse.fault(
                                at, "Two labels follow each other. Put + or - between terms, or ⊗ to join them.");
                    }
                    parse.checkLabelLength(at, first.labelLength() + second.labelLength());
                    parse.countTerms(at, 0);
                } else if (!first.isNumber() && !second.isNumber() && first.isLabel() != second.isLabel()) {
                    throw parse.fault(at, Refusals.MIXED);
                }
                if (right.size() == 1) {
                    first.multiply(second);
                } else {
                    Summand copy = first.copy();
                    copy.multiply(second);
                    product.add(copy);
                }
            }
        }
        return product;
    }

    private List<Summand> reciprocal(int at, List<Summand> divisor) {
        double value = realNumber(at, divisor);
        if (value == 0) {
            throw parse.fault(at, "This divides by zero.");
        }
        return alone(Summand.number(at, 1 / value, 0));
    }

    private double realNumber(int at, List<Summand> sum) {
        if (!isNumber(sum) || sum.get(0).imaginary != 0) {
            throw parse.fault(at, "Only a real number can stand here.");
        }
        return sum.get(0).real;
    }

    public static List<Summand> alone(Summand summand) {
        List<Summand> sum = new ArrayList<>(1);
        sum.add(summand);
        return sum;
    }

    private List<Summand> factor() {
        if (lexer.kind == Kind.NUMBER || lexer.kind == Kind.IMAGINARY) {
            return alone(number());
        }
        if (lexer.kind == Kind.LABEL || lexer.kind == Kind.INDEXED || lexer.is('σ')) {
            return alone(operators.operator());
        }
        if (lexer.kind == Kind.NAME) {
            return named();
        }
        if (lexer.is('(') || lexer.is('[') || lexer.is('{')) {
            return bracketed();
        }
        throw lexer.unexpected("a number or a Pauli operator");
    }

    private Summand number() {
        int at = lexer.start;
        double value = lexer.number;
        boolean imaginary = lexer.kind == Kind.IMAGINARY;
        if (imaginary && parse.source.at(lexer.end - 1) == 'i') {
            parse.saw(Dialect.CUDA_Q);
        }
        lexer.advance();
        if (value == 10 && !imaginary && lexer.take('^')) {
            boolean negative = lexer.take('-');
            parse.enter(at);
            double exponent = realNumber(at, factor());
            parse.leave();
            value = Math.pow(10, negative ? -exponent : exponent);
        }
        return Summand.number(at, imaginary ? 0 : value, imaginary ? value : 0);
    }

    private List<Summand> bracketed() {
        int at = lexer.start;
        char close = ")]}".charAt("([{".indexOf(lexer.symbol));
        parse.enter(at);
        lexer.advance();
        boolean empty = lexer.is(close) && (close == ']' || parse.hasSeen(Dialect.SPARSE_OBSERVABLE));
        List<Summand> sum = empty ? alone(Summand.indexedIdentity(at)) : sum(true);
        lexer.expect(close);
        parse.leave();
        if (close == ']' && sum.get(0).isIndexed()) {
            parse.saw(Dialect.OPENFERMION);
        }
        return sum;
    }

    private List<Summand> named() {
        int at = lexer.start;
        String name = parse.source.text(lexer.content);
        if (name.equals("\\sqrt") && lexer.peek() == '{') {
            lexer.advance();
            return alone(Summand.number(at, Math.sqrt(realNumber(at, bracketed())), 0));
        }
        if (List.of("\\frac", "\\tfrac", "\\dfrac").contains(name) && lexer.peek() == '{') {
            lexer.advance();
            List<Summand> numerator = bracketed();
            if (!lexer.is('{')) {
                throw lexer.unexpected("\"{\"");
            }
            return multiply(numerator, reciprocal(at, bracketed()), at, false);
        }
        if (parse.source.at(lexer.end) != '(') {
            throw lexer.unexpected("a number");
        }
        return parse.calls.read(parse, lexer, at);
    }
}
