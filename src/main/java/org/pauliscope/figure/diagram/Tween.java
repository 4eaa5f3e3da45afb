package org.pauliscope.figure.diagram;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.diagram.Scene.EdgeMark;
import org.pauliscope.figure.diagram.Scene.VertexMark;

/**
 * The scene part of the way from one frame to another. A vertex that exists in only one of them slides to or from the
 * vertex that the same letters lead to in the other, which is how twins come together, even over a batch of steps.
 */
final class Tween {
    /** One frame, with each vertex's own number and its stand-in's number in the other frame, or -1. */
    private record Side(Diagram diagram, Scene scene, int[] same, int[] standIn) {
        static Side of(Frame frame, Diagram other, Lens lens) {
            Diagram diagram = frame.diagram();
            Map<Integer, Integer> otherById = new HashMap<>();
            for (int v = 0; v < other.vertexCount(); v++) {
                otherById.put(other.id(v), v);
            }
            int[] same = new int[diagram.vertexCount()];
            Arrays.setAll(same, v -> otherById.getOrDefault(diagram.id(v), -1));
            int[] standIn = same.clone();
            for (int edge : diagram.edges()) {
                int parent = standIn[Diagram.source(edge)];
                if (standIn[diagram.target(edge)] < 0 && parent >= 0) {
                    standIn[diagram.target(edge)] = successor(other, parent, edge & 3);
                }
            }
            return new Side(diagram, Scene.of(frame, lens), same, standIn);
        }

        /** An identity edge that has gone went to a sibling: the one with a new target, if any. */
        private static int successor(Diagram other, int vertex, int code) {
            int found = other.target(4 * vertex + code);
            for (int edge = 4 * vertex + 1;
                    code == 0 && other.target(4 * vertex) < 0 && edge < 4 * vertex + 4;
                    edge++) {
                found = Math.max(found, other.target(edge));
            }
            return found;
        }

        double xAt(int vertex, Side other, double away) {
            double own = scene.vertices().get(vertex).x();
            return standIn[vertex] < 0
                    ? own
                    : mix(own, other.scene.vertices().get(standIn[vertex]).x(), away);
        }

        int sameEdge(int edge, Side other) {
            int vertex = same[Diagram.source(edge)];
            return vertex >= 0 && other.diagram.hasEdge(4 * vertex + (edge & 3)) ? 4 * vertex + (edge & 3) : -1;
        }
    }

    private Tween() {}

    static Scene between(Frame from, Frame to, double t, Lens lens) {
        Side old = Side.of(from, to.diagram(), lens);
        Side now = Side.of(to, from.diagram(), lens);
        List<VertexMark> vertices = new ArrayList<>();
        for (VertexMark mark : old.scene.vertices()) {
            int v = mark.index();
            if (old.same[v] < 0) {
                double ring = old.standIn[v] < 0
                        ? 0
                        : now.scene.vertices().get(old.standIn[v]).ring();
                vertices.add(new VertexMark(
                        -1, mark.level(), old.xAt(v, now, t), mark.reach(), mark.lit(), ring, 1 - t * t * t));
            }
        }
        for (VertexMark mark : now.scene.vertices()) {
            int v = mark.index();
            vertices.add(new VertexMark(
                    v,
                    mark.level(),
                    now.xAt(v, old, 1 - t),
                    mark.reach(),
                    mark.lit(),
                    mark.ring(),
                    now.same[v] < 0 ? t : 1));
        }
        List<EdgeMark> edges = new ArrayList<>();
        EdgeMark[] oldByEdge = new EdgeMark[old.diagram.edgeSlots()];
        for (EdgeMark mark : old.scene.edges()) {
            oldByEdge[mark.edge()] = mark;
            if (old.sameEdge(mark.edge(), now) < 0) {
                edges.add(drifting(mark, (mark.edge() & 3) - 8, old, now, t, 0));
            }
        }
        for (EdgeMark mark : now.scene.edges()) {
            int before = now.sameEdge(mark.edge(), old);
            edges.add(
                    before < 0
                            ? drifting(mark, mark.edge(), now, old, 1 - t, mark.glow())
                            : blend(oldByEdge[before], mark, t));
        }
        return new Scene(vertices, edges);
    }

    private static EdgeMark drifting(EdgeMark mark, int number, Side own, Side other, double away, double glow) {
        return new EdgeMark(
                number,
                mark.level(),
                own.xAt(Diagram.source(mark.edge()), other, away),
                own.xAt(own.diagram.target(mark.edge()), other, away),
                mark.bend(),
                mark.leans(),
                mark.flow(),
                mark.weight(),
                mark.virtual(),
                mark.lit(),
                glow,
                1 - away * away,
                Double.NaN);
    }

    private static EdgeMark blend(EdgeMark from, EdgeMark to, double t) {
        boolean weightArrives = Double.isNaN(from.weight()) && !Double.isNaN(to.weight());
        return new EdgeMark(
                to.edge(),
                to.level(),
                mix(from.fromX(), to.fromX(), t),
                mix(from.toX(), to.toX(), t),
                mix(from.bend(), to.bend(), t),
                from.leans().towards(to.leans(), t),
                mix(from.flow(), to.flow(), t),
                t < 0.5 ? from.weight() : to.weight(),
                to.virtual(),
                to.lit(),
                mix(from.glow(), to.glow(), t),
                1,
                weightArrives ? t : Double.NaN);
    }

    private static double mix(double from, double to, double t) {
        return from + t * (to - from);
    }
}
