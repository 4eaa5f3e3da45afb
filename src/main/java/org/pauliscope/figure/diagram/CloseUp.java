package org.pauliscope.figure.diagram;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.diagram.Scene.EdgeMark;
import org.pauliscope.figure.diagram.Scene.VertexMark;

/** An inset with the surroundings of a step's vertex before and after it, for when the whole is too small to read. */
final class CloseUp {
    private static final int MOST_PARENTS = 2;

    private static final double WIDTH = 360;
    private static final double HEIGHT = 210;

    private final Frame earlier;
    private final Frame frame;
    private final Look look;
    private final double unit;
    private final Rectangle2D place;
    private final int level;
    private final double[] vertex;

    private CloseUp(Frame earlier, Frame frame, List<VertexMark> visible, Viewport view, Look look) {
        this.earlier = earlier;
        this.frame = frame;
        this.look = look;
        int id = frame.ringedIds().iterator().next();
        level = frame.diagram().level(frame.diagram().vertexWithId(id));
        vertex = view.pointOf(frame.layout().x(id), level);
        double scale = Math.min(look.unit(), Math.min(0.56 * view.width() / WIDTH, 0.6 * view.height() / HEIGHT));
        Rectangle2D corner = quietestCorner(visible, view, scale);
        // Around a vertex in the middle, every corner may be too near for the usual size.
        while (scale > 0.1 && hides(corner, vertex, scale)) {
            scale *= 0.95;
            corner = quietestCorner(visible, view, scale);
        }
        unit = scale;
        place = corner;
    }

    /** Nothing unless the frame is of a single step at a vertex. */
    static @Nullable CloseUp of(Frame frame, List<VertexMark> visible, Viewport view, Look look) {
        Frame earlier = frame.earlier();
        return earlier == null || frame.ringedIds().isEmpty() ? null : new CloseUp(earlier, frame, visible, view, look);
    }

    private static boolean hides(Rectangle2D area, double[] point, double unit) {
        double margin = 20 * unit;
        return area.intersects(point[0] - margin, point[1] - margin, 2 * margin, 2 * margin);
    }

    /** The corner that hides the least probability, and if possible not the step's own vertex. */
    private static Rectangle2D quietestCorner(List<VertexMark> visible, Viewport view, double unit) {
        double[] least = view.onScreen(view.gutterStart() + view.gutter() + 4, 4);
        return IntStream.range(0, 4)
                .mapToObj(corner -> new Rectangle2D.Double(
                        corner % 2 == 0 ? least[0] : view.width() - WIDTH * unit - 6,
                        corner < 2 ? least[1] : view.height() - HEIGHT * unit - 4,
                        WIDTH * unit,
                        HEIGHT * unit))
                .min(Comparator.comparingDouble(area -> visible.stream()
                        .filter(mark -> hides(area, view.pointOf(mark.x(), mark.level()), unit))
                        .mapToDouble(mark -> mark.reach() + 0.001 + 1000 * mark.ring())
                        .sum()))
                .orElseThrow();
    }

    /** The largest that the labels of both halves can be. */
    double labelSize() {
        return halves(look.largestLabel()).stream()
                .mapToDouble(DiagramPicture::labelSize)
                .min()
                .orElseThrow();
    }

    private List<DiagramPicture> halves(double largestLabel) {
        Look small = new Look(look.palette(), true, true, 0.85 * unit, look.names());
        // An I edge that joins a sibling elsewhere changes the vertices below too.
        boolean deep = level + 1 < frame.diagram().qubits()
                && frame.changedEdges().nextSetBit(4 * frame.diagram().firstVertex(level + 1)) >= 0;
        return DiagramPicture.agreeing(
                small.withLabelsUpTo(largestLabel),
                agreed -> Stream.of(earlier, frame)
                        .map(side -> part(side, deep, agreed, place.getWidth() / 2, place.getHeight() - 16 * unit))
                        .toList(),
                DiagramPicture::labelSize);
    }

    void draw(Sketch sketch, double largestLabel) {
        Palette palette = look.palette();
        Pen rim = Pen.solid(palette.muted(), 1);
        sketch.line(vertex[0], vertex[1], place.getCenterX(), place.getCenterY(), rim);
        sketch.add(new Shape.Disc(vertex[0], vertex[1], 9 * unit, Colour.NONE, Pen.solid(palette.ink(), 1.5)));
        sketch.add(new Shape.Box(
                place.getX(), place.getY(), place.getWidth(), place.getHeight(), 6, palette.paper(), rim));
        List<DiagramPicture> halves = halves(Math.min(largestLabel, look.largestLabel()));
        for (int side = 0; side < 2; side++) {
            double left = place.getX() + side * place.getWidth() / 2;
            sketch.bold(
                    left + place.getWidth() / 4,
                    place.getY() + 13 * unit,
                    side == 0 ? "Before, at " + look.names().level(level) : "After",
                    12 * unit,
                    Anchor.MIDDLE,
                    palette.muted());
            sketch.add(new Shape.Inset(
                    left, place.getY() + 20 * unit, halves.get(side).drawing()));
        }
    }

    private static DiagramPicture part(Frame frame, boolean deep, Look look, double width, double height) {
        Diagram diagram = frame.diagram();
        List<Integer> centre =
                frame.ringedIds().stream().sorted().map(diagram::vertexWithId).toList();
        List<Integer> edges = new ArrayList<>();
        List<List<Integer>> rows = new ArrayList<>(List.of(centre));
        if (!deep && centre.get(0) > 0) {
            for (int vertex : centre) {
                Arrays.stream(diagram.edges())
                        .filter(edge -> diagram.target(edge) == vertex)
                        .boxed()
                        .sorted(Comparator.comparing(
                                edge -> !frame.changedEdges().get(edge)))
                        .limit(centre.size() > 1 ? 1 : MOST_PARENTS)
                        .sorted()
                        .forEach(edges::add);
            }
            rows.add(0, edges.stream().map(Diagram::source).distinct().toList());
        }
        for (int down = 0; down < (deep ? 2 : 1); down++) {
            List<Integer> leaving = rows.get(rows.size() - 1).stream()
                    .flatMap(vertex -> Arrays.stream(diagram.edgesFrom(vertex)).boxed())
                    .toList();
            edges.addAll(leaving);
            rows.add(leaving.stream().map(diagram::target).distinct().toList());
        }
        int widest = rows.stream().mapToInt(List::size).max().orElse(1);
        Viewport view = new Viewport(
                new Extent(-Math.max(2, widest) / 2.0, Math.max(2, widest) / 2.0, rows.size() - 1),
                Camera.FIT,
                width,
                height,
                look.unit(),
                false);
        Frame plain = Frame.of(diagram, frame.layout());
        return new DiagramPicture(scene(frame, rows, edges, Math.max(2, widest)), plain, 1, view, Lens.PLAIN, look);
    }

    private static Scene scene(Frame frame, List<List<Integer>> rows, List<Integer> edges, int width) {
        Diagram diagram = frame.diagram();
        Map<Integer, VertexMark> vertices = new LinkedHashMap<>();
        for (int row = 0; row < rows.size(); row++) {
            for (int i = 0; i < rows.get(row).size(); i++) {
                int vertex = rows.get(row).get(i);
                double x = width * ((i + 0.5) / rows.get(row).size() - 0.5);
                vertices.put(
                        vertex,
                        new VertexMark(
                                vertex, row, x, 0, true, frame.ringedIds().contains(diagram.id(vertex)) ? 1 : 0, 1));
            }
        }
        List<EdgeMark> marks = new ArrayList<>();
        for (int edge : edges) {
            VertexMark from = Objects.requireNonNull(vertices.get(Diagram.source(edge)));
            VertexMark to = Objects.requireNonNull(vertices.get(diagram.target(edge)));
            marks.add(new EdgeMark(
                    edge,
                    from.level(),
                    from.x(),
                    to.x(),
                    Scene.bend(diagram, edge),
                    Leans.plain(from.x(), to.x()),
                    0.04,
                    frame.bareEdges().get(edge) ? Double.NaN : diagram.weight(edge),
                    diagram.isVirtual(edge),
                    true,
                    frame.changedEdges().get(edge) ? 1 : 0,
                    1,
                    Double.NaN));
        }
        return new Scene(List.copyOf(vertices.values()), marks);
    }
}
