package org.pauliscope.figure.chart;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.apiguardian.api.API;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;

/**
 * Vertices, edges and the variance along a construction. Every stage is equally wide, however many steps it has.
 *
 * @param now where the timeline stands
 */
@API(status = INTERNAL)
public record StageChart(List<Point> points, Point now) {
    /** {@code time} counts stages, and {@code variance} is NaN while it is not defined or not known. */
    public record Point(double time, double vertices, double edges, double variance) {}

    private static final List<String> STAGES = List.of("Reduce", "Initial", "Norm.", "Merge", "No I", "Floor", "Final");
    private static final double SIZE = 11;
    private static final double SIDE = 4;

    public Drawing draw(double width, double height, Palette palette, boolean withVariance) {
        Sketch sketch = new Sketch();
        double bottom = height - 16;
        double lane = bottom / (withVariance ? 2 : 1);
        for (int stage = 0; stage < STAGES.size(); stage++) {
            boolean current = stage == (int) Math.ceil(now.time()) - 1;
            sketch.text(
                    x(stage + 0.5, width),
                    height - 7,
                    STAGES.get(stage),
                    10.5,
                    Anchor.MIDDLE,
                    current ? palette.accent() : palette.muted());
            for (double top = 0; top < bottom - 1; top += lane) {
                sketch.box(
                        x(stage, width) + 1,
                        top + 18,
                        x(1, width) - SIDE - 2,
                        lane - 20,
                        2,
                        current ? palette.accent().faded(0.12) : palette.ink().faded(0.04));
            }
        }
        String vertices = Numbers.count(now.vertices(), "vertex", "vertices");
        sketch.bold(SIDE, 9, vertices, SIZE, Anchor.START, palette.ink());
        sketch.text(
                SIDE + 10 + Typeface.BOLD.width(vertices, SIZE),
                9,
                Numbers.count(now.edges(), "edge"),
                SIZE,
                Anchor.START,
                palette.muted());
        double most = points.stream()
                .mapToDouble(point -> Math.max(point.vertices(), point.edges()))
                .max()
                .orElse(1);
        trace(sketch, point -> point.edges() / most, palette.muted().faded(0.7), width, 0, lane);
        trace(sketch, point -> point.vertices() / most, palette.ink(), width, 0, lane);
        if (withVariance) {
            DoubleSummaryStatistics range = points.stream()
                    .mapToDouble(Point::variance)
                    .filter(Double::isFinite)
                    .summaryStatistics();
            boolean logarithmic = range.getMin() > 0 && range.getMax() > 30 * range.getMin();
            String text = Double.isNaN(now.variance())
                    ? now.time() < 3 ? "No variance until the weights are probabilities" : "variance …"
                    : "variance " + Numbers.brief(now.variance()) + (logarithmic ? " (log scale)" : "");
            sketch.bold(
                    SIDE,
                    lane + 9,
                    text,
                    SIZE,
                    Anchor.START,
                    Double.isNaN(now.variance()) ? palette.muted() : palette.accent());
            trace(
                    sketch,
                    point -> logarithmic
                            ? Math.log(point.variance() / range.getMin()) / Math.log(range.getMax() / range.getMin())
                            : point.variance() / Math.max(Double.MIN_NORMAL, range.getMax()),
                    palette.accent(),
                    width,
                    lane,
                    lane);
        }
        return sketch.finish(width, height, palette.paper());
    }

    private static double x(double time, double width) {
        return SIDE + (width - 2 * SIDE) * time / STAGES.size();
    }

    private void trace(
            Sketch sketch, ToDoubleFunction<Point> share, Colour colour, double width, double top, double lane) {
        ToDoubleFunction<Point> y =
                point -> top + lane - 6 - (lane - 29) * Math.max(0, Math.min(1, share.applyAsDouble(point)));
        double[] line = points.stream()
                .filter(point -> Double.isFinite(share.applyAsDouble(point)))
                .flatMapToDouble(point -> DoubleStream.of(x(point.time(), width), y.applyAsDouble(point)))
                .toArray();
        if (line.length > 2) {
            sketch.add(new Shape.Lines(line, Colour.NONE, Pen.solid(colour, 1.6)));
        }
        if (Double.isFinite(share.applyAsDouble(now))) {
            sketch.add(new Shape.Disc(x(now.time(), width), y.applyAsDouble(now), 3.5, colour, Pen.NONE));
        }
    }
}
