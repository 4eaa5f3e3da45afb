package org.pauliscope.method.search;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.descent.WeightDescent;
import org.pauliscope.device.Device;
import org.pauliscope.diagram.Coverage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Mixture;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.method.bound.ChainBound;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;
import org.pauliscope.state.BasisState;
import org.pauliscope.task.Progress;

/** Searches all bases for the distribution of least cost, and compiles it into a diagram. Deterministic. */
public final class Search {
    static final String ACTIVITY = "Searching for bases";

    private static final int ROUNDS = 24;
    private static final List<Integer> NARROWED_ROUNDS = List.of(0, 1, 4, 10, ROUNDS);
    private static final int POLISHING_ROUNDS = 15;
    private static final int POLISHING_STEPS = 8;
    private static final long POLISHING_WORK = 15_000_000;

    /** Beyond this many letters in the pool, compiling it takes longer than a round. */
    private static final long QUICKLY_COMPILED = 100_000;

    /** On longer chains it pays to check after each round whether anything is left to gain. */
    private static final int QUICKLY_SEARCHED_QUBITS = 30;

    private static final double PROVEN_GAP = 1e-5;

    private final CostModel model;
    private final Pool pool;
    private final Consumer<Supplier<Diagram>> listener;
    private final Progress progress;
    private volatile double done;

    private Search(CostModel model, Consumer<Supplier<Diagram>> listener, Progress progress) {
        this.model = model;
        this.listener = listener;
        this.progress = progress;
        pool = new Pool(model, PathSpace.all(model.strings.length()), this::heartbeat);
    }

    /**
     * Runs a search to its end.
     *
     * @param reference the basis state that the search may know; without one the estimator makes no difference
     * @param listener handed the best diagram so far, some twenty times and last of all the result; each covers every
     *     term and respects the size
     */
    public static Diagram run(
            Hamiltonian hamiltonian,
            @Nullable BasisState reference,
            Estimator estimator,
            SearchSize size,
            Consumer<Diagram> listener,
            Progress progress) {
        return run(
                hamiltonian, reference, estimator, Device.PERFECT, size, best -> listener.accept(best.get()), progress);
    }

    /** The same for a device. A diagram on the way is compiled only if the listener asks for it. */
    @API(status = INTERNAL)
    public static Diagram run(
            Hamiltonian hamiltonian,
            @Nullable BasisState reference,
            Estimator estimator,
            Device device,
            SearchSize size,
            Consumer<Supplier<Diagram>> listener,
            Progress progress) {
        if (hamiltonian.terms().isEmpty()) {
            Diagram only = Mixture.of(hamiltonian.qubits(), List.of());
            listener.accept(() -> only);
            return only;
        }
        CostModel model = new CostModel(
                hamiltonian, reference, reference == null ? Estimator.WEIGHTED : estimator, device, progress);
        Search search = new Search(model, listener, progress);
        search.pool.cover();
        return size.equals(SearchSize.FULL) ? search.unlimited(hamiltonian) : search.within(size.vertices());
    }

    private Diagram unlimited(Hamiltonian hamiltonian) {
        boolean provable =
                model.pairs == 0 && hamiltonian.qubits() > QUICKLY_SEARCHED_QUBITS && ChainBound.suits(hamiltonian);
        List<Term> best = bases();
        double lowest = pool.cost();
        offer(best);
        for (int round = 1; round <= ROUNDS; round++) {
            if (provable && isBest(hamiltonian)) {
                return show(compiled(bases()));
            }
            pool.improve();
            done = round / (double) ROUNDS;
            double cost = pool.cost();
            if (cost < lowest) {
                lowest = cost;
                best = bases();
            }
            if (round < ROUNDS && (round % 8 == 0 || (long) best.size() * hamiltonian.qubits() < QUICKLY_COMPILED)) {
                offer(best);
            }
        }
        return show(compiled(best));
    }

    /** The cost is convex, so it is least where no basis is worth more than it costs. */
    private boolean isBest(Hamiltonian hamiltonian) {
        double[] worth = new double[model.terms];
        double price = model.value(pool.zeta(), worth);
        return ChainBound.most(hamiltonian, worth, (activity, fraction) -> heartbeat()) <= price * (1 + PROVEN_GAP);
    }

    private Diagram within(int vertices) {
        Coverage coverage = new Coverage(model.strings);
        int qubits = model.strings.length();
        long sweepWork = (long) model.strings.size() * Math.max(qubits, Math.min(vertices, 1000));
        int steps = (int) Math.max(1, Math.min(POLISHING_STEPS, POLISHING_WORK / sweepWork));
        // A narrow diagram is quick to make, so there is something to show at once.
        WeightDescent best = candidate(coverage, Math.min(vertices, 4 * qubits));
        show(best.diagram());
        for (int round = 0; round <= ROUNDS + POLISHING_ROUNDS; round++) {
            done = round / (double) (ROUNDS + POLISHING_ROUNDS);
            if (round > ROUNDS) {
                show(best.advance(steps).diagram());
                continue;
            }
            if (round > 0) {
                pool.improve();
            }
            if (NARROWED_ROUNDS.contains(round)) {
                WeightDescent rival = candidate(coverage, vertices).advance(2 * steps);
                best = rival.value() < best.value() ? rival : best;
                show(best.diagram());
            }
        }
        return best.diagram();
    }

    private WeightDescent candidate(Coverage coverage, int vertices) {
        // A pool with far more bases than vertices will not fit as it is.
        Diagram diagram = pool.columns.size() / 4 > vertices ? null : compiled(bases());
        if (diagram == null || diagram.vertexCount() > vertices) {
            diagram = new Narrowing(pool, this::heartbeat).to(vertices);
        }
        return Polishing.of(model, coverage, diagram, (activity, fraction) -> heartbeat());
    }

    private List<Term> bases() {
        return pool.columns.stream()
                .map(column -> new Term(column.basis, column.mass))
                .toList();
    }

    private Diagram compiled(List<Term> bases) {
        return Mixture.of(model.strings.length(), bases);
    }

    private void offer(List<Term> bases) {
        listener.accept(() -> compiled(bases));
    }

    private Diagram show(Diagram diagram) {
        listener.accept(() -> diagram);
        return diagram;
    }

    private void heartbeat() {
        progress.report(ACTIVITY, done);
    }
}
