package org.pauliscope.state;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Locale;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.task.InputException;

/**
 * Which state variances are computed on.
 *
 * @param bits for a typed bit string, one digit per letter with 1 for Z = −1; otherwise empty
 * @param amplitudes the user's own state, for the kind FILE alone
 */
public record StateChoice(Kind kind, String bits, @Nullable Amplitudes amplitudes) {

    public StateChoice(Kind kind, String bits) {
        this(kind, bits, null);
    }

    public static StateChoice of(Amplitudes amplitudes) {
        return new StateChoice(Kind.FILE, "", amplitudes);
    }

    public enum Kind {
        GROUND,
        REFERENCE,
        MIXED,
        BITS,
        FILE,
        GUESS;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static final StateChoice GROUND = new StateChoice(Kind.GROUND, "");
    public static final StateChoice REFERENCE = new StateChoice(Kind.REFERENCE, "");
    public static final StateChoice GUESS = new StateChoice(Kind.GUESS, "");
    public static final StateChoice MIXED = new StateChoice(Kind.MIXED, "");

    /** Reads what {@link #text} writes. */
    public static StateChoice parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        return switch (word) {
            case "ground" -> GROUND;
            case "reference" -> REFERENCE;
            case "guess" -> GUESS;
            case "mixed" -> MIXED;
            default -> {
                if (!word.matches("[01]+")) {
                    throw new InputException("'" + text
                            + "' is not a state. Use ground, guess, reference, mixed or a bit string such as 1010.");
                }
                yield new StateChoice(Kind.BITS, word);
            }
        };
    }

    public String text() {
        return kind == Kind.BITS ? bits : kind.id();
    }

    /** For use in a sentence: "on the …". */
    public String description() {
        return switch (kind) {
            case GROUND -> "ground state";
            case REFERENCE -> "reference state";
            case GUESS -> "guess";
            case MIXED -> "maximally mixed state";
            case FILE -> amplitudes == null ? "state from a file" : amplitudes.name();
            case BITS -> "state " + (bits.length() > 20 ? bits.substring(0, 20) + "…" : bits);
        };
    }

    /**
     * Tells the states of one Hamiltonian apart, which a description does not: two files may share a name.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public String identity() {
        return amplitudes != null
                ? "amplitudes " + amplitudes.fingerprint()
                : kind == Kind.BITS ? "state " + bits : description();
    }

    /** Whether the state is spelt out on one Hamiltonian's qubits, and so means something else on another's. */
    public boolean isSpeltOut() {
        return kind == Kind.BITS || kind == Kind.FILE;
    }

    /** Refuses a state on another number of qubits. */
    public void requireFits(int qubits) {
        if (amplitudes != null && amplitudes.qubits() != qubits) {
            throw new InputException(
                    "The state has " + amplitudes.qubits() + " qubits, but the Hamiltonian has " + qubits + ".");
        }
        if (kind == Kind.BITS && bits.length() != qubits) {
            throw new InputException(
                    "The state has " + bits.length() + " bits, but the Hamiltonian has " + qubits + " qubits.");
        }
    }
}
