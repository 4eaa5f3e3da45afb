package org.pauliscope.figure.export;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.Stage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.DiagramBuilder;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.Extent;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Furniture;
import org.pauliscope.figure.diagram.Layout;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.figure.export.internal.Companions;
import org.pauliscope.figure.export.internal.Panel;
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

    public record Size(double width, double height) {
        public Size {
            if (!(width >= 100 && height >= 100 && width <= 100_000 && height <= 100_000)) {
                throw new InputException("A figure's width and height must lie between 100 and 100,000.");
            }
        }
    }

    private static final List<Stage> STRIP =
            List.of(Stage.INITIAL, Stage.NORMALISED, Stage.MERGED, Stage.IDENTITIES_REMOVED, Stage.FINAL);
    private static final List<String> STRIP_TITLES =
            List.of("Initial", "Normalised", "Merged", "Identities removed", "Final");

    /** A size at which a frame, or a strip that ends on it, reads well. */
    public static Size naturalSize(Frame frame, boolean strip, FigureFormat format) {
        Extent extent = frame.extent();
        if (format == FigureFormat.GIF) {
            return extent.levels() <= 8 && extent.width() <= 12 ? new Size(720, 500) : new Size(1100, 760);
        }
        double height =
                frame.list() != null ? 520 : Math.min(2400, 80 + extent.levels() * (extent.levels() <= 8 ? 88 : 56));
        double width = frame.list() != null ? 640 : Math.max(340, Math.min(1800, 80 + 120 * extent.width()));
        return strip
                ? new Size(Math.round(STRIP.size() * Math.min(800, 1.1 * width)), height + 30)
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
            keyed = drawStrip(sketch, height);
        } else if (companions instanceof Companions.Beside other) {
            drawPair(sketch, other, height);
        } else {
            sketch.add(new Shape.Inset(0, 0, panel(frame, frame, 1, size.width(), height)));
        }
        if (legend) {
            sketch.add(new Shape.Inset(0, height, Furniture.legend(keyed, lens, look, size.width())));
        }
        return sketch.finish(size.width(), size.height(), look.background());
    }

    private void drawPair(Sketch sketch, Companions.Beside other, double height) {
        double width = size.width() / 2;
        double header = 30 * look.unit();
        Look otherLook = new Look(look.palette(), look.transparent(), look.labels(), look.unit(), other.names());
        List<Drawing> panels = List.of(
                panel(frame, frame, 1, width, height - header),
                Panel.of(other.frame(), other.frame(), 1, camera, other.lens(), otherLook, width, height - header));
        for (int side = 0; side < 2; side++) {
            String heading = side == 0 ? other.ownHeading() : other.heading();
            double type = Math.min(14 * look.unit(), 0.94 * width / Typeface.BOLD.width(heading, 1));
            sketch.bold(
                    (side + 0.5) * width,
                    0.65 * header,
                    heading,
                    type,
                    Anchor.MIDDLE,
                    look.palette().ink());
            sketch.add(new Shape.Inset(side * width, header, panels.get(side)));
        }
    }

    /** Returns the frame that has the most to explain in a legend. */
    private Frame drawStrip(Sketch sketch, double height) {
        Storyboard stages = requireStory();
        double width = size.width() / STRIP.size();
        double header = 30 * look.unit();
        for (int i = 0; i < STRIP.size(); i++) {
            Frame shown = STRIP.get(i) == Stage.FINAL ? frame : stages.stageFrame(STRIP.get(i));
            String name = "(" + (char) ('a' + i) + ") " + STRIP_TITLES.get(i)
                    + (shown.diagram().isSameAs(stages.construction().after(STRIP.get(i))) ? "" : ", reweighted");
            sketch.bold(
                    (i + 0.5) * width,
                    0.65 * header,
                    name,
                    14 * look.unit(),
                    Anchor.MIDDLE,
                    look.palette().ink());
            sketch.add(new Shape.Inset(i * width, header, panel(shown, shown, 1, width, height - header)));
        }
        return stages.stageFrame(Stage.INITIAL);
    }

    Storyboard requireStory() {
        if (story == null) {
            throw new InputException("This method's diagram is not built in stages. Choose one of the dd methods.");
        }
        return story;
    }

    Drawing panel(Frame previous, Frame shown, double t, double width, double height) {
        return Panel.of(previous, shown, t, camera, lens, look, width, height);
    }
}
