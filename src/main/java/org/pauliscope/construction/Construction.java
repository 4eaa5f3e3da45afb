package org.pauliscope.construction;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.Progress;

/** The paper's construction of a diagram (its Algorithm 2), with every step that led to it. */
public final class Construction {
    private final List<Term> startingList;
    private final List<Step> steps;
    private final Map<Stage, Diagram> results;
    private final int[] lastSteps = new int[Stage.values().length];

    private Construction(List<Term> startingList, Draft draft) {
        this.startingList = startingList;
        steps = List.copyOf(draft.steps());
        results = draft.results();
        for (int i = 0; i < steps.size(); i++) {
            lastSteps[steps.get(i).stage().ordinal()] = i;
        }
    }

    public static Construction of(Hamiltonian hamiltonian, ConstructionOptions options, Progress progress) {
        return of(new Draft(hamiltonian.qubits(), true, progress), hamiltonian, options);
    }

    /** The diagram that {@link #of} ends with, without the time and memory that its steps take. */
    public static Diagram diagramOf(Hamiltonian hamiltonian, ConstructionOptions options, Progress progress) {
        return of(new Draft(hamiltonian.qubits(), false, progress), hamiltonian, options)
                .after(Stage.FINAL);
    }

    private static Construction of(Draft draft, Hamiltonian hamiltonian, ConstructionOptions options) {
        List<Term> terms = orIdlePath(hamiltonian.qubits(), hamiltonian.terms());
        PositiveList list = new PositiveList(terms);
        draft.run(Stage.REDUCED, () -> {
            draft.record(new Event.Listed(hamiltonian.terms().size(), hamiltonian.constant(), options.reduce()));
            if (options.reduce()) {
                new Reduction(draft, list).run();
            }
        });
        return finish(draft, terms, list.terms(), options);
    }

    /** The construction with distinct, positively weighted strings in place of the reduced list. */
    public static Construction ofGroups(
            Hamiltonian hamiltonian, List<Term> groups, ConstructionOptions options, Progress progress) {
        Draft draft = new Draft(hamiltonian.qubits(), true, progress);
        draft.run(
                Stage.REDUCED,
                () -> draft.record(new Event.Grouped(hamiltonian.terms().size(), groups.size())));
        List<Term> list = orIdlePath(hamiltonian.qubits(), groups);
        return finish(draft, list, list, options);
    }

    /** With nothing to measure a diagram still needs one path. */
    private static List<Term> orIdlePath(int qubits, List<Term> terms) {
        return terms.isEmpty() ? List.of(Term.of("Z".repeat(qubits), 1)) : terms;
    }

    private static Construction finish(Draft draft, List<Term> start, List<Term> reduced, ConstructionOptions options) {
        draft.run(Stage.INITIAL, () -> PathStages.addPaths(draft, reduced));
        draft.run(Stage.NORMALISED, () -> PathStages.normalise(draft));
        draft.run(Stage.MERGED, () -> TwinMerging.run(draft));
        draft.run(Stage.IDENTITIES_REMOVED, new IdentityRemoval(draft, options.mergeByMass())::run);
        draft.run(Stage.FLOORED, () -> raiseToFloor(draft, options.floor()));
        draft.run(Stage.FINAL, () -> {
            TwinMerging.run(draft);
            draft.record(new Event.Finished());
        });
        return new Construction(start, draft);
    }

    private static void raiseToFloor(Draft draft, double floor) {
        for (int level = 0; level < draft.qubits(); level++) {
            for (int id : draft.level(level)) {
                Vertex vertex = draft.get(id);
                Vertex raised = vertex.map(branch -> branch.weighing(Math.max(floor, branch.weight())));
                if (!raised.equals(vertex)) {
                    draft.set(id, raised.normalised());
                    draft.record(new Event.Floored(
                            id, floor, vertex.summary(), draft.get(id).summary()));
                }
            }
        }
    }

    public List<Step> steps() {
        return steps;
    }

    public int firstStep(Stage stage) {
        return stage.ordinal() == 0 ? 0 : lastSteps[stage.ordinal() - 1] + 1;
    }

    public int lastStep(Stage stage) {
        return lastSteps[stage.ordinal()];
    }

    /** The diagram at the end of a stage. */
    public Diagram after(Stage stage) {
        return Objects.requireNonNull(results.get(stage));
    }

    /** The positive Pauli list after a step, by slot. A term keeps its slot while it lasts. */
    public SortedMap<Integer, Term> listAfter(int step) {
        return replayList(step).bySlot();
    }

    /** The largest weight in the list after any step. */
    public double heaviestListed() {
        return replayList(steps.size()).heaviest();
    }

    private PositiveList replayList(int step) {
        PositiveList list = new PositiveList(startingList);
        for (int i = 0; i <= Math.min(step, lastStep(Stage.REDUCED)); i++) {
            if (steps.get(i).event() instanceof Event.Absorbed absorbed) {
                list.absorb(absorbed.slot(), absorbed.partners());
            }
        }
        return list;
    }
}
