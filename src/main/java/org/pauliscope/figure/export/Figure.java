package org.pauliscope.figure.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.BitSet;
import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.DiagramBuilder;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.Extent;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Furniture;
import org.pauliscope.figure.diagram.Layout;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.task.InputException;

/**
 * A figure to export: one frame, or with {@code strip} every stage of the story side by side, ending on that frame.
 *
 * @param story absent for a method that has no construction
 * @param size in pixels at 96 DPI
 */
public record Figure(
        String title,
        Frame frame,
        @Nullable Storyboard story,
        boolean strip,
        Camera camera,
        Lens lens,
        Look look,
        boolean legend,
        Size size,
        FigureContent content) {

    public Figure(
            String title,
            Frame frame,
            @Nullable Storyboard story,
            boolean strip,
            Camera camera,
            Lens lens,
            Look look,
            boolean legend,
            Size size) {
        this(title, frame, story, strip, camera, lens, look, legend, size, FigureContent.NONE);
    }

    private static final int USUAL_PANELS = 5;

    public record Size(double width, double height) {
        public Size {
            if (!(width >= 100 && height >= 100 && width <= 100_000 && height <= 100_000)) {
                throw new InputException("A figure's width and height must lie between 100 and 100,000.");
            }
        }
    }

    /** A size at which a frame, or a strip that ends on it, reads well. */
    public static Size naturalSize(Frame frame, boolean strip, FigureFormat format) {
        Extent extent = frame.extent();
        if (format == FigureFormat.HTML) {
            // Narrow, since a phone shrinks it to its own width.
            return extent.levels() <= 6 && extent.width() <= 6
                    ? new Size(470, 440)
                    : extent.levels() <= 8 && extent.width() <= 14 ? new Size(820, 540) : new Size(940, 600);
        }
        if (format == FigureFormat.GIF) {
            return extent.levels() <= 8 && extent.width() <= 12 ? new Size(720, 500) : new Size(1100, 760);
        }
        double height = frame.list() != null
                ? 520
                : Math.min(2400, 80 + Math.rint(extent.height()) * (extent.levels() <= 8 ? 88 : 56));
        double width = frame.list() != null ? 640 : Math.max(340, Math.min(1800, 80 + 120 * extent.width()));
        return strip
                ? new Size(Math.round(USUAL_PANELS * Math.min(800, 1.1 * width)), height + 30)
                : new Size(Math.round(width), height);
    }

    /** From left to right, a level must be as long as a label, and vertices can lie closer together. */
    @API(status = INTERNAL)
    public static Size naturalSize(Frame frame, FigureFormat format, boolean sideways) {
        Extent extent = frame.extent();
        return !sideways || format.plays() || frame.list() != null
                ? naturalSize(frame, false, format)
                : new Size(
                        Math.max(340, Math.min(2400, 60 + 130 * Math.rint(extent.height()))),
                        Math.max(220, Math.min(1100, 90 + Math.rint(70 * extent.width()))));
    }

    /** A frame cut down to the paths that a lens leaves lit, laid out afresh. */
    public static Frame focusedPart(Frame frame, Lens lens) {
        Diagram diagram = frame.diagram();
        BitSet lit = lens.litEdges(diagram);
        if (frame.list() != null || lit.isEmpty()) {
            return frame;
        }
        DiagramBuilder builder = new DiagramBuilder(diagram.qubits());
        for (int v = 0; v < diagram.vertexCount(); v++) {
            if (v == diagram.terminal() || !lit.get(4 * v, 4 * v + 4).isEmpty()) {
                builder.vertex(diagram.id(v), diagram.level(v));
            }
            for (int edge : diagram.edgesFrom(v)) {
                if (lit.get(edge)) {
                    builder.edge(
                            diagram.id(v),
                            Diagram.letter(edge),
                            diagram.id(diagram.target(edge)),
                            diagram.weight(edge),
                            diagram.isVirtual(edge));
                }
            }
        }
        Diagram part = builder.build();
        return Frame.of(part, Layout.of(part));
    }

    @API(status = INTERNAL)
    public Figure with(Size other) {
        return new Figure(title, frame, story, strip, camera, lens, look, legend, other, content);
    }

    @API(status = INTERNAL)
    public Figure with(PageScores scores) {
        return new Figure(title, frame, story, strip, camera, lens, look, legend, size, new FigureContent.Page(scores));
    }

    public Drawing drawing() {
        return whole().drawing();
    }

    /** The one size of all the edges' labels; infinite if there are none. */
    @API(status = INTERNAL)
    public double labelSize() {
        return whole().labelSize();
    }

    /** Of the row of keys at the foot; 0 without one. */
    double legendHeight() {
        return legend ? Furniture.LEGEND_HEIGHT * look.unit() : 0;
    }

    private Panel whole() {
        if (content instanceof FigureContent.Maps maps) {
            return new Panel(MapFigure.of(maps.sheets(), this), Double.POSITIVE_INFINITY);
        }
        double height = Math.max(1, size.height() - legendHeight());
        Sketch sketch = new Sketch();
        Frame keyed = frame;
        double labelSize;
        if (strip) {
            Strip stages = new Strip(
                    Animation.storyOf(story), frame, content instanceof FigureContent.ReducedList, look.sideways());
            labelSize = stages.draw(sketch, camera, lens, look, size.width(), height);
            keyed = stages.keyed();
        } else if (content instanceof FigureContent.Beside other) {
            labelSize = drawPair(sketch, other, height);
        } else {
            Panel only = Panel.of(frame, camera, lens, look, size.width(), height);
            sketch.add(new Shape.Inset(0, 0, only.drawing()));
            labelSize = only.labelSize();
        }
        if (legend) {
            sketch.add(new Shape.Inset(0, height, Furniture.legend(keyed, lens, look, size.width())));
        }
        return new Panel(sketch.finish(size.width(), size.height(), look.background()), labelSize);
    }

    private double drawPair(Sketch sketch, FigureContent.Beside other, double height) {
        double width = size.width() / 2;
        double header = Panel.headingHeight(other.heading(), look);
        List<Panel> panels = Panel.agreeing(
                look,
                agreed -> List.of(
                        Panel.of(frame, camera, lens, agreed, width, height - header),
                        Panel.of(
                                other.frame(),
                                camera,
                                other.lens(),
                                agreed.with(other.names()),
                                width,
                                height - header)));
        for (int side = 0; side < 2; side++) {
            String heading = side == 0 ? other.ownHeading() : other.heading();
            Panel.heading(sketch, heading, (side + 0.5) * width, 19.5 * look.unit(), width, look);
            sketch.add(new Shape.Inset(side * width, header, panels.get(side).drawing()));
        }
        return Math.min(panels.get(0).labelSize(), panels.get(1).labelSize());
    }
}
