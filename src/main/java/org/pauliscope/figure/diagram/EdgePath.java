package org.pauliscope.figure.diagram;

import java.awt.geom.Line2D;
import org.pauliscope.figure.diagram.Scene.EdgeMark;

/** An edge's Bézier curve in pixels. */
record EdgePath(EdgeMark mark, double[] points) {
    static EdgePath of(EdgeMark mark, Viewport view) {
        return new EdgePath(mark, points(mark.level(), mark.fromX(), mark.toX(), mark.bend(), view));
    }

    static double[] points(int level, double fromX, double toX, double bend, Viewport view) {
        double x0 = view.x(fromX);
        double x1 = view.x(toX);
        double y0 = view.y(level);
        double dy = view.scaleY();
        double lean = 0.22 * (x1 - x0);
        // A curve's middle moves by three quarters of what its control points do.
        double bow = bend * Math.max(view.scaleX(), Math.min(24, dy / 2)) / 0.75;
        // Edges that lie flat can only part upwards and downwards.
        double lift = Math.max(-0.2 * dy, Math.min(0.2 * dy, bow * (x0 - x1) / Math.hypot(x1 - x0, dy)));
        double drop = (bend == 0 ? 0.42 : 0.2) * dy;
        return new double[] {
            x0, y0, x0 + lean + bow, y0 + drop + lift, x1 - lean + bow, y0 + dy - drop + lift, x1, y0 + dy
        };
    }

    double x(double t) {
        return at(points, t, 0);
    }

    double y(double t) {
        return at(points, t, 1);
    }

    static double at(double[] points, double t, int axis) {
        double s = 1 - t;
        return s * s * (s * points[axis] + 3 * t * points[2 + axis])
                + t * t * (3 * s * points[4 + axis] + t * points[6 + axis]);
    }

    boolean touches(double left, double top, double right, double bottom) {
        return points[7] >= top
                && points[1] <= bottom
                && Math.max(Math.max(points[0], points[2]), Math.max(points[4], points[6])) >= left
                && Math.min(Math.min(points[0], points[2]), Math.min(points[4], points[6])) <= right;
    }

    double distanceTo(double x, double y) {
        int pieces = 12;
        double nearest = Double.POSITIVE_INFINITY;
        for (double i = 0; i < pieces; i++) {
            double from = i / pieces;
            double to = (i + 1) / pieces;
            nearest = Math.min(nearest, Line2D.ptSegDist(x(from), y(from), x(to), y(to), x, y));
        }
        return nearest;
    }
}
