package org.pauliscope.construction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.Step.Change;
import org.pauliscope.construction.Vertex.Branch;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/** The diagram being built. Every change goes through here, and so into the recorded steps. */
final class Draft {
    /** A vertex costs about 2 kB over the whole construction, with the steps that mention it. */
    private static final long VERTEX_LIMIT =
            Math.min(1_000_000, Runtime.getRuntime().maxMemory() / 3000);

    private final int qubits;
    private final boolean recording;
    private final Progress progress;
    private final VertexTable table;
    private final List<List<Integer>> idsByLevel = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final Map<Stage, Diagram> results = new EnumMap<>(Stage.class);
    private final List<Change> pending = new ArrayList<>();
    private final Deque<Integer> maybeOrphaned = new ArrayDeque<>();
    private int[] incoming = new int[64];
    private Stage stage = Stage.REDUCED;

    /** Unless {@code recording}, only the final diagram is kept. */
    Draft(int qubits, boolean recording, Progress progress) {
        this.recording = recording;
        this.qubits = qubits;
        this.progress = progress;
        this.table = new VertexTable(qubits);
        for (int level = 0; level < qubits; level++) {
            idsByLevel.add(new ArrayList<>());
        }
        idsByLevel.get(0).add(VertexTable.ROOT);
    }

    int qubits() {
        return qubits;
    }

    Vertex get(int id) {
        return Objects.requireNonNull(table.find(id));
    }

    /** The ids now on a level above the terminal, oldest first. */
    List<Integer> level(int level) {
        idsByLevel.get(level).removeIf(id -> table.find(id) == null);
        return List.copyOf(idsByLevel.get(level));
    }

    int add(Vertex vertex) {
        int id = table.idLimit();
        if (id > VERTEX_LIMIT) {
            throw new TooLargeException(String.format(
                    Locale.ROOT,
                    "The paper's construction would need more than %,d vertices for this Hamiltonian. LBCS and LDF need no construction.",
                    VERTEX_LIMIT));
        }
        if (id % 4096 == 0) {
            report();
        }
        if (id == incoming.length) {
            incoming = Arrays.copyOf(incoming, 2 * id);
        }
        idsByLevel.get(vertex.level()).add(id);
        set(id, vertex);
        return id;
    }

    void set(int id, @Nullable Vertex vertex) {
        Vertex before = table.find(id);
        table.set(id, vertex);
        if (recording) {
            pending.add(new Change(id, before, vertex));
        }
        if (vertex != null) {
            vertex.branches().forEach(branch -> incoming[branch.target()]++);
        }
        if (before != null) {
            for (Branch branch : before.branches()) {
                if (--incoming[branch.target()] == 0) {
                    maybeOrphaned.add(branch.target());
                }
            }
        }
    }

    /** Like {@link #set}, for a vertex whose edges lead where they did. */
    void reweigh(int id, Vertex vertex) {
        if (recording) {
            pending.add(new Change(id, table.find(id), vertex));
        }
        table.set(id, vertex);
    }

    int idLimit() {
        return table.idLimit();
    }

    /** Ends a step, first removing the vertices it left unreachable. */
    void record(Event event) {
        record(() -> event);
    }

    /** The same, for the stages that have a step for each vertex: the event is made only if it is kept. */
    void record(Supplier<Event> event) {
        while (!maybeOrphaned.isEmpty()) {
            int id = maybeOrphaned.remove();
            if (incoming[id] == 0 && table.find(id) != null) {
                set(id, null);
            }
        }
        if (recording) {
            steps.add(new Step(stage, event.get(), pending));
            pending.clear();
        }
        report();
    }

    void report() {
        progress.report("Building the diagram", stage.ordinal() / (double) Stage.values().length);
    }

    /** Runs one stage. A stage always has a step, if only to say that there was nothing to do. */
    void run(Stage next, Runnable work) {
        stage = next;
        int before = steps.size();
        work.run();
        if (steps.size() == before) {
            record(new Event.Idle());
        }
        if (recording || stage == Stage.FINAL) {
            results.put(stage, table.toDiagram());
        }
    }

    List<Step> steps() {
        return steps;
    }

    Map<Stage, Diagram> results() {
        return results;
    }
}
