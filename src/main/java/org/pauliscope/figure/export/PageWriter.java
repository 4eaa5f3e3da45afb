package org.pauliscope.figure.export;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.estimation.PairFactor;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.format.internal.Bundled;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/** Writes one HTML file that needs nothing else. Its data is gzipped JSON, which the script in {@code resources/page} unpacks. */
final class PageWriter {
    /** The browser unpacks every still at once. */
    private static final int MOST_EDGES = 300_000;

    private static final int MOST_LETTERS = 500_000;

    /** How much wider than an idle edge one is that takes every shot. */
    private static final double WIDEST = 9;

    private PageWriter() {}

    static void requireFits(Figure figure) {
        double edges = (double) new PageStills(figure).edges();
        double letters = figure.content() instanceof FigureContent.Page page
                ? (double) page.scores().terms().size()
                        * figure.frame().diagram().qubits()
                : 0;
        if (edges > MOST_EDGES || letters > MOST_LETTERS) {
            throw new TooLargeException("That is too large for a web page: "
                    + (edges > MOST_EDGES
                            ? "its steps would draw " + Numbers.count(edges, "edge") + ", and there is room for "
                                    + Numbers.count(MOST_EDGES, "edge")
                                    + ". Choose a method without steps, such as Search, "
                            : "its terms have " + Numbers.count(letters, "letter") + ", and there is room for "
                                    + Numbers.count(MOST_LETTERS, "letter") + ". Choose fewer qubits, ")
                    + "or a smaller active space or model, or export a GIF or a picture.");
        }
    }

    static String write(Figure figure, Progress progress) {
        Map<String, String> parts = Map.of(
                "title", SvgWriter.escape(figure.title()),
                "colours", colours(figure.look().palette()),
                "style", resource("page.css"),
                "script", resource("page.js"),
                "data",
                        packed(data(
                                figure,
                                figure.content() instanceof FigureContent.Page page ? page.scores() : null,
                                progress)));
        // In one pass, so that a title which looks like a placeholder stays a title.
        return Pattern.compile("\\{\\{(\\w+)}}")
                .matcher(resource("page.html"))
                .replaceAll(place -> Matcher.quoteReplacement(parts.getOrDefault(place.group(1), "")));
    }

    private static String colours(Palette palette) {
        Map<String, Colour> colours = new TreeMap<>(Map.of(
                "paper",
                palette.paper(),
                "ink",
                palette.ink(),
                "muted",
                palette.muted(),
                "accent",
                palette.accent(),
                "danger",
                palette.danger(),
                "line",
                palette.paper().towards(palette.ink(), 0.22)));
        Stream.of(Pauli.values()).forEach(letter -> colours.put(letter.name(), palette.letter(letter)));
        return "color-scheme: " + (palette == Palette.DARK ? "dark;" : "light;")
                + colours.entrySet().stream()
                        .map(colour -> " --" + colour.getKey() + ": "
                                + colour.getValue().hex() + ";")
                        .collect(Collectors.joining());
    }

    private static Map<String, Object> data(Figure figure, @Nullable PageScores scores, Progress progress) {
        Diagram diagram = figure.frame().diagram();
        QubitNames names = figure.look().names();
        List<PairFactor> pairs = scores == null ? null : scores.pairs();
        Map<String, Object> data = new TreeMap<>(Map.of(
                "stills",
                new PageStills(figure).all(pairs != null, progress),
                "weights",
                diagram.weights(),
                "widest",
                WIDEST * figure.look().unit(),
                "edges",
                pairs == null ? List.of() : adjustable(diagram, names),
                "terms",
                List.of(),
                "rivals",
                List.of()));
        if (scores != null) {
            double variance = scores.evaluation().variance();
            data.put(
                    "terms",
                    scores.terms().stream()
                            .map(term -> new TreeMap<>(Map.of(
                                    "string",
                                    term.string().toString(),
                                    "label",
                                    names.label(term.string()),
                                    "coefficient",
                                    Numbers.brief(term.coefficient()))))
                            .toList());
            data.put(
                    "rivals",
                    scores.rivals().entrySet().stream()
                            .map(rival -> Double.isFinite(rival.getValue())
                                    ? List.of(rival.getKey(), rival.getValue())
                                    : List.of(rival.getKey()))
                            .toList());
            data.putAll(Map.of(
                    "conditions",
                    scores.conditions().description(),
                    "note",
                    scores.note(),
                    "squaredMean",
                    scores.squaredMean(),
                    "overflows",
                    Double.isInfinite(variance)));
            if (Double.isFinite(variance)) {
                data.put("variance", variance);
            }
        }
        if (pairs != null) {
            data.put(
                    "pairs",
                    pairs.stream()
                            .map(pair -> List.<Number>of(pair.p(), pair.q(), pair.factor()))
                            .toList());
        }
        return data;
    }

    /** The edges that have siblings, with their names. The one that takes most shots comes first. */
    private static List<List<Object>> adjustable(Diagram diagram, QubitNames names) {
        double[] flow = Walks.flow(diagram);
        return Arrays.stream(diagram.edges())
                .filter(edge -> diagram.edgesFrom(Diagram.source(edge)).length > 1)
                .boxed()
                .sorted(Comparator.comparingDouble(edge -> -flow[edge]))
                .map(edge -> {
                    int vertex = Diagram.source(edge);
                    String way = Walks.lettersTo(diagram, vertex);
                    return List.<Object>of(
                            edge,
                            Diagram.letter(edge) + " on " + names.level(diagram.level(vertex))
                                    + (vertex == 0
                                            ? ", from the root"
                                            : ", after "
                                                    + (way.length() > 12
                                                            ? "…" + way.substring(way.length() - 12)
                                                            : way)));
                })
                .toList();
    }

    private static String packed(Map<String, Object> data) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream zipped = new GZIPOutputStream(bytes)) {
            new ObjectMapper().writeValue(zipped, data);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(bytes.toByteArray());
    }

    private static String resource(String name) {
        return Bundled.text("page/" + name).orElseThrow();
    }
}
