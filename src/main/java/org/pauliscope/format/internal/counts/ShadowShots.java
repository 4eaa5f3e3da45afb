package org.pauliscope.format.internal.counts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Tally;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.pauli.PauliString;

/** Classical shadows, shot by shot. Column k belongs to qubit k, so the tallies here have qubit 0 leftmost. */
final class ShadowShots {
    private static final Pattern SHOT_LINE = Pattern.compile("(?:[XYZxyz]\\h++[-+]?1\\b\\h*+)++");
    private static final int MOST_TITLES = 15;

    /** It starts with a word, so it is no spoilt shot. */
    private static final Pattern TITLE = Pattern.compile("\\p{L}{2}[^\\[{]{0,400}");

    private static final Pattern ARRAY_NAME =
            Pattern.compile("\\b(bits|recipes)\\b\\W{0,20}?(?:(?:array|tensor)\\()?(?=\\[\\s*\\[)");
    private static final Pattern ROW = Pattern.compile("[\\s,]*+\\[([\\d\\s,]++)]");

    private final Source source;
    private final Map<PauliString, Map<String, Double>> byBasis = new LinkedHashMap<>();

    private ShadowShots(Source source) {
        this.source = source;
    }

    /** The shots, or nothing when the text is neither Huang's lines nor PennyLane's two arrays. */
    static @Nullable Tally read(ParseContext parse) {
        ShadowShots shots = new ShadowShots(parse.source);
        return shots.readLines(parse) || shots.readArrays() ? Tally.ofBases(shots.byBasis) : null;
    }

    private boolean readLines(ParseContext parse) {
        List<Span> titles = source.linesFrom(source.nextLine(0))
                .limit(MOST_TITLES)
                .takeWhile(line -> TITLE.matcher(source.text())
                        .region(line.start(), line.end())
                        .matches())
                .toList();
        Span first = titles.isEmpty() ? source.nextLine(0) : source.lineAfter(titles.get(titles.size() - 1));
        Span count = first != null && source.isDigits(first) ? first : null;
        Span line = count == null ? first : source.lineAfter(count);
        if (line == null || !isShot(line)) {
            return false;
        }
        source.requireLines(Limits.grown(Limits.DATA_LINES), Limits.GROWS);
        parse.noteTitles(titles);
        for (; line != null; line = source.lineAfter(line)) {
            if (!isShot(line)) {
                throw source.fault(line.start(), "A shot is a letter and an outcome for each qubit, such as X 1 Z -1.");
            }
            String shot = source.text(line).toUpperCase(Locale.ROOT);
            String basis = shot.replaceAll("[^XYZ]", "");
            if (count != null && !source.text(count).equals(Integer.toString(basis.length()))) {
                throw source.fault(
                        line.start(),
                        "This shot has " + basis.length() + " qubits, but the first line says " + source.quote(count)
                                + ".");
            }
            add(
                    basis,
                    shot.replace("-1", "m")
                            .replaceAll("[^m1]", "")
                            .replace('1', '0')
                            .replace('m', '1'));
        }
        return true;
    }

    private boolean isShot(Span line) {
        return SHOT_LINE.matcher(source.text()).region(line.start(), line.end()).matches();
    }

    private boolean readArrays() {
        // A search for the word is far quicker than one for the pattern, on a large file of another kind.
        if (!source.text().contains("recipes")) {
            return false;
        }
        Map<String, Integer> starts = new HashMap<>();
        ARRAY_NAME.matcher(source.text()).results().forEach(name -> {
            if (starts.put(name.group(1), name.end()) != null) {
                throw source.fault(name.start(), "There is a second array of " + name.group(1) + " here.");
            }
        });
        Integer recipesAt = starts.get("recipes");
        Integer bitsAt = starts.get("bits");
        if (recipesAt == null || bitsAt == null) {
            return false;
        }
        List<String> bits = rows(bitsAt, "[01]+", "A bit is 0 or 1.");
        List<String> recipes = rows(recipesAt, "[012]+", "A recipe is 0, 1 or 2, for X, Y or Z.");
        if (bits.size() != recipes.size()
                || IntStream.range(0, bits.size())
                        .anyMatch(shot ->
                                bits.get(shot).length() != recipes.get(shot).length())) {
            throw source.fault(recipesAt, "The bits and the recipes differ in shape.");
        }
        for (int shot = 0; shot < bits.size(); shot++) {
            add(recipes.get(shot).replace('0', 'X').replace('1', 'Y').replace('2', 'Z'), bits.get(shot));
        }
        return true;
    }

    private List<String> rows(int start, String digits, String otherwise) {
        List<String> rows = new ArrayList<>();
        Matcher row = ROW.matcher(source.text());
        int at = start + 1;
        for (; row.region(at, source.length()).lookingAt(); at = row.end()) {
            rows.add(row.group(1).replaceAll("[\\s,]", ""));
            if (!rows.get(rows.size() - 1).matches(digits)) {
                throw source.fault(row.start(1), otherwise);
            }
        }
        if (!Pattern.compile("[\\s,]*+]")
                .matcher(source.text())
                .region(at, source.length())
                .lookingAt()) {
            throw source.fault(
                    at,
                    "The array is cut short here. Write all of it: json.dump({\"bits\": bits.tolist(), \"recipes\": recipes.tolist()}, file).");
        }
        return rows;
    }

    private void add(String basis, String bits) {
        byBasis.computeIfAbsent(PauliString.parse(basis), unused -> new TreeMap<>())
                .merge(bits, 1.0, Double::sum);
    }
}
