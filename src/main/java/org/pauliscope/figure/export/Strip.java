package org.pauliscope.figure.export;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.Stage;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.figure.diagram.Storyboard;

/** The stages of a construction in rows. A stage that changed nothing is left out, and a line below says so. */
@API(status = INTERNAL)
public final class Strip {
    private record Cell(String title, Frame frame) {}

    private static final double HEADER = 30;
    private static final double FOOTNOTE = 20;

    private static final double NAMED_FROM = 260;

    private static final double WIDEST_ROW = 2800;
    private static final List<Stage> STAGES =
            List.of(Stage.INITIAL, Stage.NORMALISED, Stage.MERGED, Stage.IDENTITIES_REMOVED, Stage.FINAL);
    private static final List<String> TITLES =
            List.of("Initial", "Normalised", "Merged", "Identities removed", "Final");

    private final List<Cell> cells = new ArrayList<>();
    private final List<String> idle = new ArrayList<>();
    private final Frame tree;
    private final double cellWidth;
    private final double cellHeight;

    /** It ends on {@code last}, which may be the user's edit. */
    public Strip(Storyboard story, Frame last, boolean withList, boolean sideways) {
        tree = story.stageFrame(Stage.INITIAL);
        if (withList) {
            cells.add(new Cell("Reduced", story.stageFrame(Stage.REDUCED)));
        }
        for (Stage stage : STAGES) {
            Frame frame = stage == Stage.FINAL ? last : story.stageFrame(stage);
            String title = TITLES.get(STAGES.indexOf(stage))
                    + (frame.diagram().isSameAs(story.construction().after(stage)) ? "" : ", edited");
            if (stage == Stage.INITIAL
                    || !frame.diagram()
                            .isSameAs(cells.get(cells.size() - 1).frame().diagram())) {
                cells.add(new Cell(title, frame));
            } else if (stage == Stage.FINAL) {
                Cell same = cells.remove(cells.size() - 1);
                cells.add(new Cell(same.title() + ", and final", same.frame()));
            } else {
                idle.add("“" + stage.title() + "”");
            }
        }
        Figure.Size natural = Figure.naturalSize(last, FigureFormat.PNG, sideways);
        cellWidth = Math.min(900, 1.1 * natural.width());
        cellHeight = natural.height() + HEADER;
    }

    /** The frame that has the most to explain in a legend. */
    public Frame keyed() {
        return tree;
    }

    /** Fills in whichever side is not given, with as many panels to a row as stay readable. */
    public Figure.Size size(@Nullable Double width, @Nullable Double height, double unit) {
        int most = (int) Math.max(1, width == null ? WIDEST_ROW / cellWidth : width / (0.36 * cellWidth * unit));
        int rows = height != null && width == null
                ? (int) Math.max(1, Math.min(cells.size(), height / (0.8 * cellHeight * unit)))
                : perLine(most);
        double across = Objects.requireNonNullElse(width, Math.rint(perLine(rows) * cellWidth));
        double shrink = Math.max(0.7 * unit, Math.min(1, across / (perLine(rows) * cellWidth)));
        return new Figure.Size(
                across, Objects.requireNonNullElse(height, Math.rint(rows * cellHeight * shrink + FOOTNOTE * unit)));
    }

    private int perLine(int lines) {
        return (cells.size() + lines - 1) / lines;
    }

    /** Returns the size of the labels. */
    public double draw(Sketch sketch, Camera camera, Lens lens, Look look, double width, double height) {
        double usable = height - (idle.isEmpty() ? 0 : FOOTNOTE * look.unit());
        int columns = IntStream.rangeClosed(1, cells.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        count -> Math.min(width / count / cellWidth, usable / perLine(count) / cellHeight)))
                .orElseThrow();
        double wide = width / columns;
        double high = usable / perLine(columns);
        double header = Math.min(high / 3, HEADER * look.unit());
        // A narrow panel needs the room of the levels' names for its labels.
        boolean named = look.labels() && (look.sideways() ? 2 * high : wide) >= NAMED_FROM * look.unit();
        List<Panel> panels = Panel.agreeing(
                look,
                agreed -> cells.stream()
                        .map(cell -> Panel.of(
                                cell.frame(), cell.frame(), 1, camera, lens, agreed, wide, high - header, named))
                        .toList());
        for (int i = 0; i < cells.size(); i++) {
            int row = i / columns;
            double left = (i % columns + (columns - Math.min(columns, cells.size() - row * columns)) / 2.0) * wide;
            Panel.heading(
                    sketch,
                    "(" + (char) ('a' + i) + ") " + cells.get(i).title(),
                    left + wide / 2,
                    row * high + 0.65 * header,
                    wide,
                    look);
            sketch.add(new Shape.Inset(left, row * high + header, panels.get(i).drawing()));
        }
        if (!idle.isEmpty()) {
            String note = String.join(" and ", idle) + " changed nothing here.";
            sketch.text(
                    width / 2,
                    (usable + height) / 2,
                    note,
                    Math.min(11.5 * look.unit(), 0.94 * width / Typeface.REGULAR.width(note, 1)),
                    Anchor.MIDDLE,
                    look.palette().muted());
        }
        return panels.stream().mapToDouble(Panel::labelSize).min().orElseThrow();
    }
}
