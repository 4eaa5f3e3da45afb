package org.pauliscope.split;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pauliscope.descent.Lbfgs;
import org.pauliscope.device.Device;
import org.pauliscope.device.NoisyMoments;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Fragments.Fragment;
import org.pauliscope.pauli.CompatibilityIndex;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.task.Progress;

/** The covariances that coefficients are fitted to: those on the guess and the device, plus a ridge for what the guess does not foresee. */
final class SplitModel {
    private static final int LONGEST_PIECE = Cholesky.LARGEST;

    /** At 8 bytes each, and a search may double them. */
    private static final long MOST_ENTRIES = 30_000_000;

    /** In bytes. With its copy among the families an entry takes about 11, and the state's table needs room too. */
    private static final int HEAP_PER_ENTRY = 32;

    private static final ThreadLocal<double[]> SCRATCH =
            ThreadLocal.withInitial(() -> new double[Cholesky.start(LONGEST_PIECE)]);

    /** The terms, then the ghosts. */
    final List<PauliString> strings;

    final int terms;

    /** With the largest scaled to 1, and 0 for a ghost. */
    final double[] alpha;

    final double scale;

    final Families families;

    private final GuessMoments moments;
    private final NoisyMoments noise;
    private final CompatibilityIndex index;
    private final double ridge;
    private final boolean centred;
    /** The strings family by family, and each string's place in that order. */
    private final int[] ordered;

    private final int[] placeOf;
    private final List<PauliString> inOrder;
    private final PairMemo covariances;
    private volatile boolean shortOfMemory;
    /** Those of the latest design, by basis and longest piece. A search's result is fitted next, and an edit keeps most paths. */
    private volatile SoftReference<Map<List<Object>, BasisBlock>> recentBlocks = new SoftReference<>(null);

    SplitModel(
            Hamiltonian hamiltonian,
            Amplitudes guess,
            List<PauliString> ghosts,
            double ridge,
            Estimator estimator,
            Device device,
            Progress progress) {
        this.ridge = ridge;
        centred = estimator == Estimator.AVERAGED;
        strings = Stream.concat(hamiltonian.strings().stream(), ghosts.stream()).toList();
        terms = hamiltonian.terms().size();
        scale = Arrays.stream(hamiltonian.coefficients()).map(Math::abs).max().orElse(1);
        alpha = Arrays.stream(Arrays.copyOf(hamiltonian.coefficients(), strings.size()))
                .map(value -> value / scale)
                .toArray();
        moments = new GuessMoments(strings, guess, progress);
        noise = new NoisyMoments(device, hamiltonian.qubits(), strings).forPlanning();

        families = new Families(strings.size(), moments::flipKey, LONGEST_PIECE);
        ordered = Arrays.stream(families.members).flatMapToInt(Arrays::stream).toArray();
        inOrder = Arrays.stream(ordered).mapToObj(strings::get).toList();
        index = new CompatibilityIndex(hamiltonian.qubits(), inOrder);
        placeOf = new int[ordered.length];
        IntStream.range(0, ordered.length).forEach(place -> placeOf[ordered[place]] = place);
        covariances = new PairMemo(ordered.length, (later, earlier) -> covariance(ordered[later], ordered[earlier]));
    }

    /** The strings that a basis measures, family by family. Under I it measures nothing. */
    int[] covered(PauliString basis) {
        BitSet places = index.measuredBy(basis, inOrder);
        int[] members = new int[places.cardinality()];
        for (int i = 0, place = -1; i < members.length; i++) {
            place = places.nextSetBit(place + 1);
            members[i] = ordered[place];
        }
        return members;
    }

    /** A basis that measures no term is of no use, and gets no ghosts either. */
    private BasisBlock block(PauliString basis, int longestPiece) {
        int[] members = covered(basis);
        return new BasisBlock(
                basis,
                Arrays.stream(members).anyMatch(s -> s < terms) ? members : new int[0],
                longestPiece,
                families,
                this::triangle);
    }

    /** How many strings can be modelled together, if the blocks of these bases are to fit in memory. */
    int longestPiece(List<PauliString> bases) {
        int[] sizes = bases.stream()
                .mapToInt(basis -> index.compatibleWith(basis).cardinality())
                .toArray();
        int usual = longestPiece(sizes, MOST_ENTRIES);
        int fitting = longestPiece(sizes, Runtime.getRuntime().maxMemory() / HEAP_PER_ENTRY);
        if (fitting < usual) {
            shortOfMemory = true;
        }
        return Math.min(usual, fitting);
    }

    private static int longestPiece(int[] sizes, long mostEntries) {
        return IntStream.iterate(LONGEST_PIECE, piece -> piece > 1, piece -> piece / 2)
                .filter(piece -> Arrays.stream(sizes)
                                .mapToLong(size -> (long) size * Math.min(size, piece) / 2)
                                .sum()
                        <= mostEntries)
                .findFirst()
                .orElse(1);
    }

    /** Whether a small heap has cut some design into shorter pieces than a large one would. */
    boolean wasShortOfMemory() {
        return shortOfMemory;
    }

    List<BasisBlock> blocks(List<PauliString> bases, int longestPiece, Progress progress) {
        Map<List<Object>, BasisBlock> recent = Objects.requireNonNullElse(recentBlocks.get(), Map.of());
        return bases.parallelStream()
                .map(basis -> {
                    progress.report(Splitter.ACTIVITY, -1);
                    BasisBlock known = recent.get(List.of(basis, longestPiece));
                    return known != null ? known : block(basis, longestPiece);
                })
                .toList();
    }

    void remember(List<BasisBlock> blocks, int longestPiece) {
        Map<List<Object>, BasisBlock> byKey = new HashMap<>();
        blocks.forEach(block -> byKey.put(List.of(block.basis, longestPiece), block));
        recentBlocks = new SoftReference<>(byKey);
    }

    /** The ridge is a multiple of the mixed state's covariances on the device, so an endless one gives what suits that state. */
    private double covariance(int p, int q) {
        return (p == q ? noise.square(p) : noise.product(p, q, moments.product(p, q)))
                - (centred ? mean(p) * mean(q) : 0)
                + (p == q ? ridge * noise.square(p) : 0);
    }

    /** The lower triangle of Σ, for members in the order of {@link #covered}, until this thread's next call. */
    private double[] triangle(int[] members) {
        double[] entries = SCRATCH.get();
        int[] places = new int[members.length];
        Arrays.setAll(places, i -> placeOf[members[i]]);
        covariances.fill(places, entries);
        return entries;
    }

    /** A basis's score, for a third of the work of its block. */
    double score(PauliString basis, int longestPiece, double[] multipliers) {
        int[] members = covered(basis);
        int[] cuts = BasisBlock.cuts(members.length, longestPiece);
        double score = 0;
        for (int piece = 0; piece + 1 < cuts.length; piece++) {
            int[] part = Arrays.copyOfRange(members, cuts[piece], cuts[piece + 1]);
            double[] factor = triangle(part);
            double[] solved = new double[part.length];
            Arrays.setAll(solved, i -> multipliers[part[i]]);
            if (!Cholesky.factor(factor, part.length)) {
                return 0;
            }
            Cholesky.solveLower(factor, solved);
            score += Lbfgs.dot(solved, solved);
        }
        return score;
    }

    double mean(int string) {
        return noise.mean(moments.mean(string));
    }

    double ownVariance(int string) {
        return (1 + ridge) * noise.square(string) - (centred ? mean(string) * mean(string) : 0);
    }

    /** {@code modelled} is cᵀ Σ c for the coefficients c. */
    Fragment fragment(BasisBlock block, double share, double[] coefficients, double modelled) {
        double[] scaled =
                Arrays.stream(coefficients).map(value -> value * scale).toArray();
        double mean = IntStream.range(0, scaled.length)
                .mapToDouble(i -> scaled[i] * mean(block.members[i]))
                .sum();
        return new Fragment(
                block.basis, share, block.members, scaled, mean, Math.max(0, modelled) * scale * scale / (1 + ridge));
    }
}
