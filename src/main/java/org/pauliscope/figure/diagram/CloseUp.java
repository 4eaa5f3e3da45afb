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
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Drawing;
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

    private CloseUp() {}

    static void draw(Sketch sketch, Frame frame, List<VertexMark> visible, Viewport view, Look look) {
        Frame earlier = frame.earlier();
        if (earlier == null || frame.ringedIds().isEmpty()) {
            return;
        }
        int id = frame.ringedIds().iterator().next();
        int level = frame.diagram().level(frame.diagram().vertexWithId(id));
        double x = view.x(frame.layout().x(id));
        double y = view.y(level);
        double unit = Math.min(look.unit(), Math.min(0.56 * view.width() / 360, 0.6 * view.height() / 210));
        double width = 360 * unit;
        double height = 210 * unit;
        Rectangle2D place = quietestCorner(visible, view, width, height);
        double left = place.getX();
        double top = place.getY();
        Palette palette = look.palette();
        Pen rim = Pen.solid(palette.muted(), 1);
        sketch.line(x, y, left + width / 2, top + height / 2, rim);
        sketch.add(new Shape.Disc(x, y, 9 * unit, Colour.NONE, Pen.solid(palette.ink(), 1.5)));
        sketch.add(new Shape.Box(left, top, width, height, 6, palette.paper(), rim));
        Look small = new Look(palette, true, true, 0.85 * unit, look.names());
        // An I edge that joins a sibling elsewhere changes the vertices below too.
        boolean deep = level + 1 < frame.diagram().qubits()
                && frame.changedEdges().nextSetBit(4 * frame.diagram().firstVertex(level + 1)) >= 0;
        for (int side = 0; side < 2; side++) {
            sketch.bold(
                    left + (side + 0.5) * width / 2,
                    top + 13 * unit,
                    side == 0 ? "Before, at " + look.names().level(level) : "After",
                    12 * unit,
                    Anchor.MIDDLE,
                    palette.muted());
            sketch.add(new Shape.Inset(
                    left + side * width / 2,
                    top + 10 * unit,
                    part(side == 0 ? earlier : frame, deep, small, width / 2, height - 4 * unit)));
        }
    }

    /** The corner that hides the least probability, and if possible not the step's own vertex. */
    private static Rectangle2D quietestCorner(List<VertexMark> visible, Viewport view, double width, double height) {
        return IntStream.range(0, 4)
                .mapToObj(corner -> new Rectangle2D.Double(
                        corner % 2 == 0 ? view.gutter() + 4 : view.width() - width - 6,
                        corner < 2 ? 4 : view.height() - height - 4,
                        width,
                        height))
                .min(Comparator.comparingDouble(area -> visible.stream()
                        .filter(mark -> area.intersects(view.x(mark.x()) - 20, view.y(mark.level()) - 20, 40, 40))
                        .mapToDouble(mark -> mark.reach() + 0.001 + 1000 * mark.ring())
                        .sum()))
                .orElseThrow();
    }

    private static Drawing part(Frame frame, boolean deep, Look look, double width, double height) {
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
        return new DiagramPicture(scene(frame, rows, edges, Math.max(2, widest)), plain, 1, view, Lens.PLAIN, look)
                .drawing();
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
