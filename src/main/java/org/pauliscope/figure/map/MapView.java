package org.pauliscope.figure.map;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.Look;

/**
 * Where the parts of a map lie, from the left: the shares, the cells, the ribbons and the column of the variance. Zooming
 * makes the rows taller, and the cells wider until their letters fit.
 */
@API(status = INTERNAL)
public final class MapView {
    private static final double SHARES = 46;
    private static final double WIDEST_CELL = 64;
    private static final double LETTERED_CELL = 16;
    private static final double MOST_ZOOM = 2000;

    final double width;
    final double height;

    /** The look's, unless the panel is too small for it. */
    final double unit;

    final double top;
    final double bottom;
    final double cellsLeft;
    final double cellsRight;
    final double partsLeft;
    final double partsRight;
    final double cellWidth;

    private final int qubits;
    private final Look look;
    private final boolean withParts;
    private final double zoom;

    /** How far the rows, and the cells, have been moved out of view. */
    private final double above;

    private final double before;

    public MapView(int qubits, Camera camera, Look look, boolean withParts, double width, double height) {
        this.qubits = qubits;
        this.look = look;
        this.withParts = withParts;
        this.width = width;
        this.height = height;
        unit = Math.min(look.unit(), Math.min(width / 260, height / 160));
        top = unit * (!look.labels() ? 6 : look.names().orbitals().isEmpty() ? 44 : 57);
        bottom = height - 6 * unit;
        double margin = (look.labels() ? SHARES : 8) * unit;
        double room = width - margin - 8 * unit;
        double parts = withParts
                ? Math.min(200 * unit, Math.max(0.2 * room, Math.min(0.28 * room, 58 * unit + 7 * unit * qubits)))
                : 0;
        double ribbons = withParts ? Math.min(130 * unit, 0.13 * room) : 0;
        double cells = Math.min(room - parts - ribbons, qubits * WIDEST_CELL * unit);
        cellsLeft = Math.rint(margin + (room - parts - ribbons - cells) / 2);
        cellsRight = cellsLeft + cells;
        partsLeft = cellsRight + ribbons;
        partsRight = partsLeft + parts;
        zoom = Math.max(1, Math.min(MOST_ZOOM, camera.zoom()));
        cellWidth = Math.min(zoom * cells / qubits, Math.max(cells / qubits, LETTERED_CELL * unit));
        above = hidden(camera.down(), rowsHeight(), bottom - top);
        before = hidden(camera.across(), qubits * cellWidth, cells);
    }

    private static double hidden(double centre, double whole, double shown) {
        return Math.max(0, Math.min(whole - shown, centre * whole - shown / 2));
    }

    public boolean showsParts() {
        return withParts;
    }

    /** Of all the rows together, in view or not. */
    public double rowsHeight() {
        return zoom * (bottom - top);
    }

    /** Where the rows reach once they add up to this share. */
    double y(double share) {
        return top - above + share * rowsHeight();
    }

    double x(int qubit) {
        return cellsLeft - before + qubit * cellWidth;
    }

    /** The qubit whose cells are at this x, or the nearest that is in view. */
    public int qubitAt(double x) {
        return (int) Math.max(
                0, Math.min(qubits - 1, (Math.max(cellsLeft, Math.min(cellsRight, x)) - x(0)) / cellWidth));
    }

    /** Whether this x is on the rows' own side, and not on that of their variance. */
    public boolean isOnRows(double x) {
        return x <= cellsRight;
    }

    public Camera pannedBy(double dx, double dy) {
        return new Camera(
                zoom,
                Math.max(0, Math.min(1, (before - dx + (cellsRight - cellsLeft) / 2) / (qubits * cellWidth))),
                Math.max(0, Math.min(1, (above - dy + (bottom - top) / 2) / rowsHeight())));
    }

    /** Zooms while the point under (x, y) stays there. */
    public Camera zoomedAt(double factor, double x, double y) {
        if (zoom * factor <= 1.001) {
            return Camera.FIT;
        }
        MapView zoomed = new MapView(qubits, new Camera(zoom * factor, 0.5, 0.5), look, withParts, width, height);
        double within = Math.max(cellsLeft, Math.min(cellsRight, x));
        return zoomed.pannedBy(
                within - zoomed.x(0) - (within - x(0)) * zoomed.cellWidth / cellWidth,
                y - zoomed.y((y - y(0)) / rowsHeight()));
    }
}
