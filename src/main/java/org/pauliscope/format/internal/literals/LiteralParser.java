package org.pauliscope.format.internal.literals;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.pauliscope.format.internal.literals.Literal.Call;
import org.pauliscope.format.internal.literals.Literal.Entries;
import org.pauliscope.format.internal.literals.Literal.Entry;
import org.pauliscope.format.internal.literals.Literal.Items;
import org.pauliscope.format.internal.literals.Literal.Numeric;
import org.pauliscope.format.internal.literals.Literal.Word;
import org.pauliscope.format.internal.sums.SumParser;
import org.pauliscope.format.internal.text.Lexer;
import org.pauliscope.format.internal.text.Lexer.Kind;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Refusals;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.format.internal.text.Summand;
import org.pauliscope.task.Progress;

/** Reads Python's printed values. JSON is a part of that language, so it needs no reader of its own. */
public final class LiteralParser {
    private static final Pattern WRAPPER =
            Pattern.compile("(float|complex|u?int)\\d*|c?double|array|tensor|str_?|paulilist|lineardict");

    private static final Pattern IMAGINARY_PART = Pattern.compile(" *+[-+] *+[\\d.]++(?:[eE][-+]?\\d++)?[ijJ](?!\\w)");
    private static final Pattern DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private final ParseContext parse;
    private final Lexer lexer;

    private final boolean data;

    public LiteralParser(ParseContext parse, Lexer lexer) {
        this(parse, lexer, false);
    }

    private LiteralParser(ParseContext parse, Lexer lexer, boolean data) {
        this.parse = parse;
        this.lexer = lexer;
        this.data = data;
    }

    /** A value with no operators in it. That leaves room for numpy's lists without commas, and for any object's print. */
    public static Literal data(ParseContext parse, Span span) {
        Lexer lexer = new Lexer(parse, span, '.');
        Literal value = new LiteralParser(parse, lexer, true).value();
        if (lexer.kind != Kind.END) {
            throw lexer.unexpected("the end");
        }
        return value;
    }

    /** All the rest of the text. Several values, as in a list without its brackets, make a list. */
    public Literal all() {
        int at = lexer.start;
        List<Literal> values = new ArrayList<>();
        do {
            values.add(value());
        } while ((lexer.take(',') || lexer.afterNewline) && lexer.kind != Kind.END);
        if (lexer.kind != Kind.END) {
            throw lexer.unexpected("the end");
        }
        boolean onePair = values.get(0) instanceof Items items && items.tuple();
        return values.size() == 1 && !onePair ? values.get(0) : new Items(at, values, false);
    }

    public Literal value() {
        int at = lexer.start;
        parse.countValue(at);
        if (lexer.kind == Kind.STRING) {
            Literal text = new Literal.Text(lexer.content.start(), lexer.content.end());
            lexer.advance();
            return text;
        }
        if (data && lexer.is('<')) {
            return printedObject();
        }
        if (data
                && lexer.kind == Kind.NUMBER
                && parse.source.at(at + 4) == '-'
                && DATE.matcher(parse.source.text())
                        .region(at, parse.source.length())
                        .lookingAt()) {
            return printedDate();
        }
        if (isName() || lexer.is('(') || lexer.is('[') || lexer.is('{')) {
            parse.enter(at);
            Literal nested = isName() ? named() : lexer.is('{') ? entries() : items();
            parse.leave();
            return nested;
        }
        boolean negative = data && lexer.take('-');
        if (negative && isName()) {
            return named();
        }
        double sign = negative ? -1 : 1;
        if (data && lexer.kind == Kind.NUMBER && isRealPart()) {
            double real = sign * lexer.number;
            lexer.advance();
            double imaginarySign = lexer.is('-') ? -1 : 1;
            lexer.advance();
            return advancing(new Numeric(at, real, imaginarySign * lexer.number));
        }
        if (data && lexer.kind == Kind.IMAGINARY) {
            return advancing(new Numeric(at, 0, sign * lexer.number));
        }
        if (lexer.kind == Kind.NUMBER && (data ? ",]}): \t\r\n" : ",]}").indexOf(parse.source.at(lexer.end)) >= 0) {
            return advancing(new Numeric(at, sign * lexer.number, 0));
        }
        List<Summand> sum = new SumParser(parse, lexer).item();
        return SumParser.isNumber(sum)
                ? new Numeric(at, sign * sum.get(0).real, sign * sum.get(0).imaginary)
                : new Literal.Operator(at, sum);
    }

    private Literal advancing(Literal last) {
        lexer.advance();
        return last;
    }

    /** numpy puts only spaces between complex numbers, and also within them. Read as a sum, one would run on into the next. */
    private boolean isRealPart() {
        char next = lexer.peek();
        return (next == '+' || next == '-')
                && IMAGINARY_PART
                        .matcher(parse.source.text())
                        .region(lexer.end, parse.source.length())
                        .lookingAt();
    }

    private boolean isName() {
        return lexer.kind == Kind.NAME || (data && (lexer.kind == Kind.LABEL || lexer.kind == Kind.INDEXED));
    }

    /** Such as the class in a defaultdict's print. */
    private Literal printedObject() {
        int at = lexer.start;
        int depth = 0;
        do {
            if (lexer.kind == Kind.END) {
                throw lexer.unexpected("\">\"");
            }
            depth += lexer.is('<') ? 1 : lexer.is('>') ? -1 : 0;
            lexer.advance();
        } while (depth > 0);
        return new Word(at, "");
    }

    /** Qiskit's Result prints its date without quotes. */
    private Literal printedDate() {
        int at = lexer.start;
        while (lexer.kind != Kind.END && !(lexer.kind == Kind.SYMBOL && ",)]}".indexOf(lexer.symbol) >= 0)) {
            lexer.advance();
        }
        return new Word(at, "");
    }

    private boolean takeSeparator() {
        return lexer.take(',') || (data && lexer.afterSpace && lexer.kind != Kind.END);
    }

    private Literal items() {
        int at = lexer.start;
        char close = lexer.is('(') ? ')' : lexer.is('[') ? ']' : '}';
        lexer.advance();
        List<Literal> items = new ArrayList<>();
        boolean comma = true;
        while (comma && !lexer.is(close)) {
            parse.checkListLength(lexer.start, items.size());
            items.add(value());
            comma = takeSeparator();
        }
        close(close);
        return close == ')' && items.size() == 1 && !comma
                ? items.get(0)
                : new Items(at, List.copyOf(items), close == ')');
    }

    private Literal entries() {
        int at = lexer.start;
        lexer.advance();
        List<Entry> entries = new ArrayList<>();
        boolean comma = true;
        while (comma && !lexer.is('}')) {
            Literal key = value();
            boolean ofASet = data && (lexer.is(',') || lexer.is('}'));
            if (!ofASet) {
                lexer.expect(':');
            }
            entries.add(new Entry(key, ofASet ? new Word(key.at(), "") : value()));
            comma = takeSeparator();
        }
        close('}');
        return new Entries(at, List.copyOf(entries));
    }

    private void close(char bracket) {
        if (!lexer.take(bracket)) {
            throw lexer.unexpected("a comma or \"" + bracket + "\"");
        }
    }

    private Literal named() {
        int at = lexer.start;
        String name = parse.source.text(lexer.content);
        lexer.advance();
        if (!lexer.take('(')) {
            if (lexer.kind == Kind.SYMBOL && "*/+-".indexOf(lexer.symbol) >= 0) {
                throw parse.fault(at, Refusals.unknownWord(name));
            }
            return new Word(at, name);
        }
        if (name.equals("frozenset")) {
            Literal members = lexer.is('{') ? items() : new Items(at, List.of(), false);
            close(')');
            return members;
        }
        List<Literal> arguments = new ArrayList<>();
        List<Entry> keywords = new ArrayList<>();
        boolean comma = true;
        while (comma && !lexer.is(')')) {
            if (isName() && lexer.peek() == '=') {
                Literal keyword = value();
                lexer.expect('=');
                keywords.add(new Entry(keyword, value()));
            } else {
                arguments.add(value());
            }
            comma = lexer.take(',');
        }
        close(')');
        return unwrapped(new Call(at, name.toLowerCase(Locale.ROOT), arguments, keywords));
    }

    /** What numpy's wrappers hold, or else the call itself. */
    private static Literal unwrapped(Call call) {
        List<Literal> arguments = call.arguments();
        if (arguments.size() == 1 && WRAPPER.matcher(call.name()).matches()) {
            return arguments.get(0);
        }
        if (!arguments.isEmpty() && arguments.get(0) instanceof Numeric first && first.imaginary() == 0) {
            if (call.name().equals("sqrt") && arguments.size() == 1) {
                return new Numeric(call.at(), Math.sqrt(first.real()), 0);
            }
            if (call.name().equals("complex") && arguments.size() == 2 && arguments.get(1) instanceof Numeric second) {
                return new Numeric(call.at(), first.real() - second.imaginary(), second.real());
            }
        }
        return call;
    }

    /** For a file of counts, a calibration or a schedule. {@code example} shows a form that is read, and ends a refusal. */
    public static ParseContext contextForData(String text, String example, Progress progress) {
        return new ParseContext(new Source(text, progress), LiteralTerms::call)
                .forData()
                .withExample(example);
    }
}
