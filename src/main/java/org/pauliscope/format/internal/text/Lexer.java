package org.pauliscope.format.internal.text;

import java.util.Set;
import org.pauliscope.format.FormatException;

/** Cuts a stretch of text into the tokens of every notation: Python, JSON, plain mathematics and LaTeX. */
public final class Lexer {
    public enum Kind {
        NUMBER,
        IMAGINARY,
        /** Pauli letters. A qualified name such as {@code qml.PauliX} is its one letter. */
        LABEL,
        /** A Pauli letter with its index, such as {@code Z12}. */
        INDEXED,
        NAME,
        STRING,
        /** One character. Every spelling of minus is '-', of times '*', and of sigma 'σ'. */
        SYMBOL,
        END
    }

    private static final int LONGEST_WORD = 400;
    private static final Set<String> PAULI_NAMES = Set.of("PauliX", "PauliY", "PauliZ", "paulix", "pauliy", "pauliz");

    public Kind kind = Kind.END;
    public int start;
    public int end;
    public boolean afterNewline;
    public boolean afterSpace;
    public char symbol;

    /** The value of a number, or the index of an indexed letter. */
    public double number;

    /** Whether a number is written in digits alone. */
    public boolean integer;

    /** The letters of a label, or what is between a string's quotes. */
    public Span content = new Span(0, 0);

    private final ParseContext parse;
    private final Source source;
    private final Span range;
    private final char point;
    private final LatexMarkup latex;

    public Lexer(ParseContext parse, Span range, char point) {
        this.parse = parse;
        this.range = range;
        this.point = point;
        source = parse.source;
        latex = new LatexMarkup(parse, range.end());
        end = range.start();
        advance();
    }

    public boolean is(char wanted) {
        return kind == Kind.SYMBOL && symbol == wanted;
    }

    public boolean isInteger() {
        return kind == Kind.NUMBER && integer;
    }

    public boolean take(char wanted) {
        boolean found = is(wanted);
        if (found) {
            advance();
        }
        return found;
    }

    public void expect(char wanted) {
        if (!take(wanted)) {
            throw unexpected("\"" + wanted + "\"");
        }
    }

    public String text() {
        return source.text().substring(start, Math.min(end, start + LONGEST_WORD));
    }

    /** The first character of the next token, for the few places where one token does not decide. */
    public char peek() {
        int next = end;
        while (Source.isSpace(at(next)) || at(next) == '#') {
            next = at(next) == '#' ? source.endOfLine(next) : next + 1;
        }
        return at(next);
    }

    public FormatException unexpected(String wanted) {
        if (kind == Kind.END) {
            int last = source.trim(range.start(), range.end()).end();
            return parse.fault(last, "The text ends where " + wanted + " should follow. Is part of it missing?");
        }
        if (kind == Kind.NAME || is('∞')) {
            return parse.unreadable(start, Refusals.unknownWord(text()));
        }
        String hint = is(',') && Source.isDigit(at(start - 1)) && Source.isDigit(at(end))
                ? " In a sum, write numbers with a decimal point and without thousands separators."
                : "";
        return parse.unreadable(start, "Expected " + wanted + " but found " + Source.quote(text()) + "." + hint);
    }

    public void advance() {
        parse.source.reached(start);
        boolean script = is('_') || is('^');
        skipBlanks();
        char c = at(start);
        if (start >= range.end()) {
            start = range.end();
            token(Kind.END, start);
        } else if (c == '…' || c == '⋯' || (c == '.' && at(start + 1) == '.')) {
            throw parse.fault(start, Refusals.CUT);
        } else if (c == '∑' || c == 'Σ') {
            throw parse.fault(start, Refusals.SUM_SIGN);
        } else if (Source.isDigit(c) || (c == point && Source.isDigit(at(start + 1)))) {
            number(script && c != point);
        } else if ("'\"‘“".indexOf(c) >= 0) {
            string(start);
        } else if (c == 'b' && (at(start + 1) == '\'' || at(start + 1) == '"')) {
            string(start + 1);
        } else if (escapesAQuote(start)) {
            escapedString();
        } else if (c == '\\') {
            command();
        } else if (Character.isLetter(c) && c != 'σ') {
            word();
        } else {
            symbol(Numerals.plainSymbol(c), start + 1);
        }
    }

    private char at(int offset) {
        return offset < range.end() ? source.at(offset) : '\0';
    }

    private void skipBlanks() {
        afterNewline = false;
        start = end;
        while (start < range.end()) {
            char c = at(start);
            if (Source.isSpace(c)) {
                afterNewline |= Source.isNewline(c);
                start++;
            } else if (source.startsComment(start, afterNewline || (c == '%' && parse.hasSeen(Dialect.LATEX)))) {
                start = source.endOfLine(start);
            } else if (c == '\\' && "nrt".indexOf(at(start + 1)) >= 0 && !Character.isLetter(at(start + 2))) {
                afterNewline |= at(start + 1) == 'n';
                start += 2;
            } else if (escapesAQuote(start)) {
                break;
            } else {
                int next = latex.skipLayout(start);
                if (next == start) {
                    break;
                }
                start = next;
            }
        }
        afterSpace = start > end;
    }

    private void token(Kind found, int until) {
        kind = found;
        end = until;
    }

    private void symbol(char found, int until) {
        symbol = found;
        token(Kind.SYMBOL, until);
    }

    private int digitsFrom(int offset) {
        int next = offset;
        while (Source.isDigit(at(next))) {
            next++;
        }
        return next;
    }

    private void number(boolean digitsOnly) {
        int next = digitsFrom(start);
        int digits = next;
        if (!digitsOnly && at(next) == point && at(next + 1) != point) {
            next = digitsFrom(next + 1);
            parse.sawDecimals(next - digits - 1);
        }
        if (!digitsOnly && "eEdD".indexOf(at(next)) >= 0) {
            char sign = Numerals.plainSymbol(at(next + 1));
            int exponent = sign == '+' || sign == '-' ? next + 2 : next + 1;
            next = Source.isDigit(at(exponent)) ? digitsFrom(exponent) : next;
        }
        if (next == start + 2 && at(start) == '1' && at(start + 1) == '0') {
            while (Numerals.SUPERSCRIPTS.indexOf(at(next)) >= 0) {
                next++;
            }
        }
        integer = next == digits;
        number = Numerals.valueOf(source, start, next, point);
        char after = at(next + 1);
        boolean identity = at(next) == 'i' && (after == '_' || after == '(');
        boolean imaginary = "ijJ".indexOf(at(next)) >= 0 && !Character.isLetterOrDigit(after) && !identity;
        token(imaginary ? Kind.IMAGINARY : Kind.NUMBER, imaginary ? next + 1 : next);
    }

    private void string(int open) {
        char close = at(open) == '‘' ? '’' : at(open) == '“' ? '”' : at(open);
        int next = open + 1;
        for (char c = at(next); c != close; c = at(next)) {
            if (next >= range.end() || Source.isNewline(c)) {
                throw parse.fault(open, "This quotation mark is not closed on its line.");
            }
            next = Math.min(range.end(), source.afterCapitals(next + (c == '\\' ? 2 : 1)));
        }
        content = new Span(open + 1, next);
        token(Kind.STRING, next + 1);
    }

    /** JSON inside a string has a backslash before each quote, and three if that string is itself inside one. */
    private boolean escapesAQuote(int offset) {
        return at(offset) == '\\' && (at(offset + 1) == '"' || source.text().startsWith("\\\\\\\"", offset));
    }

    private void escapedString() {
        String quote = source.text().substring(start, source.text().indexOf('"', start) + 1);
        int close = source.text().indexOf(quote, start + quote.length());
        while (close >= 0 && source.at(close - 1) == '\\') {
            close = source.text().indexOf(quote, close + quote.length());
        }
        if (close < 0 || close + quote.length() > range.end()) {
            throw parse.fault(start, "This quotation mark is not closed.");
        }
        content = new Span(start + quote.length(), close);
        token(Kind.STRING, close + quote.length());
    }

    private void word() {
        int next = start;
        while (Character.isLetter(at(next))) {
            next++;
        }
        content = new Span(start, next);
        if (!Labels.isWhole(source, content, false)) {
            name(next);
            return;
        }
        int index = next;
        while (content.length() == 1 && (Source.isDigit(at(index)) || Numerals.SUBSCRIPTS.indexOf(at(index)) >= 0)) {
            index++;
        }
        number = index > next ? Numerals.valueOf(source, next, index, point) : 0;
        token(index > next ? Kind.INDEXED : Kind.LABEL, index);
    }

    private void name(int from) {
        int next = from;
        int last = start;
        while (true) {
            int qualifier = at(next) == '.' ? 1 : at(next) == ':' && at(next + 1) == ':' ? 2 : 0;
            if (qualifier > 0 && Character.isLetter(at(next + qualifier))) {
                next += qualifier;
                last = next;
            } else if (Character.isLetterOrDigit(at(next)) || at(next) == '_') {
                next++;
            } else {
                break;
            }
        }
        content = new Span(last, Math.min(next, last + LONGEST_WORD));
        String name = source.text(content);
        boolean identity = name.equalsIgnoreCase("Identity");
        boolean called = at(next) == '(';
        if (called && (identity || PAULI_NAMES.contains(name) || (name.length() == 1 && Labels.isLetter(at(last))))) {
            content = identity ? new Span(last, last + 1) : new Span(next - 1, next);
            token(Kind.LABEL, next);
        } else {
            token(Kind.NAME, next);
        }
    }

    private void command() {
        int next = latex.endOfCommand(start);
        content = new Span(start, next);
        switch (source.text(content)) {
            case "\\cdot", "\\times", "\\ast" -> symbol('*', next);
            case "\\otimes" -> symbol('⊗', next);
            case "\\sigma" -> symbol('σ', next);
            case "\\{" -> symbol('(', next);
            case "\\}" -> symbol(')', next);
            case "\\sum" -> throw parse.fault(start, Refusals.SUM_SIGN);
            case "\\dots", "\\ldots", "\\cdots", "\\vdots" -> throw parse.fault(start, Refusals.CUT);
            case LatexMarkup.UNIT, "\\openone" -> {
                content = new Span(start, start + 1);
                token(Kind.LABEL, next);
            }
            default -> token(Kind.NAME, next);
        }
    }
}
