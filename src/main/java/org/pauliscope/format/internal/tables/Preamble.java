package org.pauliscope.format.internal.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.integrals.FcidumpHeader;
import org.pauliscope.format.internal.text.Dialect;
import org.pauliscope.format.internal.text.Labels;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.format.internal.text.StatedOrder;

/** What stands before the first term: comments, titles, a header, and a name such as "H =". */
public final class Preamble {
    private static final int MOST_TITLES = 15;
    private static final int LONGEST_TITLE = 400;

    private static final Pattern IQCC =
            Pattern.compile("(\\d{1,9})\\s+(\\d{1,9})\\s+(?:real|complex)", Pattern.CASE_INSENSITIVE);
    private static final Pattern NAME =
            Pattern.compile("(?:[\\s\\h$&]|\\\\[\\[(]|\\\\(?:begin|label)\\{[^}]*}|\\\\[a-z]+size)*+"
                    + "(?<name>[\\p{L}\\\\][^=:\\r\\n+*,;'\"()\\[\\]]{0,60}?)"
                    + "(?:\\([\\w\\\\ ,.]{0,20}\\)|\\[\\d+])?[ &]*+(?::=|=|:(?!:)|(?<= )is )");
    private static final Pattern WORD = Pattern.compile("(?<![\\d.])\\p{L}[\\p{L}\\d_]*");
    private static final Pattern NUMBER = Pattern.compile("(?<![\\p{L}\\d_.])\\d[\\d.,]*");
    private static final Pattern EDGE_HEADER = Pattern.compile("i\\W+j\\W+\\w+");
    private static final Pattern CONSTANT = Pattern.compile("(?i)const.*|offset|shift|identity|id");
    private static final Pattern SETTING =
            Pattern.compile("(\\p{L}[\\w ]*?) *(?:[=:]| is ) *[-+−]?[\\d.][-+*/\\d.eE ]*(?<![-+*])");
    private static final Pattern NOTED =
            Pattern.compile("(\\p{L}[\\w ]{0,30}+)[=:]\\h*+([\\[(][\\d, ]++[\\])]|[\\w.-]++)");
    private static final Pattern OPERATOR_NAME =
            Pattern.compile("(?i)h(_?\\d+|_\\w+)?|op|.*(\\bham|hamiltonian|_op|operator)");

    private final ParseContext parse;
    private final Source source;
    private final List<Span> titles = new ArrayList<>();
    private @Nullable Span body;
    private @Nullable Span statedTerms;

    public Preamble(ParseContext parse) {
        this.parse = parse;
        source = parse.source;
        Span line = source.nextLine(0);
        for (int count = 0; line != null && line.length() <= LONGEST_TITLE; count++) {
            if (count > MOST_TITLES) {
                throw parse.fault(
                        line.start(),
                        "No term was found in the first " + MOST_TITLES + " lines. Start comments with #.");
            }
            Span next = source.lineAfter(line);
            if (next == null || !passOver(line, next)) {
                break;
            }
            line = next;
        }
        body = line == null || FcidumpHeader.startsAt(source, line.start()) ? line : withoutName(line);
        String head = StatedOrder.textAbove(source, line == null ? 0 : line.start());
        NOTED.matcher(head).results().forEach(setting -> parse.noteSetting(setting.group(1), setting.group(2)));
        parse.stateOrder(StatedOrder.in(head));
    }

    /** The first line of the operator itself, or nothing when the text has none. */
    public @Nullable Span body() {
        return body;
    }

    public @Nullable Span lastTitle() {
        return titles.isEmpty() ? null : titles.get(titles.size() - 1);
    }

    public void useLastTitleAsHeader() {
        titles.remove(titles.size() - 1);
    }

    /** Tells of the lines passed over, and holds the terms against a count that the header gave. */
    public void report(int terms) {
        parse.noteTitles(titles);
        if (statedTerms != null && Integer.parseInt(source.text(statedTerms)) != terms) {
            throw parse.fault(
                    statedTerms.start(),
                    "The header states " + source.text(statedTerms) + " terms, but there are " + terms + ".");
        }
    }

    private boolean passOver(Span line, Span next) {
        String text = withoutEmptyCells(source.text(line));
        Matcher iqcc = IQCC.matcher(text);
        if (iqcc.matches()) {
            parse.saw(Dialect.IQCC);
            parse.stateQubits(line.start(), Integer.parseInt(iqcc.group(1)));
            statedTerms = new Span(line.start() + iqcc.start(2), line.start() + iqcc.end(2));
            return true;
        }
        if (text.equalsIgnoreCase("QubitOperator:") || text.startsWith("sep=")) {
            return true;
        }
        Matcher setting = SETTING.matcher(text);
        if (setting.matches() && CONSTANT.matcher(setting.group(1)).matches() && namesTheOperator(next)) {
            parse.warn(source.quote(line)
                    + " stands beside the operator and was left out of it. Add this offset to the energies yourself.");
            return true;
        }
        boolean title = setting.matches() ? isSetting(line, next) : isTitle(text) || isTitleByItsPlace(text, next);
        if (!title || isRowLike(line, next)) {
            return false;
        }
        titles.add(line);
        return true;
    }

    /** Terms begin below a header, so a word that is no label is enough above one, as in "ZZ chain". */
    private boolean isTitleByItsPlace(String line, Span next) {
        if (EDGE_HEADER.matcher(line).matches()) {
            return Source.isDigit(source.at(next.start()));
        }
        return WORD.matcher(line)
                        .results()
                        .map(MatchResult::group)
                        .anyMatch(word -> word.length() > 2 && !resemblesOperator(word))
                && WORD.matcher(line)
                        .results()
                        .noneMatch(word -> CONSTANT.matcher(word.group()).matches())
                && source.linesFrom(next)
                        .limit(MOST_TITLES)
                        .takeWhile(below -> below.length() <= LONGEST_TITLE)
                        .anyMatch(below -> Table.under(parse, below, TermColumns::isHeader)
                                .findAny()
                                .isPresent());
    }

    /** A spreadsheet fills a title's row with empty cells, and may quote it. */
    private static String withoutEmptyCells(String line) {
        String filled = line.replaceFirst("(?:\\h*+[,;|](?:\"\")?+)++$", "");
        return filled.matches("\"[^\"]*\"") ? filled.substring(1, filled.length() - 1) : filled;
    }

    private boolean namesTheOperator(Span line) {
        Matcher name =
                NAME.matcher(source.text()).region(line.start(), Math.min(line.end(), line.start() + LONGEST_TITLE));
        return name.lookingAt()
                && OPERATOR_NAME.matcher(name.group("name").strip()).matches();
    }

    /** A line with a number in a cell of its own is a row of the table below it, however spoilt its label. */
    private boolean isRowLike(Span line, Span next) {
        return ",;\t|"
                .chars()
                .anyMatch(delimiter -> source.contains(next, (char) delimiter)
                        && Cells.split(source, line, (char) delimiter).stream()
                                .anyMatch(cell -> Cells.isNumber(source, cell)));
    }

    /** "distance = 0.735" is a setting. "H = 0.735" opens a sum, if the next line goes on with one. */
    private boolean isSetting(Span line, Span next) {
        Matcher setting = SETTING.matcher(withoutEmptyCells(source.text(line)));
        if (!setting.matches()
                || resemblesOperator(setting.group(1))
                || CONSTANT.matcher(setting.group(1)).matches()) {
            return false;
        }
        boolean goesOn = source.at(next.start()) == '+' || source.text().startsWith("- ", next.start());
        return !(goesOn && OPERATOR_NAME.matcher(setting.group(1)).matches());
    }

    /** Only what cannot be a term, even a misspelt or symbolic one, is a title. */
    private static boolean isTitle(String line) {
        if (line.matches(".*(\\\\|\\.\\.\\.|…|[{}*^]|#[A-Z]).*|\"?[\\[($&].*|.*[-+=]|(?i).*(fermion|\\bnan\\b).*")
                || line.chars()
                                .map(c -> c == '(' || c == '[' ? 1 : c == ')' || c == ']' ? -1 : 0)
                                .sum()
                        != 0) {
            return false;
        }
        List<String> words =
                WORD.matcher(line).results().map(word -> word.group()).toList();
        List<String> numbers =
                NUMBER.matcher(line).results().map(number -> number.group()).toList();
        long prose = words.stream()
                .filter(word -> word.length() > 1 && !resemblesOperator(word))
                .count();
        boolean startsWithLetter = line.matches("[\\s\",;|]*\\p{L}.*");
        if (isPhrase(line.strip())) {
            return true;
        }
        if (words.stream().anyMatch(Preamble::resemblesOperator) || line.matches(".*\\d[IXYZ].*")) {
            boolean startsAsRow = !words.isEmpty() && resemblesOperator(words.get(0)) && !numbers.isEmpty();
            return startsWithLetter
                    && !startsAsRow
                    && prose >= (numbers.isEmpty() ? 2 : 3)
                    && !line.matches(".*([+=:]|-[ \\d]).*");
        }
        if (words.size() == 1 && !numbers.isEmpty()) {
            return startsWithLetter
                    && prose == 1
                    && !CONSTANT.matcher(words.get(0)).matches()
                    && !line.matches("[A-Z]+\\W.*")
                    && numbers.stream().noneMatch(number -> number.matches(".*\\d[.,]\\d.*"));
        }
        return prose >= (startsWithLetter ? 1 : 2);
    }

    /** Several words, such as "My model", of which none is a label and one is not even like one. */
    private static boolean isPhrase(String text) {
        return text.matches("\\p{L}+(?:\\h+\\p{L}+)+:?")
                && WORD.matcher(text)
                        .results()
                        .noneMatch(word -> word.group().matches("[IXYZ]+|[ixyze]+|(?i:pauli[xyz])"))
                && WORD.matcher(text)
                        .results()
                        .anyMatch(word -> word.group().length() > 1 && !resemblesOperator(word.group()));
    }

    private static boolean resemblesOperator(String word) {
        return Labels.isMisspelt(word) || word.matches("(?i)i|[ei]{2,}|i_?\\d+|pauli[xyz]");
    }

    private @Nullable Span withoutName(Span line) {
        Matcher name = NAME.matcher(source.text())
                .region(line.start(), Math.min(source.length(), line.start() + LONGEST_TITLE));
        if (!name.lookingAt()) {
            return line;
        }
        String bare = name.group("name").replaceAll("_\\{[^}]*}+|_\\w+|\\\\[a-z]+", " ");
        List<String> words =
                WORD.matcher(bare).results().map(word -> word.group()).toList();
        if (words.isEmpty() || (words.stream().anyMatch(Preamble::resemblesOperator) && !isPhrase(bare.strip()))) {
            return line;
        }
        if (name.group().contains("\\") || name.group().contains("$")) {
            parse.saw(Dialect.LATEX);
        }
        Span rest = source.nextLine(name.end());
        // A title may stand before the name, as in "My model: H = …".
        return rest != null && name.group().endsWith(":") && namesTheOperator(rest) ? withoutName(rest) : rest;
    }
}
