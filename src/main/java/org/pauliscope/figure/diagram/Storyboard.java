package org.pauliscope.figure.diagram;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.construction.Construction;
import org.pauliscope.construction.Event;
import org.pauliscope.construction.Replay;
import org.pauliscope.construction.Stage;
import org.pauliscope.construction.Step;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.pauli.Pauli;

/** Turns a construction's recorded steps into frames. A step's frame is the same however one arrives at it. */
public final class Storyboard {
    private static final int BEATS_PER_STAGE = 16;

    /** Larger diagrams keep their order within a stage: reordering them at every step would be a blur. */
    private static final int REORDERED_UP_TO = 60;

    private final Construction construction;
    private final QubitNames names;
    private final Replay replay;
    private final double heaviest;
    private final Map<Stage, Layout> stageLayouts = new EnumMap<>(Stage.class);

    public Storyboard(Construction construction, QubitNames names) {
        this.construction = construction;
        this.names = names;
        replay = new Replay(construction);
        heaviest = construction.heaviestListed();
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

    /** Where a clicker goes next. A stage opens with one step on its own, as an example, and goes on in batches. */
    @API(status = INTERNAL)
    public int clickAfter(int step) {
        Stage stage = stageAt(Math.min(lastStep(), step + 1));
        int example = exampleOf(stage);
        return Math.min(
                construction.lastStep(stage),
                step < example ? example : step + batchSize(stage) - (step - example) % batchSize(stage));
    }

    /** The clicker's stop before this step, so that going back meets the same batches. */
    public int beatBefore(int step) {
        Stage stage = stageAt(step);
        int example = exampleOf(stage);
        return Math.max(0, step <= example ? step - 1 : step - 1 - (step - 1 - example) % batchSize(stage));
    }

    /** The very first step only shows the list. */
    private int exampleOf(Stage stage) {
        return Math.max(1, construction.firstStep(stage));
    }

    private int batchSize(Stage stage) {
        return (construction.lastStep(stage) - construction.firstStep(stage)) / BEATS_PER_STAGE + 1;
    }

    /** The frame after {@code step}, marking what changed since the earlier step {@code since} of its stage. */
    public synchronized Frame frame(int since, int step) {
        Step current = construction.steps().get(step);
        int from = Math.max(Math.min(since, step - 1), construction.firstStep(current.stage()) - 1);
        List<Step> batch = construction.steps().subList(from + 1, step + 1);
        Diagram before = replay.after(from);
        Diagram diagram = replay.after(step);
        if (current.stage() == Stage.REDUCED) {
            Event.Absorbed absorbed = batch.size() == 1 && current.event() instanceof Event.Absorbed one ? one : null;
            ListStep list = list(from, step, absorbed == null ? -1 : absorbed.slot());
            String caption = absorbed != null
                    ? Captions.of(absorbed, list.before().size(), names)
                    : batch.size() > 1 ? Totals.of(batch, list) : Captions.of(current, diagram, names);
            return new Frame(diagram, Layout.of(diagram), new BitSet(), Set.of(), new BitSet(), list, caption);
        }
        BitSet changed = changedEdges(before, diagram);
        Layout layout = layoutAt(step, diagram);
        if (batch.size() > 1) {
            String caption = Totals.of(batch, before, diagram)
                    + (step == lastStep() ? " " + Captions.of(current, diagram, names) : "");
            return new Frame(diagram, layout, changed, Set.of(), bareEdges(current, diagram), null, caption);
        }
        if (current.event() instanceof Event.PathAdded added) {
            Arrays.stream(Walks.spelling(diagram, added.term().string())).forEach(changed::set);
        }
        Frame earlier = current.event() instanceof Event.AtVertex ? poised(step, before, diagram, layout) : null;
        return new Frame(
                diagram,
                layout,
                changed,
                ringed(current.event()),
                bareEdges(current, diagram),
                null,
                Captions.of(current, diagram, names),
                earlier);
    }

    public synchronized Diagram diagramAfter(int step) {
        return replay.after(step);
    }

    private ListStep list(int from, int to, int absorbed) {
        return new ListStep(
                construction.listAfter(from),
                construction.listAfter(to),
                absorbed,
                construction.listAfter(-1).size(),
                heaviest);
    }

    /** The frame just before a step, which marks where it will act and not what the last one did. */
    public synchronized Frame frameBefore(int step) {
        if (step == 0) {
            return frame(0);
        }
        if (!(construction.steps().get(step).event() instanceof Event.AtVertex)) {
            return stageFrame(stageAt(step - 1));
        }
        Diagram before = replay.after(step - 1);
        return poised(step, before, replay.after(step), layoutAt(step - 1, before));
    }

    private Frame poised(int step, Diagram before, Diagram after, Layout layout) {
        Event event = construction.steps().get(step).event();
        Set<Integer> ringed = new HashSet<>(ringed(event));
        if (event instanceof Event.Merged merged) {
            IntStream.range(before.firstVertex(merged.level()), before.firstVertex(merged.level() + 1))
                    .map(before::id)
                    .filter(id -> after.vertexWithId(id) < 0)
                    .forEach(ringed::add);
        }
        BitSet going = new BitSet();
        for (int id : stageAt(step) == Stage.IDENTITIES_REMOVED ? ringed : Set.<Integer>of()) {
            for (int edge : before.edgesFrom(before.vertexWithId(id))) {
                going.set(
                        edge,
                        Diagram.letter(edge) == Pauli.I
                                || (event instanceof Event.VirtualsDropped && before.isVirtual(edge)));
            }
        }
        return new Frame(
                before,
                layout,
                going,
                ringed,
                bareEdges(construction.steps().get(step - 1), before),
                null,
                "The next step of “" + stageAt(step).title() + "” acts where the mark is.");
    }

    public Frame frame(int step) {
        return frame(step - 1, step);
    }

    /** What a stage ends with, with nothing marked and its totals for a caption. */
    public synchronized Frame stageFrame(Stage stage) {
        int end = construction.lastStep(stage);
        Frame whole = frame(construction.firstStep(stage) - 1, end);
        return new Frame(
                whole.diagram(),
                whole.layout(),
                new BitSet(),
                Set.of(),
                whole.bareEdges(),
                whole.list() == null
                        ? null
                        : new ListStep(whole.list().after(), whole.list().after(), -1),
                whole.caption());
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
