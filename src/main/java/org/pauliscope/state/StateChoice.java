package org.pauliscope.state;

import java.util.Locale;
import org.pauliscope.task.InputException;

/**
 * Which state variances are computed on.
 *
 * @param bits for a typed bit string, one digit per letter with 1 for Z = −1; otherwise empty
 */
public record StateChoice(Kind kind, String bits) {
    public enum Kind {
        GROUND,
        REFERENCE,
        MIXED,
        BITS;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static final StateChoice GROUND = new StateChoice(Kind.GROUND, "");
    public static final StateChoice REFERENCE = new StateChoice(Kind.REFERENCE, "");
    public static final StateChoice MIXED = new StateChoice(Kind.MIXED, "");

    /** Reads what {@link #text} writes. */
    public static StateChoice parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        return switch (word) {
            case "ground" -> GROUND;
            case "reference" -> REFERENCE;
            case "mixed" -> MIXED;
            default -> {
                if (!word.matches("[01]+")) {
                    throw new InputException("'" + text
                            + "' is not a state. Use ground, reference, mixed or a bit string such as 1010.");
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
            case MIXED -> "maximally mixed state";
            case BITS -> "state " + (bits.length() > 20 ? bits.substring(0, 20) + "…" : bits);
        };
    }

    /** Refuses a bit string of the wrong length. */
    public void requireFits(int qubits) {
        if (kind == Kind.BITS && bits.length() != qubits) {
            throw new InputException(
                    "The state has " + bits.length() + " bits, but the Hamiltonian has " + qubits + " qubits.");
        }
    }
}
