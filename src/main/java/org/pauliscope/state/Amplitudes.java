package org.pauliscope.state;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;

/** A normalised pure state on any number of qubits, by its non-zero amplitudes. Bit k of a basis state belongs to letter k. */
@API(status = INTERNAL)
public final class Amplitudes {
    private static final double NORM_SLACK = 1e-6;
    private static final String REVERSED = " (reversed)";

    private final String name;
    private final int qubits;
    private final int words;
    private final long[] states;
    private final double[] parts;
    private final List<Note> notes;
    private final Map<Object, Amplitudes> otherSpellings = new ConcurrentHashMap<>();
    private volatile @Nullable String fingerprint;

    /**
     * Takes the arrays over as they are.
     *
     * @param name for use in a sentence, after "the"
     * @param states distinct basis states, each in as many words as a Pauli string's mask
     * @param parts the real and the imaginary part of each
     */
    public Amplitudes(String name, int qubits, long[] states, double[] parts, List<Note> notes) {
        this.name = name;
        this.qubits = qubits;
        this.states = states;
        this.parts = parts;
        this.notes = List.copyOf(notes);
        words = PauliString.wordsFor(qubits);
        if (parts.length == 0 || (long) parts.length * words != 2L * states.length) {
            throw new IllegalArgumentException("the state's amplitudes do not match its basis states");
        }
    }

    /** Collects amplitudes, leaving out the zeros. */
    public static final class Builder {
        private final int qubits;
        private final LongStream.Builder states = LongStream.builder();
        private final DoubleStream.Builder parts = DoubleStream.builder();

        public Builder(int qubits) {
            this.qubits = qubits;
        }

        public void add(BitSet state, double real, double imaginary) {
            if (real != 0 || imaginary != 0) {
                Arrays.stream(Outcomes.words(state, qubits)).forEach(states);
                parts.add(real).add(imaginary);
            }
        }

        /** Adds a note if the length was not 1, and refuses the zero vector. */
        public Amplitudes normalised(String name, List<Note> notes) {
            double[] values = parts.build().toArray();
            double largest = Arrays.stream(values)
                    .map(Math::abs)
                    .max()
                    .orElseThrow(() -> new InputException("Every amplitude of the state is zero."));
            double relative = Math.sqrt(Arrays.stream(values)
                    .map(part -> part / largest * (part / largest))
                    .sum());
            Arrays.setAll(values, i -> values[i] / largest / relative);
            List<Note> all = new ArrayList<>(notes);
            if (Math.abs(largest * relative - 1) > NORM_SLACK) {
                all.add(Note.assumption(String.format(
                        Locale.ROOT, "The %s had the norm %.6g, and was normalised.", name, largest * relative)));
            }
            return new Amplitudes(name, qubits, states.build().toArray(), values, all);
        }
    }

    public String name() {
        return name;
    }

    public int qubits() {
        return qubits;
    }

    /** What the user should know of where the state came from. */
    public List<Note> notes() {
        return notes;
    }

    Amplitudes noting(Note note) {
        return new Amplitudes(
                name,
                qubits,
                states,
                parts,
                Stream.concat(notes.stream(), Stream.of(note)).toList());
    }

    public int size() {
        return parts.length / 2;
    }

    public long word(int index, int word) {
        return states[index * words + word];
    }

    public BitSet state(int index) {
        return BitSet.valueOf(Arrays.copyOfRange(states, index * words, (index + 1) * words));
    }

    public double real(int index) {
        return parts[2 * index];
    }

    public double imaginary(int index) {
        return parts[2 * index + 1];
    }

    public double probability(int index) {
        return real(index) * real(index) + imaginary(index) * imaginary(index);
    }

    /** The same for the same amplitudes, whatever their name and the order in which they are listed. */
    public String fingerprint() {
        String known = fingerprint;
        if (known == null) {
            long sum = 0;
            for (int i = 0; i < size(); i++) {
                // Adding 0 turns −0 into 0.
                long entry = scrambled(scrambled(Double.doubleToLongBits(real(i) + 0.0))
                        ^ Double.doubleToLongBits(imaginary(i) + 0.0));
                for (int w = 0; w < words; w++) {
                    entry = scrambled(entry ^ word(i, w));
                }
                sum += entry;
            }
            known = Long.toHexString(sum);
            fingerprint = known;
        }
        return known;
    }

    private static long scrambled(long value) {
        return new SplittableRandom(value).nextLong();
    }

    /** Like {@link #relabelled}, but remembered under {@code change}, since a large state is slow to relabel. */
    public Amplitudes relabelledOnce(Object change, UnaryOperator<BitSet> newState, Predicate<BitSet> turnsSign) {
        return otherSpellings.computeIfAbsent(change, unused -> relabelled(newState, turnsSign));
    }

    /** The indices, by falling size of their amplitudes. */
    public int[] largestFirst() {
        return IntStream.range(0, size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -probability(i)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** The same amplitudes on other basis states, some with their sign turned. */
    public Amplitudes relabelled(UnaryOperator<BitSet> newState, Predicate<BitSet> turnsSign) {
        long[] moved = new long[states.length];
        double[] signed = parts.clone();
        for (int i = 0; i < size(); i++) {
            System.arraycopy(Arrays.copyOf(newState.apply(state(i)).toLongArray(), words), 0, moved, i * words, words);
            if (turnsSign.test(state(i))) {
                signed[2 * i] *= -1;
                signed[2 * i + 1] *= -1;
            }
        }
        return new Amplitudes(name, qubits, moved, signed, notes);
    }

    /** With the qubits running the other way. */
    public Amplitudes mirrored() {
        return relabelled(ones -> Outcomes.mirrored(ones, qubits), ones -> false);
    }

    /** Mirrored at the user's word, and named so. */
    public Amplitudes reversed() {
        String other = name.endsWith(REVERSED) ? name.substring(0, name.length() - REVERSED.length()) : name + REVERSED;
        return new Amplitudes(other, qubits, mirrored().states, parts, notes);
    }

    /** The same amplitudes, with idle qubits at 0 among their own. */
    public Amplitudes widened(ActiveLetters letters) {
        return !letters.anyIdle()
                ? this
                : new Amplitudes(
                        name,
                        letters.qubits(),
                        IntStream.range(0, size())
                                .mapToObj(i -> Outcomes.words(letters.widened(state(i)), letters.qubits()))
                                .flatMapToLong(Arrays::stream)
                                .toArray(),
                        parts,
                        notes);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Amplitudes that
                && name.equals(that.name)
                && qubits == that.qubits
                && notes.equals(that.notes)
                && Arrays.equals(states, that.states)
                && Arrays.equals(parts, that.parts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, qubits, size());
    }
}
