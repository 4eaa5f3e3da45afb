package org.pauliscope.format.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.FormatException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.task.Quotes;

/** The input text. It is never copied or rewritten, so every fault keeps its true place. */
public final class Source {
    private static final int EXCERPT = 40;
    private static final String NEWLINES = "\n\r\u2028\u0085";
    private static final List<String> SPREADSHEET_ERRORS =
            List.of("#N/A", "#DIV/0", "#VALUE!", "#REF!", "#NUM!", "#NAME?");

    public static final String ACTIVITY = "Reading";
    private static final int STEPS_PER_REPORT = 1024;

    private final String text;
    private final Progress progress;
    private int steps;

    /** Each reader starts by looking at the first line, which may be far in. */
    private int firstContent;

    public Source(String text, Progress progress) {
        this.text = text;
        this.progress = progress;
    }

    /** Says how far the reading has come, and ends it if it was stopped. Every loop over the text or its terms calls this. */
    public void reached(int offset) {
        if (steps++ % STEPS_PER_REPORT == 0) {
            progress.report(ACTIVITY, offset / (text.length() + 1.0));
        }
    }

    public String text() {
        return text;
    }

    public String text(Span span) {
        return text.substring(span.start(), span.end());
    }

    public int length() {
        return text.length();
    }

    /** The character here, or NUL outside the text. */
    public char at(int offset) {
        return offset >= 0 && offset < text.length() ? text.charAt(offset) : '\0';
    }

    static boolean isNewline(char c) {
        return c == '\n' || c == '\r' || c == '\u2028' || c == '\u0085';
    }

    /** Includes the no-break and zero-width spaces that come with text from web pages and PDFs. */
    public static boolean isSpace(char c) {
        if (c < 128) {
            return c == ' ' || (c >= '\t' && c <= '\r') || c == 0x1A;
        }
        return Character.isSpaceChar(c) || c == '\u0085' || c == '\u200B' || c == '\uFEFF';
    }

    public static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    public boolean isDigits(Span span) {
        for (int i = span.start(); i < span.end(); i++) {
            if (!isDigit(text.charAt(i))) {
                return false;
            }
        }
        return !span.isEmpty();
    }

    /** Labels are nearly all of a large file, so their letters are crossed in a loop of their own. */
    int afterCapitals(int offset) {
        int end = offset;
        while (end < text.length() && (char) (text.charAt(end) - 'A') < 26) {
            end++;
        }
        return end;
    }

    int endOfLine(int offset) {
        int end = offset;
        while (end < text.length() && !isNewline(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Whether a comment starts here. A spreadsheet's error value is none: its row must not vanish. */
    boolean startsComment(int offset, boolean firstOnLine) {
        return switch (text.charAt(offset)) {
            case '#' -> SPREADSHEET_ERRORS.stream().noneMatch(error -> text.startsWith(error, offset));
            case '/' -> at(offset + 1) == '/' && (firstOnLine || isSpace(at(offset - 1)));
            case '%', '!' -> firstOnLine;
            case '`' -> firstOnLine && text.startsWith("```", offset);
            default -> false;
        };
    }

    /** The next line that holds more than spaces, a comment, empty cells or a rule, without its comment. */
    public @Nullable Span nextLine(int from) {
        int start = Math.max(from, firstContent);
        while (start < text.length()) {
            reached(start);
            if (isSpace(text.charAt(start))) {
                start++;
                continue;
            }
            int end = start;
            while (end < text.length() && !endsContent(end, end == start)) {
                end = afterCapitals(end + 1);
            }
            Span line = trim(start, end);
            if (!isFiller(line)) {
                firstContent = from == 0 ? start : firstContent;
                return line;
            }
            start = endOfLine(end);
        }
        firstContent = from == 0 ? start : firstContent;
        return null;
    }

    /** Where the line starts that has this offset, with any indentation. */
    public int startOfLine(int offset) {
        int start = offset;
        while (start > 0 && !isNewline(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** Refuses a text of more lines, before any of them is read. */
    public void requireLines(int most, String advice) {
        if (hasMore(text.indexOf('\n') < 0 ? '\r' : '\n', most)) {
            throw new FormatException("The text is past the limit of " + Limits.grouped(most) + " lines." + advice);
        }
    }

    boolean hasMore(char wanted, int than) {
        int at = -1;
        for (int found = 0; found <= than; found++) {
            at = text.indexOf(wanted, at + 1);
            if (at < 0) {
                return false;
            }
        }
        return true;
    }

    public @Nullable Span lineAfter(Span line) {
        return nextLine(endOfLine(line.end()));
    }

    /** This line, if there is one, and all after it. */
    public Stream<Span> linesFrom(@Nullable Span first) {
        return Stream.iterate(Optional.ofNullable(first), Optional::isPresent, line -> line.map(this::lineAfter))
                .map(Optional::orElseThrow);
    }

    private boolean endsContent(int offset, boolean firstOnLine) {
        char c = text.charAt(offset);
        // Digits and capitals are nearly all of a large file, and need no closer look.
        return (c < '0' || c > 'Z') && (isNewline(c) || startsComment(offset, firstOnLine));
    }

    private boolean isFiller(Span line) {
        int dashes = 0;
        for (int i = line.start(); i < line.end(); i++) {
            char c = text.charAt(i);
            if (c == '-' || c == '=') {
                dashes++;
            } else if (!isSpace(c) && ",;|:\"".indexOf(c) < 0) {
                return false;
            }
        }
        return dashes == 0 || dashes >= 3;
    }

    public Span trim(int from, int to) {
        int start = from;
        int end = to;
        while (start < end && isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(text.charAt(end - 1))) {
            end--;
        }
        return new Span(start, end);
    }

    public boolean contains(Span span, char wanted) {
        if (span.end() == text.length()) {
            return text.indexOf(wanted, span.start()) >= 0;
        }
        for (int i = span.start(); i < span.end(); i++) {
            if (text.charAt(i) == wanted) {
                return true;
            }
        }
        return false;
    }

    public String quote(Span span) {
        return quote(text.substring(span.start(), Math.min(span.end(), span.start() + EXCERPT + 1)));
    }

    /** The user's words for a message: short, and with nothing that a terminal would act on. */
    public static String quote(String words) {
        return '"' + Quotes.printable(words.length() > EXCERPT ? words.substring(0, EXCERPT) + "…" : words) + '"';
    }

    public int lineOf(int offset) {
        return fault(offset, "").line();
    }

    public FormatException fault(int offset, String cause) {
        return fault(offset, Note.refusal(cause));
    }

    /** A negative offset stands for no place. */
    public FormatException fault(int offset, Note cause) {
        if (offset < 0) {
            return new FormatException(0, 0, cause);
        }
        int line = 1;
        int lineStart = 0;
        // By indexOf, which crosses a hundred megabytes in a few milliseconds.
        for (int kind = 0; kind < NEWLINES.length(); kind++) {
            char newline = NEWLINES.charAt(kind);
            for (int i = text.indexOf(newline); i >= 0 && i < offset; i = text.indexOf(newline, i + 1)) {
                if (newline != '\r' || at(i + 1) != '\n') {
                    line++;
                    lineStart = Math.max(lineStart, i + 1);
                }
            }
        }
        return new FormatException(line, offset - lineStart + 1, cause);
    }
}
