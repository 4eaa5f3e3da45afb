package org.pauliscope.experiment;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.pauliscope.device.Device;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Fragments;
import org.pauliscope.estimation.Variance;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.state.OutcomeSampler;
import org.pauliscope.state.State;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;

/** The paper's Algorithm 1 for one scheme on a simulated state and device. A seed fixes every result. Safe to share. */
public final class Lab {
    private static final int CHECKPOINTS_PER_DECADE = 20;
    private static final String ACTIVITY = "Measuring";

    final double constant;
    final Diagram diagram;
    final Fragments fragments;
    final double[] zeta;
    final boolean splits;
    final Device device;

    private final Supplier<OutcomeSampler> samplers;

    /** Under the conditions of {@code variance}. A run keeps the values of both estimators. */
    public Lab(Scheme scheme, Variance variance, Progress progress) {
        this(variance.table().hamiltonian(), scheme, variance::sampler, variance.device(), progress);
    }

    /** @deprecated Call {@link #Lab(Scheme, Variance, Progress)}, which follows all the conditions and not the state alone. */
    @Deprecated
    public Lab(Hamiltonian hamiltonian, Scheme scheme, State state, Progress progress) {
        this(hamiltonian, scheme, () -> OutcomeSampler.of(state), Device.PERFECT, progress);
    }

    private Lab(
            Hamiltonian hamiltonian,
            Scheme scheme,
            Supplier<OutcomeSampler> samplers,
            Device device,
            Progress progress) {
        this.device = device;
        this.samplers = samplers;
        constant = hamiltonian.constant();
        diagram = scheme.diagram();
        fragments = scheme.rule().fragments(hamiltonian, diagram, progress);
        zeta = fragments.zeta();
        splits = scheme.rule().splits() && !fragments.whole();
    }

    /** A run with no shots yet, to be taken one at a time. They are the shots of {@link #run} with the same seed. */
    public Run start(long seed) {
        return new Run(this, samplers.get(), new SplittableRandom(seed));
    }

    /** Takes many shots. The running estimate is kept at log-spaced checkpoints, which the listener hears as they pass. */
    public List<Checkpoint> run(long shots, long seed, Consumer<Checkpoint> listener, Progress progress) {
        requirePositive(shots, "shots");
        Run run = start(seed);
        List<Checkpoint> checkpoints = new ArrayList<>();
        for (int step = 0; run.shots() < shots; step++) {
            long next = Math.min(shots, Math.round(StrictMath.pow(10, step / (double) CHECKPOINTS_PER_DECADE)));
            if (next > run.shots()) {
                run.advanceTo(next, () -> progress.report(ACTIVITY, run.shots() / (double) shots));
                checkpoints.add(run.checkpoint());
                listener.accept(checkpoints.get(checkpoints.size() - 1));
            }
        }
        return checkpoints;
    }

    /** The final estimates of independent runs, for a histogram. */
    public List<Checkpoint> repeat(int runs, long shots, long seed, Progress progress) {
        requirePositive(runs, "runs");
        requirePositive(shots, "shots");
        OutcomeSampler sampler = samplers.get();
        SplittableRandom random = new SplittableRandom(seed);
        List<Checkpoint> results = new ArrayList<>();
        while (results.size() < runs) {
            Run run = new Run(this, sampler, random);
            run.advanceTo(
                    shots, () -> progress.report(ACTIVITY, (results.size() + run.shots() / (double) shots) / runs));
            results.add(run.checkpoint());
        }
        return results;
    }

    static void requirePositive(long number, String what) {
        if (number < 1) {
            throw new InputException("The number of " + what + " must be at least 1, not " + number + ".");
        }
    }
}
