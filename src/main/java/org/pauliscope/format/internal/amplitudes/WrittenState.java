package org.pauliscope.format.internal.amplitudes;

import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;

/** Collects amplitudes in the order in which a file has their bits. They span all qubits, or only the active ones. */
final class WrittenState {
    final Progress progress;
    private final ActiveLetters letters;
    private Amplitudes.@Nullable Builder state;
    private int width;

    WrittenState(ActiveLetters letters, Progress progress) {
        this.progress = progress;
        this.letters = letters;
    }

    /** Whether a vector of so many amplitudes would fit. */
    boolean takes(long amplitudes) {
        return Long.bitCount(amplitudes) == 1 && fits(Long.numberOfTrailingZeros(amplitudes));
    }

    private boolean fits(int bits) {
        return state == null ? bits == letters.qubits() || bits == letters.count() : bits == width;
    }

    /** The first digit of a label is the highest bit of an index. */
    void addVector(int size, IntToDoubleFunction real, IntToDoubleFunction imaginary) {
        if (!takes(size)) {
            throw new FormatException("The state has " + Limits.grouped(size) + " amplitudes, but "
                    + need(bits -> bits > 30 ? "2^" + bits : Limits.grouped(1L << bits))
                    + (letters.count() > 30 ? " Give the non-zero ones as a map from bit strings." : ""));
        }
        int bits = Integer.numberOfTrailingZeros(size);
        for (int index = 0; index < size; index++) {
            if (index % 4096 == 0) {
                progress.report(Source.ACTIVITY, index / (double) size);
            }
            add(
                    BitSet.valueOf(new long[] {Long.reverse(index) >>> (64 - bits)}),
                    bits,
                    real.applyAsDouble(index),
                    imaginary.applyAsDouble(index),
                    index);
        }
    }

    void add(String bits, double real, double imaginary, Function<String, FormatException> fault) {
        if (!fits(bits.length())) {
            throw fault.apply("This bit string has " + bits.length() + (bits.length() == 1 ? " bit" : " bits")
                    + ", but " + (state == null ? need(count -> count + " bits") : "the first has " + width + "."));
        }
        add(Outcomes.ones(bits), bits.length(), real, imaginary, bits);
    }

    private String need(IntFunction<String> amount) {
        return "the Hamiltonian's " + letters.qubits() + " qubits need " + amount.apply(letters.qubits())
                + (letters.anyIdle() ? ", or " + amount.apply(letters.count()) + " without the idle ones." : ".");
    }

    private void add(BitSet ones, int bits, double real, double imaginary, Object place) {
        if (!Double.isFinite(real) || !Double.isFinite(imaginary)) {
            throw new FormatException("The amplitude at " + place + " is not a finite number.");
        }
        if (state == null) {
            state = new Amplitudes.Builder(bits);
            width = bits;
        }
        state.add(ones, real, imaginary);
    }

    Amplitudes normalised(String name, List<Note> notes) {
        if (state == null) {
            throw new FormatException("There are no amplitudes here.");
        }
        return state.normalised(name, notes);
    }
}
