package org.pauliscope.figure.map;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.pauli.PauliString;

/** A map as it is seen: its drawing, and what lies under a point. The lens lights the rows of the paths that it would light. */
@API(status = INTERNAL)
public final class MapPicture {
    /** In pixels. Thinner neighbours are drawn together. */
    private static final double THINNEST = 3;

    private static final double THINNEST_LIT = 2;

    private static final double FADED = 0.2;

    /** One row is marked by its outline, so the others need not give way as far. */
    private static final double BEHIND_ONE = 0.6;

    private final BasisMap map;
    private final MapView view;
    private final Look look;
    private final List<Band> rows;
    private final Sketch sketch = new Sketch();
    private final Cells cells;
    private final PartsColumn parts;
    private final Drawing drawing;

    /** {@code pointed} is the basis under the pointer. */
    public MapPicture(BasisMap map, MapView view, Lens lens, @Nullable PauliString pointed, Look look) {
        this.map = map;
        this.view = view;
        this.look = look;
        rows = Band.of(map);
        cells = new Cells(sketch, map, view, look);
        parts = new PartsColumn(sketch, view, look);
        PauliString term =
                lens.term() != null && lens.term().length() == map.diagram().qubits() ? lens.term() : null;
        boolean lights = term != null || lens.vertexId() >= 0;
        List<Band> lit = lights ? lit(term, map.diagram().vertexWithId(lens.vertexId())) : List.of();
        boolean one = lit.size() == 1 && !lit.get(0).isRest();
        List<Band> bands = Band.pooled(rows, THINNEST / view.rowsHeight());
        for (int i = 0; i < bands.size(); i++) {
            draw(bands.get(i), i % 2 == 1, !lights ? 1 : one ? BEHIND_ONE : FADED, 0);
        }
        double reached = Double.NEGATIVE_INFINITY;
        for (Band band : lit) {
            // Of many thin rows on one line of pixels, the first stands for all.
            if (view.y(band.before() + band.share()) > reached || band.part() * view.rowsHeight() > 1) {
                draw(band, true, 1, THINNEST_LIT);
                reached = view.y(band.before()) + THINNEST_LIT;
            }
        }
        rows.stream()
                .filter(row -> !row.isRest() && (row.basis().equals(pointed) || (one && row.equals(lit.get(0)))))
                .forEach(this::outline);
        if (look.labels()) {
            bands.forEach(this::drawShare);
            Map<PauliString, Double> coefficients = term == null ? Map.of() : map.coefficientsOf(term);
            MapFurniture.drawHeadings(sketch, map, term, coefficients.values(), view, look);
            Callouts callouts = new Callouts(sketch, view, look);
            if (term != null) {
                callouts.drawCoefficients(lit, coefficients);
            } else if (view.showsParts() && !lights) {
                callouts.drawLargestParts(rows);
            }
        }
        drawing = sketch.finish(view.width, view.height, look.background());
    }

    private List<Band> lit(@Nullable PauliString term, int vertex) {
        Diagram diagram = map.diagram();
        if (term == null && vertex < 0) {
            return rows;
        }
        List<Band> lit = rows.stream()
                .filter(row -> !row.isRest())
                .filter(row -> term != null
                        ? row.basis().isCompatibleWith(term)
                        : vertex == 0
                                || Arrays.stream(Walks.spelling(diagram, row.basis()))
                                        .anyMatch(edge -> diagram.target(edge) == vertex))
                .collect(Collectors.toCollection(ArrayList::new));
        double all = map.rest() == null
                ? 0
                : Arrays.stream(term != null ? Walks.flowCovering(diagram, term) : Walks.flowVia(diagram, vertex), 0, 4)
                        .sum();
        if (all > (1 + 1e-9) * lit.stream().mapToDouble(Band::share).sum()) {
            lit.add(rows.get(rows.size() - 1));
        }
        return lit;
    }

    private void draw(Band band, boolean odd, double strength, double leastHeight) {
        double top = view.y(band.before());
        double height = band.share() * view.rowsHeight();
        if (view.showsParts() && map.hasParts()) {
            double emphasis = (map.isStale() ? 0.5 : 1) * (leastHeight > 0 ? 1.5 : strength);
            parts.drawRibbon(band, odd, emphasis);
            parts.drawPart(band, emphasis);
        }
        if (top + height >= view.top && top <= view.bottom) {
            double seam = band.isRest() && top > view.top ? Math.min(3 * view.unit, 0.2 * height) : 0;
            cells.draw(
                    band,
                    top + seam,
                    top
                            + Math.max(
                                    leastHeight,
                                    height
                                            - (height >= THINNEST && band.rows().size() == 1
                                                    ? Math.min(1, 0.15 * height)
                                                    : 0)),
                    strength);
        }
    }

    private void outline(Band row) {
        outline(view.cellsLeft, view.cellsRight, row.before(), row.share());
        if (view.showsParts() && map.hasParts()) {
            outline(view.partsLeft, view.partsRight, row.partBefore(), row.part());
        }
    }

    private void outline(double left, double right, double before, double size) {
        double top = Math.max(view.top, view.y(before)) - 1;
        double bottom = Math.min(view.bottom, view.y(before + size)) + 0.5;
        if (bottom > top) {
            sketch.add(new Shape.Box(
                    left - 1,
                    top,
                    right - left + 2,
                    bottom - top,
                    1,
                    Colour.NONE,
                    Pen.solid(look.palette().ink(), 1.5)));
        }
    }

    private void drawShare(Band band) {
        double top = Math.max(view.top, view.y(band.before()));
        double height = Math.min(view.bottom, view.y(band.before() + band.share())) - top;
        double size = Math.min(12 * view.unit, 0.95 * height);
        double x = view.cellsLeft - 5 * view.unit;
        if (size < 8 * view.unit) {
            return;
        }
        double y = top + height / 2;
        if (band.isRest() && height > 3 * size) {
            sketch.text(
                    x,
                    y - 0.6 * size,
                    map.rows().isEmpty() ? "all" : "rest",
                    size,
                    Anchor.END,
                    look.palette().muted());
            y += 0.6 * size;
        }
        String share = band.share() < 0.001 ? Numbers.trimmed(band.share()) : Numbers.percent(band.share());
        sketch.text(
                x,
                y,
                share,
                Math.min(size, 40 * view.unit / Typeface.REGULAR.width(share, 1)),
                Anchor.END,
                look.palette().ink());
    }

    public Drawing drawing() {
        return drawing;
    }

    public BasisMap map() {
        return map;
    }

    public MapView view() {
        return view;
    }

    /** Each row by itself, and then any rest. */
    public List<Band> rows() {
        return rows;
    }

    /** The row whose share, cells, ribbon or part is at this point. */
    public Optional<Band> rowAt(double x, double y) {
        if (y < view.top
                || y > view.bottom
                || x < view.cellsLeft - 46 * view.unit
                || x > view.partsRight
                || (!view.isOnRows(x) && !map.hasParts())) {
            return Optional.empty();
        }
        double t = view.isOnRows(x) ? 0 : Math.min(1, (x - view.cellsRight) / (view.partsLeft - view.cellsRight));
        double along = PartsColumn.eased(t);
        return rows.stream()
                .filter(row -> y
                        <= view.y((1 - along) * (row.before() + row.share()) + along * (row.partBefore() + row.part())))
                .findFirst();
    }

    /** The middle of a row's cells, as x and y, even when it is out of view. */
    public double[] middleOf(Band row) {
        return new double[] {(view.cellsLeft + view.cellsRight) / 2, view.y(row.before() + row.share() / 2)};
    }
}
