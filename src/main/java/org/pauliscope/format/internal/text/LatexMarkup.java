package org.pauliscope.format.internal.text;

import java.util.Set;

/** Passes over the LaTeX that only sets type: fonts, spacing, alignment and environments. */
final class LatexMarkup {
    static final String UNIT = "\\mathbb{1}";

    private static final int LONGEST_COMMAND = 80;
    private static final Set<String> LAYOUT = Set.of(
            "quad",
            "qquad",
            "nonumber",
            "notag",
            "displaystyle",
            "textstyle",
            "scriptsize",
            "footnotesize",
            "small",
            "big",
            "Big",
            "bigg",
            "Bigg",
            "bigl",
            "bigr",
            "Bigl",
            "Bigr",
            "biggl",
            "biggr",
            "rm",
            "tt",
            "it",
            "bf");
    private static final Set<String> WITH_SILENT_ARGUMENT = Set.of("begin", "end", "label", "tag", "hspace", "phantom");
    private static final Set<String> FONTS = Set.of(
            "mathit",
            "mathrm",
            "mathbf",
            "mathsf",
            "mathtt",
            "mathbb",
            "mathcal",
            "text",
            "textit",
            "textrm",
            "texttt",
            "textbf",
            "textsf",
            "boldsymbol",
            "bm",
            "hat",
            "widehat",
            "operatorname",
            "pt");

    private final ParseContext parse;
    private final Source source;
    private final int limit;

    /** A bit for each open brace, the innermost lowest: set when a font opened it, so that it closes unseen. */
    private long fontBraces;

    LatexMarkup(ParseContext parse, int limit) {
        this.parse = parse;
        this.limit = limit;
        source = parse.source;
    }

    /** Where the markup that starts here ends. It is asked once about each place where a token may start. */
    int skipLayout(int at) {
        char c = source.at(at);
        if (c == '{') {
            fontBraces <<= 1;
        } else if (c == '}') {
            boolean font = (fontBraces & 1) != 0;
            fontBraces >>>= 1;
            return font ? at + 1 : at;
        } else if (c == '$' || c == '&' || (c == '~' && parse.hasSeen(Dialect.LATEX))) {
            parse.saw(Dialect.LATEX);
            return at + 1;
        } else if (c == '\\') {
            if (Source.isSpace(source.at(at + 1))) {
                return at + 1;
            }
            parse.saw(Dialect.LATEX);
            return Math.min(limit, skipCommand(at));
        }
        return at;
    }

    int endOfCommand(int at) {
        if (source.text().startsWith(UNIT, at)) {
            return Math.min(limit, at + UNIT.length());
        }
        int end = at + 1;
        while (end < at + LONGEST_COMMAND && Character.isLetter(source.at(end))) {
            end++;
        }
        return Math.min(limit, Math.max(end, at + 2));
    }

    private int skipCommand(int at) {
        int end = endOfCommand(at);
        String name = source.text().substring(at + 1, end);
        if (name.equals("\\")) {
            return source.at(end) == '[' && Source.isDigit(source.at(end + 1)) ? past(']', end, at) : end;
        }
        if (LAYOUT.contains(name) || (name.length() == 1 && ",;:![]()".contains(name))) {
            return end;
        }
        if (name.equals("left") || name.equals("right")) {
            return source.at(end) == '.' ? end + 1 : end;
        }
        if (WITH_SILENT_ARGUMENT.contains(name) && source.at(end) == '{') {
            return past('}', end, at);
        }
        if (FONTS.contains(name)) {
            if (source.at(end) != '{') {
                return end;
            }
            fontBraces = fontBraces << 1 | 1;
            return end + 1;
        }
        return at;
    }

    private int past(char close, int from, int otherwise) {
        for (int i = from; i < from + LONGEST_COMMAND; i++) {
            if (source.at(i) == close) {
                return i + 1;
            }
        }
        return otherwise;
    }
}
