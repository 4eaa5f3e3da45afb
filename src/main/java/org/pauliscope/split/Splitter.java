package org.pauliscope.split;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.descent.Lbfgs;
import org.pauliscope.device.Device;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Mixture;
import org.pauliscope.diagram.Walks;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Fragments;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PackedStrings;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.state.Guess;
import org.pauliscope.state.States;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/**
 * Shares each coefficient among the bases that cover its term, so that the variance on a guess is least. A term's parts
 * add up to its α whatever the guess, so a bad guess costs shots but never biases. Safe to share between threads.
 */
@API(status = INTERNAL)
public final class Splitter {
    public static final int MOST_TERMS = 10_000;

    /** A diagram with more paths is scored without splitting. */
    public static final int MOST_PATHS = 20_000;

    static final String ACTIVITY = "Splitting the coefficients";
    private static final double ICS_RIDGE = 1e-4;
    private static final int ICS_ROUNDS = 5;
    private static final double LEAST_RIDGE = 3e-5;

    /** From this ridge on the guess hardly counts, and the user is told. */
    private static final double DISTRUSTED = 0.3;

    /** A guess this far along the way from the reference state's energy to the mixed state's is probably not what was meant. */
    private static final double FAR_ABOVE = 0.1;

    private static final double CONVERGED = 1e-10;
    private static final int MOST_STEPS = 400;

    private final Hamiltonian hamiltonian;
    private final Amplitudes guess;
    private final boolean withGhosts;
    private final double ridge;
    private final Estimator estimator;
    private final Device device;
    private final double guessedEnergy;
    private final List<Note> notes;
    private final Map<Estimator, SplitModel> models = new ConcurrentHashMap<>();
    private volatile Map.@Nullable Entry<Diagram, Fragments> latest;

    private Splitter(
            Hamiltonian hamiltonian,
            Amplitudes guess,
            boolean withGhosts,
            double ridge,
            Estimator estimator,
            Device device,
            double guessedEnergy,
            List<Note> notes) {
        this.guessedEnergy = guessedEnergy;
        this.hamiltonian = hamiltonian;
        this.guess = guess;
        this.device = device;
        this.withGhosts = withGhosts;
        this.ridge = ridge;
        this.estimator = estimator;
        this.notes = notes;
    }

    /** As Yen, Ganeshram and Izmaylov (2023) split: the guess is taken at its word, and there are no ghosts. */
    public static Splitter trusting(Hamiltonian hamiltonian, @Nullable Amplitudes given, Progress progress) {
        requireFewTerms(hamiltonian);
        Amplitudes guess = States.guess(hamiltonian, given, progress);
        double energy = energyOf(guess, hamiltonian, progress);
        return new Splitter(
                hamiltonian,
                guess,
                false,
                ICS_RIDGE,
                Estimator.AVERAGED,
                Device.PERFECT,
                energy,
                given == null ? guess.notes() : notesOnOwn(hamiltonian, given, energy, progress));
    }

    /**
     * With ghosts, and a ridge that grows with the doubts about the guess. An endless ridge would give plain averaging. The
     * user's own guess is the state that they prepare, so only what the model cuts from it is in doubt.
     */
    public static Splitter regularised(
            Hamiltonian hamiltonian, @Nullable Amplitudes given, Estimator estimator, Progress progress) {
        requireFewTerms(hamiltonian);
        Guess guess = given == null
                ? States.judgedGuess(hamiltonian, progress)
                : new Guess(States.guess(hamiltonian, given, progress), 0, 0);
        double lacking = guess.leakage() + GuessMoments.weightCutFrom(guess.amplitudes());
        double ridge = LEAST_RIDGE + 0.2 * lacking + 12 * lacking * lacking + 10 * StrictMath.pow(guess.rivalry(), 3);
        double energy = energyOf(guess.amplitudes(), hamiltonian, progress);
        List<Note> notes = new ArrayList<>(
                given == null ? guess.amplitudes().notes() : notesOnOwn(hamiltonian, given, energy, progress));
        if (ridge >= DISTRUSTED) {
            notes.add(Note.caveat((given == null
                            ? "The guess may be far from the ground state"
                            : "Your guess is spread over more bit strings than the model holds")
                    + ", so splitting makes little use of it."));
        }
        return new Splitter(
                hamiltonian, guess.amplitudes(), true, ridge, estimator, Device.PERFECT, energy, List.copyOf(notes));
    }

    /** The same with another's ridge, which tells how much of the difference between two methods is the ridge's. */
    public Splitter withRidgeOf(Splitter other) {
        return new Splitter(hamiltonian, guess, withGhosts, other.ridge, estimator, device, guessedEnergy, notes);
    }

    /** The same for another device than the perfect one that a splitter starts with. */
    public Splitter on(Device other) {
        return other.equals(device)
                ? this
                : new Splitter(hamiltonian, guess, withGhosts, ridge, estimator, other, guessedEnergy, notes);
    }

    private static double energyOf(Amplitudes guess, Hamiltonian hamiltonian, Progress progress) {
        return Lbfgs.dot(hamiltonian.coefficients(), new GuessMoments(hamiltonian.strings(), guess, progress).means);
    }

    private static List<Note> notesOnOwn(Hamiltonian hamiltonian, Amplitudes own, double energy, Progress progress) {
        double[] alpha = hamiltonian.coefficients();
        PackedStrings strings = PackedStrings.of(hamiltonian.qubits(), hamiltonian.strings());
        double reference =
                Lbfgs.dot(alpha, States.reference(hamiltonian, progress).expectations(strings, progress));

        // The ℓ2 norm gives a scale where there is hardly a diagonal part.
        double scale = Math.max(-reference, Arrays.stream(alpha).reduce(0, StrictMath::hypot));
        List<Note> notes = own.notes();
        if (energy - reference <= FAR_ABOVE * scale) {
            return notes;
        }
        String warning = String.format(
                Locale.ROOT,
                "Your guess has the energy %.4g, far above the reference state's %.4g. Unless it is the state that you prepare, in this qubit order, it will cost shots.",
                energy + hamiltonian.constant(),
                reference + hamiltonian.constant());
        return Stream.concat(notes.stream(), Stream.of(Note.doubt(warning))).toList();
    }

    private static void requireFewTerms(Hamiltonian hamiltonian) {
        if (hamiltonian.terms().size() > MOST_TERMS) {
            throw new TooLargeException(
                    String.format(Locale.ROOT, "Coefficients are split for at most %,d terms.", MOST_TERMS));
        }
    }

    /** Without the constant. */
    public double guessedEnergy() {
        return guessedEnergy;
    }

    /** What the user should know of the guess, and of the fits so far. */
    public List<Note> notes() {
        return models.values().stream().noneMatch(SplitModel::wasShortOfMemory)
                ? notes
                : Stream.concat(
                                notes.stream(),
                                Stream.of(
                                        Note.fallback(
                                                "To fit in memory, splitting weighs fewer terms against each other, which may cost shots but adds no bias. Give Java more with -Xmx for the full model.")))
                        .toList();
    }

    /** For a model whose numbers are too far apart for a double. */
    static TooLargeException beyondPrecision() {
        return new TooLargeException(
                "The coefficients and readout errors span too many orders of magnitude for splitting.");
    }

    private SplitModel model(Estimator wanted, Progress progress) {
        return models.computeIfAbsent(
                wanted,
                unused -> new SplitModel(
                        hamiltonian,
                        guess,
                        withGhosts ? Ghosts.of(hamiltonian, device) : List.of(),
                        ridge,
                        wanted,
                        device,
                        progress));
    }

    /** Five rounds of splitting and sharing, from these bases with their shares. */
    public Diagram iterate(List<Term> bases, Progress progress) {
        Design design = new Design(model(estimator, progress), bases, progress);
        for (int round = 0; round < ICS_ROUNDS; round++) {
            design.solve(CONVERGED, MOST_STEPS);
            design.reshare(0.5);
        }
        return Mixture.of(hamiltonian.qubits(), design.bases());
    }

    /** Searches on from a diagram that lists its bases. The listener is offered each round's. */
    public Diagram search(Diagram start, Consumer<Supplier<Diagram>> listener, Progress progress) {
        return hamiltonian.terms().isEmpty()
                ? start
                : Mixture.of(
                        hamiltonian.qubits(),
                        new SplitSearch(model(estimator, progress), paths(start), progress)
                                .run(bases -> listener.accept(() -> Mixture.of(hamiltonian.qubits(), bases))));
    }

    private static List<Term> paths(Diagram diagram) {
        return Walks.likeliest(diagram, MOST_PATHS).stream()
                .filter(path -> path.probability() > 0)
                .map(path -> new Term(path.basis(), path.probability()))
                .toList();
    }

    public static boolean canList(Diagram diagram) {
        return diagram.pathCount().compareTo(BigInteger.valueOf(MOST_PATHS)) <= 0;
    }

    /** The best fragments for a diagram's paths, unless it has too many or leaves a term uncovered. */
    Optional<Fragments> fit(Diagram diagram, Progress progress) {
        if (!canList(diagram) || hamiltonian.terms().isEmpty()) {
            return Optional.empty();
        }
        Map.Entry<Diagram, Fragments> known = latest;
        if (known == null || !known.getKey().isSameAs(diagram)) {
            known = Map.entry(diagram, fit(paths(diagram), estimator, progress));
            latest = known;
        }
        return Optional.of(known.getValue()).filter(fragments -> fragments.unmeasured().length == 0);
    }

    /** The best fragments for averaging over these shots. They do not depend on the order of the bases. */
    Fragments fit(Map<PauliString, ? extends Number> shots, Progress progress) {
        return fit(
                shots.entrySet().stream()
                        .filter(basis -> basis.getValue().doubleValue() > 0)
                        .map(basis -> new Term(basis.getKey(), basis.getValue().doubleValue()))
                        .sorted(Comparator.comparing(Term::string))
                        .toList(),
                Estimator.AVERAGED,
                progress);
    }

    private Fragments fit(List<Term> bases, Estimator wanted, Progress progress) {
        Design design = new Design(model(wanted, progress), bases, progress);
        design.solve(CONVERGED, MOST_STEPS);
        return design.fragments(bases.stream().mapToDouble(Term::coefficient).toArray());
    }

    /** The squared error that the model expects of these shots, in the model's units, with the bias of the terms that they miss. */
    double expectedError(Map<PauliString, Long> shots, Progress progress) {
        if (hamiltonian.terms().isEmpty()) {
            return 0;
        }
        SplitModel model = model(Estimator.AVERAGED, progress);
        Design design = new Design(
                model,
                shots.entrySet().stream()
                        .map(basis -> new Term(basis.getKey(), basis.getValue().doubleValue()))
                        .toList(),
                progress);
        design.solve(1e-5, MOST_STEPS);
        double[] zeta = design.zeta();
        int[] missed = IntStream.range(0, model.terms).filter(p -> zeta[p] == 0).toArray();
        double bias = Arrays.stream(missed)
                .mapToDouble(p -> model.alpha[p] * model.mean(p))
                .sum();
        return design.value()
                        / shots.values().stream().mapToDouble(Long::doubleValue).sum()
                + bias * bias
                + Math.min(1, ridge)
                        * Arrays.stream(missed)
                                .mapToDouble(p -> model.alpha[p] * model.alpha[p])
                                .sum();
    }
}
