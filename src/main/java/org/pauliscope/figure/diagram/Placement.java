package org.pauliscope.figure.diagram;

import java.util.Arrays;
import java.util.List;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;

/** Gives ordered vertices coordinates. Edges pull like springs, likely ones harder, and likely vertices get room. */
final class Placement {
    private static final int SWEEPS = 24;

    /** Over this many levels, springs settle into long waves. */
    private static final int STRAIGHTENED_FROM = 26;

    private final Diagram diagram;
    private final int[][] levels;
    private final double[] stiffness;
    private final double[] room;
    private final double[] x;

    Placement(Diagram diagram, LevelOrder order) {
        this.diagram = diagram;
        levels = new int[diagram.qubits() + 1][];
        Arrays.setAll(levels, order::level);
        double[] flow = Walks.relativeFlow(diagram);
        int widest = Arrays.stream(levels).mapToInt(level -> level.length).max().orElse(1);
        double spotlight = Math.max(0, (widest - 12) / 7.0);
        stiffness = new double[flow.length];
        room = new double[diagram.vertexCount()];
        x = new double[room.length];
        Arrays.fill(room, 1);
        double[] reach = new double[room.length];
        for (int edge : diagram.edges()) {
            int source = Diagram.source(edge);
            int target = diagram.target(edge);
            // Everything meets at the two ends, so their edges say little about where a vertex belongs.
            stiffness[edge] = (source == 0 || target == diagram.terminal() ? 0.1 : 1)
                    * (1 + 4 * spotlight * Math.sqrt(flow[edge]));
            reach[source] += flow[edge];
            room[source] = Math.max(room[source], 1 + 2 * Math.abs(Scene.bend(diagram, edge)));
        }
        // The eye follows the likeliest path, so it pulls as hard as all the other edges of its level.
        for (Walks.Path likeliest : spotlight > 0 ? Walks.likeliest(diagram, 1) : List.<Walks.Path>of()) {
            for (int edge : Walks.spelling(diagram, likeliest.basis())) {
                int level = diagram.level(Diagram.source(edge));
                stiffness[edge] += Arrays.stream(
                                stiffness, 4 * diagram.firstVertex(level), 4 * diagram.firstVertex(level + 1))
                        .sum();
            }
        }
        for (int v = 0; v < room.length; v++) {
            // In a large diagram the narrow levels spread out, as they have the space.
            double spread = Math.sqrt(Math.max(1, (widest - 6.0) / levels[diagram.level(v)].length));
            room[v] = spread * room[v] + spotlight * Math.sqrt(reach[v]);
        }
        double[] wanted = new double[room.length];
        double[] pull = new double[room.length];
        Arrays.fill(pull, 1);
        for (int[] level : levels) {
            pack(level, wanted, pull);
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = 0; i < levels.length; i++) {
                relax(sweep % 2 == 0 ? i : levels.length - 1 - i, wanted, pull);
            }
        }
    }

    double[] positions() {
        return diagram.qubits() >= STRAIGHTENED_FROM ? Strands.straightened(diagram, levels, room, x) : x;
    }

    double[] room() {
        return room;
    }

    private void relax(int level, double[] wanted, double[] pull) {
        int first = diagram.firstVertex(level);
        int end = diagram.firstVertex(level + 1);
        Arrays.fill(wanted, first, end, 0);
        // A slight pull to the axis stops a long diagram from drifting sideways.
        Arrays.fill(pull, first, end, 0.004);
        for (int edge = 4 * diagram.firstVertex(Math.max(0, level - 1)); edge < 4 * end; edge++) {
            if (diagram.hasEdge(edge)) {
                boolean leaving = Diagram.source(edge) >= first;
                int own = leaving ? Diagram.source(edge) : diagram.target(edge);
                wanted[own] += stiffness[edge] * x[leaving ? diagram.target(edge) : Diagram.source(edge)];
                pull[own] += stiffness[edge];
            }
        }
        for (int v = first; v < end; v++) {
            wanted[v] /= pull[v];
        }
        pack(levels[level], wanted, pull);
    }

    /** The least-squares positions that keep order and room, by pooling adjacent violators. */
    private void pack(int[] level, double[] wanted, double[] pull) {
        double[] offset = new double[level.length];
        double[] poolAt = new double[level.length];
        double[] poolPull = new double[level.length];
        int[] poolStart = new int[level.length + 1];
        int pools = 0;
        for (int i = 0; i < level.length; i++) {
            offset[i] = i == 0 ? 0 : offset[i - 1] + (room[level[i - 1]] + room[level[i]]) / 2;
            poolAt[pools] = wanted[level[i]] - offset[i];
            poolPull[pools] = pull[level[i]];
            poolStart[pools] = i;
            for (; pools > 0 && poolAt[pools - 1] > poolAt[pools]; pools--) {
                double total = poolPull[pools - 1] + poolPull[pools];
                poolAt[pools - 1] += (poolAt[pools] - poolAt[pools - 1]) * poolPull[pools] / total;
                poolPull[pools - 1] = total;
            }
            pools++;
        }
        poolStart[pools] = level.length;
        for (int pool = 0; pool < pools; pool++) {
            for (int i = poolStart[pool]; i < poolStart[pool + 1]; i++) {
                x[level[i]] = poolAt[pool] + offset[i];
            }
        }
    }
}
