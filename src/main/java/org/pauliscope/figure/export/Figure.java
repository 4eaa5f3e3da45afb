package org.pauliscope.figure.export;

import java.util.BitSet;
import java.util.List;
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
        Companions companions) {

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
        this(title, frame, story, strip, camera, lens, look, legend, size, Companions.NONE);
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

    public Drawing drawing() {
        double height = size.height() - (legend ? Furniture.LEGEND_HEIGHT * look.unit() : 0);
        Sketch sketch = new Sketch();
        Frame keyed = frame;
        if (strip) {
            Strip stages = new Strip(Animation.storyOf(story), frame, companions instanceof Companions.ReducedList);
            stages.draw(sketch, camera, lens, look, size.width(), height);
            keyed = stages.keyed();
        } else if (companions instanceof Companions.Beside other) {
            drawPair(sketch, other, height);
        } else {
            sketch.add(new Shape.Inset(0, 0, Panel.of(frame, frame, 1, camera, lens, look, size.width(), height)));
        }
        if (legend) {
            sketch.add(new Shape.Inset(0, height, Furniture.legend(keyed, lens, look, size.width())));
        }
        return sketch.finish(size.width(), size.height(), look.background());
    }

    private void drawPair(Sketch sketch, Companions.Beside other, double height) {
        double width = size.width() / 2;
        double header = (other.heading().contains("\n") ? 45 : 30) * look.unit();
        Look otherLook = new Look(look.palette(), look.transparent(), look.labels(), look.unit(), other.names());
        List<Drawing> panels = List.of(
                Panel.of(frame, frame, 1, camera, lens, look, width, height - header),
                Panel.of(other.frame(), other.frame(), 1, camera, other.lens(), otherLook, width, height - header));
        for (int side = 0; side < 2; side++) {
            String heading = side == 0 ? other.ownHeading() : other.heading();
            Panel.heading(sketch, heading, (side + 0.5) * width, 19.5 * look.unit(), width, look);
            sketch.add(new Shape.Inset(side * width, header, panels.get(side)));
        }
    }
}
