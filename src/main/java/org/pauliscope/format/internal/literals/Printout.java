package org.pauliscope.format.internal.literals;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Refusals;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;

/** Cuts a printout into its JSON or Python values, and passes over the titles and remarks between them. */
public final class Printout {
    /** {@code caption} is what was printed since the value before, on the last such line. */
    public record Part(String caption, Literal value) {}

    private static final int LONGEST_CAPTION = 400;
    private static final int MOST_REMARKS = 200_000;

    /** A bracket in a title, as in "(run 2)" or "Out[3]", is followed by neither a string nor another value. */
    private static final Pattern OPENING = Pattern.compile(
            "[\"'](?=" + QuotedData.OPENING
                    + ")|\\{|(?:[\\w.]*+\\(|\\[)(?=\\s*+(?:[\\[{(\"'<]|[\\w.]++\\(|null\\b|None\\b|-1\\b|1\\.?+[,\\s]++-?1\\b))|[\\w.]++\\((?=\\s*+\\w++=)");

    private final ParseContext parse;
    private final Source source;
    private final List<Part> parts = new ArrayList<>();
    private final List<Span> remarks = new ArrayList<>();

    private Printout(ParseContext parse) {
        this.parse = parse;
        source = parse.source;
    }

    /** A line that passes {@code isCaption} says something of the next value, and is no title. */
    public static List<Part> read(ParseContext parse, Predicate<String> isCaption) {
        Printout text = new Printout(parse);
        if ("{[(".chars().anyMatch(bracket -> parse.source.text().indexOf(bracket) >= 0)) {
            text.cut(isCaption);
        }
        if (!text.parts.isEmpty()) {
            parse.noteTitles(text.remarks);
        }
        return text.parts;
    }

    private void cut(Predicate<String> isCaption) {
        Matcher opening = OPENING.matcher(source.text()).useTransparentBounds(true);
        String caption = "";
        Span line = source.nextLine(0);
        while (line != null) {
            int end = Math.min(line.end(), line.start() + LONGEST_CAPTION);
            boolean opens = opening.region(line.start(), end).find();
            Span words = source.trim(line.start(), opens ? opening.start() : end);
            if (source.contains(words, '}')) {
                throw parse.fault(
                        line.start(), "This line closes a bracket that was never opened. Is part of it missing?");
            }
            caption = words.isEmpty() ? caption : source.text(words);
            if (opens) {
                line = after(add(caption, opening.start()), line);
                caption = "";
            } else {
                if (!isCaption.test(caption)) {
                    remarks.add(line);
                }
                if (remarks.size() > MOST_REMARKS) {
                    throw parse.unreadable(
                            line.start(),
                            "This is past the limit of " + Limits.grouped(MOST_REMARKS) + " lines that hold no data.");
                }
                line = source.lineAfter(line);
            }
        }
    }

    private int add(String caption, int start) {
        int end = endOfValue(start);
        try {
            parts.add(new Part(caption, LiteralParser.data(parse, new Span(start, end))));
        } catch (FormatException e) {
            String cause = e.note().facts().replaceFirst("^[^:]*: ", "");
            throw new FormatException(
                    e.line(),
                    e.column(),
                    cause.equals(Refusals.CUT)
                            ? "The print was cut short with \"...\", so values are missing. Write all of them to a file, for example from array.tolist()."
                            : cause.contains("past the limit") ? cause : "This is not valid JSON or Python. " + cause);
        }
        return end;
    }

    /** What follows a value: after a comma the rest of its line, or else the next line. */
    private @Nullable Span after(int end, Span line) {
        boolean comma = source.at(end) == ',';
        Span rest = comma ? source.trim(end + 1, Math.max(end + 1, line.end())) : new Span(end, end);
        Span next = rest.isEmpty() ? source.nextLine(comma ? end + 1 : end) : rest;
        if (!comma && next != null && source.text(new Span(end, next.start())).matches("\\h*")) {
            throw parse.fault(next.start(), "There is more text after the closing bracket.");
        }
        return next;
    }

    /** The lexer looks one token ahead, so it must not see the remark that follows. */
    private int endOfValue(int start) {
        int depth = 0;
        int commas = 0;
        char quote = 0;
        for (int at = start; at < source.length(); at++) {
            char c = source.at(at);
            if (quote != 0) {
                at += c == '\\' ? 1 : 0;
                if (c == quote && depth == 0) {
                    return at + 1;
                }
                quote = c == quote || c == '\n' ? 0 : quote;
            } else if (c == '\\') {
                at++;
            } else if (c == '"' || c == '\'' || c == '#') {
                quote = c == '#' ? '\n' : c;
            } else if (c == ',') {
                parse.expectValues(at, ++commas);
            } else if (c == '{' || c == '[' || c == '(') {
                depth++;
            } else if ((c == '}' || c == ']' || c == ')') && --depth == 0) {
                return at + 1;
            }
        }
        return source.length();
    }
}
