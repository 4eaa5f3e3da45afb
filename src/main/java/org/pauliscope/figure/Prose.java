package org.pauliscope.figure;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;
import org.pauliscope.figure.Shape.Anchor;

/** Sentences of ours, in which Pauli strings are monospaced as they are everywhere else. */
@API(status = INTERNAL)
public final class Prose {
    public record Run(String text, boolean pauli) {
        private Typeface face() {
            return pauli ? Typeface.MONO : Typeface.REGULAR;
        }
    }

    /** A label in full or cut short, or one factor of an indexed string. A letter alone is an edge's, and no string. */
    private static final Pattern STRING = Pattern.compile("(?<![\\p{L}\\d])(?:[IXYZ]{2,}…?|[XYZ]\\d+)(?![\\p{L}\\d])");

    private Prose() {}

    public static List<Run> runs(String text) {
        List<Run> runs = new ArrayList<>();
        int from = 0;
        for (Matcher string = STRING.matcher(text); string.find(); from = string.end()) {
            runs.add(new Run(text.substring(from, string.start()), false));
            runs.add(new Run(string.group(), true));
        }
        runs.add(new Run(text.substring(from), false));
        runs.removeIf(run -> run.text().isEmpty());
        return runs;
    }

    public static double width(String text, double size) {
        return runs(text).stream()
                .mapToDouble(run -> run.face().width(run.text(), size))
                .sum();
    }

    public static List<String> wrap(String text, double size, double limit) {
        return wrap(text, line -> width(line, size) <= limit);
    }

    static List<String> wrap(String text, Predicate<String> fits) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ", -1)) {
            if (!line.isEmpty() && !fits.test(line + " " + word)) {
                lines.add(line);
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
        }
        lines.add(line);
        return lines;
    }

    public static void draw(Sketch sketch, double x, double y, String line, double size, Anchor anchor, Colour colour) {
        List<Run> runs = runs(line);
        if (runs.stream().noneMatch(Run::pauli)) {
            sketch.text(x, y, line, size, anchor, colour);
            return;
        }
        double left = x - width(line, size) * anchor.ordinal() / 2;
        for (Run run : runs) {
            drawRun(sketch, left, y, run, size, colour);
            left += run.face().width(run.text(), size);
        }
    }

    static void drawRun(Sketch sketch, double left, double y, Run run, double size, Colour colour) {
        // SVG and TeX drop a leading space.
        double indent = run.text().startsWith(" ") ? run.face().width(" ", size) : 0;
        sketch.add(new Shape.Text(left + indent, y, run.text().strip(), run.face(), size, Anchor.START, colour));
    }
}
