package org.pauliscope.figure.diagram;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.pauliscope.construction.Construction;
import org.pauliscope.construction.Event;
import org.pauliscope.construction.Replay;
import org.pauliscope.construction.Stage;
import org.pauliscope.construction.Step;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.figure.QubitNames;

/** Turns a construction's recorded steps into frames. A step's frame is the same however one arrives at it. */
public final class Storyboard {
    private static final int BEATS_PER_STAGE = 16;

    /** Larger diagrams keep their order within a stage: reordering them at every step would be a blur. */
    private static final int REORDERED_UP_TO = 60;

    private final Construction construction;
    private final QubitNames names;
    private final Replay replay;
    private final Map<Stage, Layout> stageLayouts = new EnumMap<>(Stage.class);

    public Storyboard(Construction construction, QubitNames names) {
        this.construction = construction;
        this.names = names;
        replay = new Replay(construction);
    }

    public Construction construction() {
        return construction;
    }

    public int lastStep() {
        return construction.steps().size() - 1;
    }

    public Stage stageAt(int step) {
        return construction.steps().get(step).stage();
    }

    /** Where playing goes next. A long stage is played in batches, which end with the stage. */
    public int beatAfter(int step) {
        if (step >= lastStep()) {
            return lastStep();
        }
        Stage stage = stageAt(step + 1);
        return Math.min(construction.lastStep(stage), step + batchSize(stage));
    }

    public int beatBefore(int step) {
        Stage stage = stageAt(step);
        return Math.max(0, Math.max(construction.firstStep(stage) - 1, step - batchSize(stage)));
    }

    private int batchSize(Stage stage) {
        return (construction.lastStep(stage) - construction.firstStep(stage)) / BEATS_PER_STAGE + 1;
    }

    /** The frame after {@code step}, marking what changed since the earlier step {@code since}. */
    public synchronized Frame frame(int since, int step) {
        Step current = construction.steps().get(step);
        Diagram before = replay.after(since);
        Diagram diagram = replay.after(step);
        String caption = (step - since > 1 ? (step - since) + " steps at once. The last: " : "")
                + Captions.of(current, diagram, names);
        if (current.stage() == Stage.REDUCED) {
            ListStep list = new ListStep(
                    construction.listAfter(step - 1),
                    construction.listAfter(step),
                    current.event() instanceof Event.Absorbed absorbed ? absorbed.slot() : -1);
            return new Frame(diagram, Layout.of(diagram), new BitSet(), Set.of(), new BitSet(), list, caption);
        }
        BitSet changed = changedEdges(before, diagram);
        if (current.event() instanceof Event.PathAdded added) {
            for (int edge : Walks.spelling(diagram, added.term().string())) {
                changed.set(edge);
            }
        }
        return new Frame(
                diagram,
                layoutAt(step, diagram),
                changed,
                ringed(current.event()),
                bareEdges(current, diagram),
                null,
                caption);
    }

    public Frame frame(int step) {
        return frame(step - 1, step);
    }

    /** What a stage ends with, with nothing marked. */
    public synchronized Frame stageFrame(Stage stage) {
        Frame last = frame(construction.lastStep(stage));
        ListStep list = last.list() == null
                ? null
                : new ListStep(last.list().after(), last.list().after(), -1);
        return new Frame(last.diagram(), last.layout(), new BitSet(), Set.of(), last.bareEdges(), list, last.caption());
    }

    private Layout layoutAt(int step, Diagram diagram) {
        Stage stage = stageAt(step);
        if (stage.compareTo(Stage.NORMALISED) <= 0 || stage == Stage.FLOORED || step == construction.lastStep(stage)) {
            return layoutAfter(stage);
        }
        return layoutAfter(Stage.values()[stage.ordinal() - 1])
                .followedBy(diagram, diagram.vertexCount() <= REORDERED_UP_TO);
    }

    private Layout layoutAfter(Stage stage) {
        Layout layout = stageLayouts.get(stage);
        if (layout == null) {
            layout = switch (stage) {
                case REDUCED, INITIAL, FINAL -> Layout.of(construction.after(stage));
                case NORMALISED -> layoutAfter(Stage.INITIAL);
                case MERGED -> layoutAfter(Stage.INITIAL).followedBy(construction.after(stage), true);
                case IDENTITIES_REMOVED -> layoutAfter(Stage.MERGED).followedBy(construction.after(stage), true);
                case FLOORED -> layoutAfter(Stage.IDENTITIES_REMOVED);
            };
            stageLayouts.put(stage, layout);
        }
        return layout;
    }

    private static BitSet changedEdges(Diagram before, Diagram after) {
        Map<Integer, Integer> oldById = new HashMap<>();
        for (int v = 0; v < before.vertexCount(); v++) {
            oldById.put(before.id(v), v);
        }
        BitSet changed = new BitSet();
        for (int edge : after.edges()) {
            int old = 4 * oldById.getOrDefault(after.id(Diagram.source(edge)), -1) + (edge & 3);
            changed.set(
                    edge,
                    old < 0
                            || !before.hasEdge(old)
                            || before.id(before.target(old)) != after.id(after.target(edge))
                            || before.weight(old) != after.weight(edge));
        }
        return changed;
    }

    /** Weights start on the last edges, and reach an edge when the vertex below it is normalised. */
    private static BitSet bareEdges(Step step, Diagram diagram) {
        int level = diagram.qubits();
        int lastId = Integer.MAX_VALUE;
        if (step.event() instanceof Event.Normalised normalised) {
            level = normalised.level();
            lastId = normalised.vertex();
        } else if (step.stage() != Stage.INITIAL) {
            return new BitSet();
        }
        BitSet bare = new BitSet();
        for (int edge : diagram.edges()) {
            int target = diagram.target(edge);
            bare.set(
                    edge,
                    diagram.level(target) < level || (diagram.level(target) == level && diagram.id(target) > lastId));
        }
        return bare;
    }

    private static Set<Integer> ringed(Event event) {
        return event instanceof Event.AtVertex at ? Set.of(at.vertex()) : Set.of();
    }
}
