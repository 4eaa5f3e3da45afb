package org.pauliscope.figure.diagram;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.apiguardian.api.API;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;
import org.pauliscope.figure.diagram.Scene.EdgeMark;
import org.pauliscope.figure.diagram.Scene.VertexMark;
import org.pauliscope.pauli.PauliString;

/** A frame as it is seen through a viewport: its drawing, and what lies under a point. Detail follows the zoom. */
public final class DiagramPicture {
    private static final double CLOSE_UP = 0.8;
    private static final double CLEARLY_PRESENT = 0.6;

    /** A diagram with no more edges than this keeps every label. */
    @API(status = INTERNAL)
    public static final int FEW_EDGES = 30;

    private final Frame frame;
    private final Viewport view;
    private final Lens lens;
    private final Look look;
    private final Palette palette;
    private final Sketch sketch = new Sketch();
    private final Occupancy occupancy = new Occupancy();
    private final List<EdgePath> paths = new ArrayList<>();
    private final List<VertexMark> vertices = new ArrayList<>();
    private final Map<Integer, EdgeMark> resting = new ConcurrentHashMap<>();
    private final List<EdgeLabel> labels = new ArrayList<>();
    private final Drawing drawing;

    /** From 0, when vertices are specks, to 1, when each has room for its labels. */
    private final double detail;

    private final double radius;

    /** Whether there are so few edges that each keeps its label. */
    private final boolean few;

    private final EdgeStyle style;

    /** By shape, its edge's number plus 1, and otherwise 0. Unboxed, since every frame fills it. */
    private int[] edgeByShape = {};

    private final Map<PauliString, Rectangle2D> listed = new HashMap<>();

    /** The moment {@code t}, from 0 to 1, of the way from {@code previous} to {@code frame}. */
    public DiagramPicture(Frame previous, Frame frame, double t, Viewport view, Lens lens, Look look) {
        this(
                t < 1 && previous.list() == null && frame.list() == null
                        ? Tween.between(previous, frame, t, lens)
                        : Scene.of(frame, lens),
                frame,
                t,
                view,
                lens,
                look);
    }

    DiagramPicture(Scene scene, Frame frame, double t, Viewport view, Lens lens, Look look) {
        this.frame = frame;
        this.view = view;
        this.lens = lens;
        this.look = look;
        palette = look.palette();
        few = Math.min(scene.edges().size(), frame.diagram().edgeCount()) <= FEW_EDGES;

        for (EdgeMark mark : scene.edges()) {
            EdgePath path = EdgePath.of(mark, view);
            if (path.touches(-10, -10, view.width() + 10, view.height() + 10)) {
                paths.add(path);
            }
        }
        double gap = Math.min(view.scaleX(), view.usualLevel()) / look.unit();
        // A sparse part of a crowded diagram has more room than its tightest gap suggests.
        double sparseness =
                1.5 * (Math.sqrt(view.width() * view.height() / Math.max(1, paths.size())) / look.unit() - 20);
        double room = Math.max(gap, Math.min(sparseness, Math.min(2.8 * gap, view.usualLevel() / look.unit())));
        detail = Math.max(0, Math.min(1, (room - 6) / 54));
        radius = Math.min(0.3 * gap * look.unit(), look.unit() * Math.min(12, 0.6 + 0.115 * (2 * gap + room) / 3));
        style = new EdgeStyle(view, lens, look, detail);

        ListStep list = frame.list();
        if (list != null) {
            listed.putAll(new ListDrawing(sketch, look, view.width(), view.height()).draw(list, t));
        } else {
            draw(scene);
            boolean tooSmall = detail < CLOSE_UP && !few;
            CloseUp closeUp =
                    look.labels() && (tooSmall || !showsRing()) ? CloseUp.of(frame, vertices, view, look) : null;
            if (look.labels()) {
                label(t, closeUp == null ? Double.POSITIVE_INFINITY : closeUp.labelSize());
            }
            if (closeUp != null) {
                closeUp.draw(sketch, labelSize());
            }
        }
        drawing = sketch.finish(view.width(), view.height(), look.background());
    }

    /** Makes the panels of one figure, again with smaller labels until all of them have the same size. */
    @API(status = INTERNAL)
    public static <T> List<T> agreeing(Look look, Function<Look, List<T>> panels, ToDoubleFunction<T> labelSize) {
        List<T> made = panels.apply(look);
        DoubleSummaryStatistics sizes =
                made.stream().mapToDouble(labelSize).filter(Double::isFinite).summaryStatistics();
        return sizes.getMin() < sizes.getMax()
                ? agreeing(look.withLabelsUpTo(sizes.getMin()), panels, labelSize)
                : made;
    }

    public Drawing drawing() {
        return drawing;
    }

    public Frame frame() {
        return frame;
    }

    public Viewport viewport() {
        return view;
    }

    /** The size of every edge's label; infinite if there is none. */
    @API(status = INTERNAL)
    public double labelSize() {
        return labels.isEmpty() ? Double.POSITIVE_INFINITY : labels.get(0).size();
    }

    List<EdgeLabel> labels() {
        return labels;
    }

    private boolean showsRing() {
        return vertices.stream().anyMatch(mark -> mark.ring() > 0);
    }

    private void draw(Scene scene) {
        paths.sort(Comparator.comparingDouble(path -> priority(path.mark())));
        paths.forEach(this::drawHalo);
        paths.forEach(path -> drawFor(path.mark(), () -> drawEdge(path)));
        for (VertexMark mark : scene.vertices()) {
            double[] at = view.pointOf(mark.x(), mark.level());
            if (at[0] > -30 && at[0] < view.width() + 30 && at[1] > -30 && at[1] < view.height() + 30) {
                vertices.add(mark);
                drawVertex(mark, at[0], at[1]);
            }
        }
    }

    private void label(double t, double largest) {
        List<EdgePath> labelled = new ArrayList<>(paths);
        double strongest = paths.stream()
                .filter(path -> path.mark().lit())
                .mapToDouble(path -> style.strength(path.mark()))
                .max()
                .orElse(0);
        labelled.removeIf(path -> !deservesLabel(path.mark(), strongest));
        Collections.reverse(labelled);
        if (detail > CLOSE_UP || few) {
            // With room for all, steep edges go first: a slanted one has more places to offer. This also keeps labels
            // still during a drag.
            labelled.sort(Comparator.<EdgePath>comparingDouble(
                            path -> Math.abs(path.mark().toX()
                                    - path.mark().fromX()
                                    + 2 * path.mark().bend()))
                    .thenComparingInt(path -> path.mark().edge()));
        }
        EdgeLabels places = new EdgeLabels(paths, occupancy, view, style, lens.selectedEdge(), few);
        double size = Math.min(largest, EdgeLabels.usualSize(view, look));
        if (few && view.isFitted() && t == 1) {
            labels.addAll(places.all(labelled, size));
        } else {
            // On the way to a frame, labels have the size that they will have there.
            boolean arriving = few && view.isFitted();
            labels.addAll(places.some(
                    labelled,
                    arriving
                            ? Math.min(size, new DiagramPicture(frame, frame, 1, view, lens, look).labelSize())
                            : size));
        }
        labels.forEach(label -> drawFor(
                label.mark(), () -> label.draw(sketch, palette, label.mark().edge() == lens.selectedEdge())));
    }

    private void drawFor(EdgeMark mark, Runnable draw) {
        int first = sketch.size();
        draw.run();
        if (sketch.size() > edgeByShape.length) {
            edgeByShape = Arrays.copyOf(edgeByShape, 2 * sketch.size());
        }
        Arrays.fill(edgeByShape, first, sketch.size(), mark.edge() + 1);
    }

    /** The edge whose line or label the drawing's shape at this index belongs to, or -1. */
    @API(status = INTERNAL)
    public int edgeOf(int shape) {
        return shape < edgeByShape.length ? edgeByShape[shape] - 1 : -1;
    }

    /** Whether that shape is the number in an edge's label. */
    @API(status = INTERNAL)
    public boolean isWeight(int shape) {
        return edgeOf(shape) >= 0
                && drawing.shapes().get(shape) instanceof Shape.Text text
                && text.face() == Typeface.REGULAR;
    }

    /** In a list that stands by itself, the string at this point. */
    @API(status = INTERNAL)
    public Optional<PauliString> stringAt(double x, double y) {
        return listed.entrySet().stream()
                .filter(row -> row.getValue().contains(x, y))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private double priority(EdgeMark mark) {
        return (mark.edge() == lens.selectedEdge() ? 8 : 0)
                + (mark.lit() ? 4 : 0)
                + mark.glow() * detail
                + style.strength(mark);
    }

    private boolean deservesLabel(EdgeMark mark, double strongestInView) {
        if (few || mark.edge() == lens.selectedEdge()) {
            return true;
        }
        if (!lens.fadesAnything() && style.presence(mark) < CLEARLY_PRESENT) {
            return false;
        }
        if (detail > CLOSE_UP) {
            return true;
        }
        return mark.lit()
                && style.strength(mark) >= (lens.fadesAnything() ? 0.15 : 0.34) * (1 - detail) * strongestInView;
    }

    private void drawHalo(EdgePath path) {
        EdgeMark mark = path.mark();
        Colour colour = palette.glow().faded(0.42 * mark.glow() * mark.opacity());
        double spread = 3 + 8 * detail;
        if (mark.edge() == lens.selectedEdge() || mark.edge() == lens.hoveredEdge()) {
            colour = palette.accent().faded(mark.edge() == lens.selectedEdge() ? 0.45 : 0.25);
            spread = 11;
        }
        if (colour.isVisible()) {
            sketch.add(new Shape.Curve(path.points(), Pen.solid(colour, style.width(mark) + spread * look.unit())));
        }
    }

    private void drawEdge(EdgePath path) {
        EdgeMark mark = path.mark();
        Pen pen = new Pen(
                style.colour(mark).faded(style.presence(mark) * mark.opacity()), style.width(mark), mark.virtual());
        sketch.add(new Shape.Curve(path.points(), pen));
        if (mark.weight() == 0) {
            // Hollow, since nothing flows through it.
            sketch.add(new Shape.Curve(path.points(), Pen.solid(palette.paper(), 0.6 * style.width(mark))));
        }
        if (!Double.isNaN(mark.bead()) && detail > 0.2) {
            double t = 1 - mark.bead();
            sketch.add(new Shape.Disc(path.x(t), path.y(t), 0.7 * radius, palette.glow(), Pen.solid(palette.ink(), 1)));
        }
    }

    private double radiusOf(VertexMark mark) {
        double swollen = look.unit() * Math.min(6.5, 0.22 * view.scaleY() / look.unit()) * Math.pow(mark.reach(), 0.35);
        return Math.max(radius, Math.min(swollen, few ? 0.3 * view.scaleX() : swollen));
    }

    private void drawVertex(VertexMark mark, double x, double y) {
        double r = radiusOf(mark);
        double opacity = mark.opacity() * (mark.lit() ? 1 : 0.2);
        boolean selected = mark.index() >= 0 && frame.diagram().id(mark.index()) == lens.vertexId();
        if (mark.ring() > 0 || selected) {
            Colour ring = (selected ? palette.accent() : palette.glow()).faded(0.65 * mark.opacity());
            sketch.add(new Shape.Disc(x, y, r + 7 * look.unit(), ring, Pen.NONE));
        }
        Pen rim = Pen.solid(palette.ink().faded(0.85 * opacity), Math.min(1.6 * look.unit(), 0.3 * r));
        if (mark.index() == frame.diagram().terminal()) {
            sketch.add(new Shape.Box(x - r, y - r, 2 * r, 2 * r, 0, palette.paper(), rim));
        } else if (r > 2.6 * look.unit()) {
            sketch.add(new Shape.Disc(x, y, r, palette.paper().faded(mark.opacity()), rim));
        } else if (r > 0.8 * look.unit()) {
            sketch.add(new Shape.Disc(x, y, r, palette.ink().faded(0.45 * opacity), Pen.NONE));
        }
        occupancy.take(new Rectangle2D.Double(x - r, y - r, 2 * r, 2 * r));
    }

    /** The edge whose label is at this point, or -1. */
    public int labelAt(double x, double y) {
        return labels.stream()
                .filter(label -> label.area().contains(x, y))
                .mapToInt(label -> Math.max(-1, label.mark().edge()))
                .findFirst()
                .orElse(-1);
    }

    public boolean isLabelled(int edge) {
        return edge >= 0 && labels.stream().anyMatch(label -> label.mark().edge() == edge);
    }

    /** The edge at or near this point, or -1. */
    public int edgeAt(double x, double y) {
        int nearest = labelAt(x, y);
        double least = nearest >= 0 ? Double.NEGATIVE_INFINITY : 6;
        for (EdgePath path : paths) {
            if (path.mark().edge() >= 0 && path.touches(x - 12, y - 12, x + 12, y + 12)) {
                double distance = path.distanceTo(x, y) - style.width(path.mark()) / 2;
                if (distance < least) {
                    least = distance;
                    nearest = path.mark().edge();
                }
            }
        }
        return nearest;
    }

    /** The vertex at this point, or -1. */
    public int vertexAt(double x, double y) {
        for (VertexMark mark : vertices) {
            double[] at = view.pointOf(mark.x(), mark.level());
            if (Math.abs(at[1] - y) < 40 && Math.hypot(at[0] - x, at[1] - y) <= radiusOf(mark) + 2) {
                return mark.index();
            }
        }
        return -1;
    }

    /** The centre of a vertex of the frame, as x and y. */
    public double[] placeOf(int vertex) {
        return view.pointOf(
                frame.layout().x(frame.diagram().id(vertex)), frame.diagram().level(vertex));
    }

    /** Whether edges are far enough apart for a press to mean one of them. */
    public boolean isRoomy() {
        return detail > 0.5;
    }

    /** The middle of an edge of the frame, as x and y, even when it is out of view. */
    public double[] middleOf(int edge) {
        if (resting.isEmpty()) {
            Scene.of(frame, Lens.PLAIN).edges().forEach(mark -> resting.put(mark.edge(), mark));
        }
        EdgePath path = EdgePath.of(Objects.requireNonNull(resting.get(edge)), view);
        return new double[] {path.x(0.5), path.y(0.5)};
    }
}
