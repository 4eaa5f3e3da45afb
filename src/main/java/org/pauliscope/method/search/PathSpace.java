package org.pauliscope.method.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;

/** The bases that a diagram can draw, as letter codes. Not safe to share between threads. */
final class PathSpace {
    private final Diagram diagram;
    private final int[] visitedIn;
    private int visit;

    /** Vertices visited so far. */
    long work;

    PathSpace(Diagram diagram) {
        this.diagram = diagram;
        visitedIn = new int[diagram.vertexCount()];
    }

    /** Every basis. A letter that nothing asks for becomes Z, which needs no rotation. */
    static PathSpace all(int qubits) {
        double[][] odds = new double[qubits][];
        Arrays.setAll(odds, k -> new double[] {0.25, 0.25, 0.5});
        return new PathSpace(Diagram.product(odds));
    }

    /** Whether the basis is still a path with letter k replaced. */
    boolean allows(byte[] basis, int k, int code) {
        int vertex = 0;
        for (int level = 0; level < basis.length; level++) {
            int edge = 4 * vertex + (level == k ? code : basis[level]);
            if (!(diagram.weight(edge) > 0)) {
                return false;
            }
            vertex = diagram.target(edge);
        }
        return true;
    }

    /** A path with the required letters (0 leaves one free) that keeps the preferred ones where it can, if any. */
    byte @Nullable [] through(byte[] required, byte[] preferred) {
        visit++;
        byte[] path = new byte[required.length];
        int[] vertices = new int[required.length + 1];
        int level = 0;
        while (level >= 0 && level < path.length) {
            work += 8;
            int code = nextLetter(vertices[level], required[level], preferred[level]);
            if (code == 0) {
                visitedIn[vertices[level--]] = visit;
            } else {
                path[level] = (byte) code;
                vertices[level + 1] = diagram.target(4 * vertices[level] + code);
                level++;
            }
        }
        return level < 0 ? null : path;
    }

    private int nextLetter(int vertex, int required, int preferred) {
        int best = 0;
        double bestRank = 0;
        for (int code = 3; code >= 1; code--) {
            double weight = diagram.weight(4 * vertex + code);
            double rank = code == preferred ? 2 : weight;
            if ((required == 0 || required == code)
                    && weight > 0
                    && rank > bestRank
                    && visitedIn[diagram.target(4 * vertex + code)] != visit) {
                best = code;
                bestRank = rank;
            }
        }
        return best;
    }
}
