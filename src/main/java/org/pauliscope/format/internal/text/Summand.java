package org.pauliscope.format.internal.text;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.pauliscope.pauli.PauliString;

/** One term while it is being read: a complex number times a Pauli string. Products change it in place. */
public final class Summand {
    private static final long[] NO_LETTERS = {};
    private static final int INDEXED = -1;

    /** Where it starts in the text. */
    public final int at;

    public double real;
    public double imaginary;

    /** The length of a whole label, 0 for a number, or {@link #INDEXED}, whose bits are the slots of {@link Wires}. */
    private int width;

    private long[] flip = NO_LETTERS;
    private long[] phase = NO_LETTERS;

    private Summand(int at, double real, double imaginary, int width) {
        this.at = at;
        this.real = real;
        this.imaginary = imaginary;
        this.width = width;
    }

    public static Summand number(int at, double real, double imaginary) {
        return new Summand(at, real, imaginary, 0);
    }

    public static Summand label(int at, int length, IntUnaryOperator codeAt) {
        Summand label = new Summand(at, 1, 0, length);
        label.reserve(length);
        for (int k = 0; k < length; k++) {
            label.set(k, codeAt.applyAsInt(k));
        }
        return label;
    }

    public static Summand indexedIdentity(int at) {
        return new Summand(at, 1, 0, INDEXED);
    }

    public static Summand indexed(int at, int code, int slot) {
        Summand letter = indexedIdentity(at);
        letter.reserve(slot + 1);
        letter.set(slot, code);
        return letter;
    }

    public boolean isNumber() {
        return width == 0;
    }

    public boolean isIndexed() {
        return width == INDEXED;
    }

    public boolean isLabel() {
        return width > 0;
    }

    /** A lone I stands for the identity on any number of qubits. */
    boolean isLoneIdentity() {
        return width == 1 && flip[0] == 0 && phase[0] == 0;
    }

    public int labelLength() {
        return Math.max(0, width);
    }

    public Summand copy() {
        Summand copy = new Summand(at, real, imaginary, width);
        copy.flip = flip.clone();
        copy.phase = phase.clone();
        return copy;
    }

    public void scale(double byReal, double byImaginary) {
        double product = real * byReal - imaginary * byImaginary;
        imaginary = real * byImaginary + imaginary * byReal;
        real = product;
    }

    /** Multiplies from the right. Whole labels are joined end to end; indexed operators follow the Pauli algebra. */
    public void multiply(Summand other) {
        scale(other.real, other.imaginary);
        if (other.isNumber()) {
            return;
        }
        if (isNumber()) {
            width = other.width;
            flip = other.flip.clone();
            phase = other.phase.clone();
        } else if (isLabel()) {
            reserve(width + other.width);
            for (int k = 0; k < other.width; k++) {
                set(width + k, other.code(k));
            }
            width += other.width;
        } else {
            multiplyLetters(other);
        }
    }

    private void multiplyLetters(Summand other) {
        reserve(64 * other.flip.length);
        int quarterTurns = 0;
        for (int w = 0; w < other.flip.length; w++) {
            quarterTurns += Long.bitCount(flip[w] & phase[w])
                    + Long.bitCount(other.flip[w] & other.phase[w])
                    + 2 * Long.bitCount(phase[w] & other.flip[w]);
            flip[w] ^= other.flip[w];
            phase[w] ^= other.phase[w];
            quarterTurns -= Long.bitCount(flip[w] & phase[w]);
        }
        for (int turn = 0; turn < (quarterTurns & 3); turn++) {
            scale(0, 1);
        }
    }

    PauliString string(int qubits, int[] qubitOfSlot) {
        if (!isIndexed()) {
            return PauliString.ofMasks(qubits, flip, phase);
        }
        Summand placed = indexedIdentity(at);
        placed.reserve(qubits);
        for (int w = 0; w < flip.length; w++) {
            for (long rest = flip[w] | phase[w]; rest != 0; rest &= rest - 1) {
                int slot = (w << 6) + Long.numberOfTrailingZeros(rest);
                placed.set(qubitOfSlot[slot], code(slot));
            }
        }
        return PauliString.ofMasks(qubits, placed.flip, placed.phase);
    }

    public int code(int k) {
        boolean flips = (flip[k >> 6] >>> k & 1) != 0;
        boolean phases = (phase[k >> 6] >>> k & 1) != 0;
        return phases ? (flips ? 2 : 3) : (flips ? 1 : 0);
    }

    private void set(int k, int code) {
        flip[k >> 6] |= (code == 1 || code == 2 ? 1L : 0L) << k;
        phase[k >> 6] |= (code >= 2 ? 1L : 0L) << k;
    }

    private void reserve(int letters) {
        int words = PauliString.wordsFor(letters);
        if (words > flip.length) {
            flip = Arrays.copyOf(flip, words);
            phase = Arrays.copyOf(phase, words);
        }
    }
}
