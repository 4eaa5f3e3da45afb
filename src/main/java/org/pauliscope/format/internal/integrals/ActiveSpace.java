package org.pauliscope.format.internal.integrals;

import java.util.function.IntPredicate;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.model.FermionSum;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;

/** The orbitals that are mapped to qubits: of {@code all}, the first {@code frozen} stay full and the next {@code kept} count. */
record ActiveSpace(int all, int frozen, int kept) {

    static ActiveSpace of(IntegralOptions options, int all, int up, int down) {
        int frozen = options.frozen();
        int kept = options.orbitals() == IntegralOptions.ALL ? all - frozen : options.orbitals();
        if (frozen > Math.min(up, down)) {
            throw refusal("Freezing " + frozen + (frozen == 1 ? " orbital" : " orbitals") + " needs " + 2L * frozen
                    + " paired electrons, but the molecule has " + 2 * Math.min(up, down) + ".");
        }
        if (kept < 1 || kept > all - frozen) {
            throw refusal("The file has " + all + " orbitals, too few to freeze " + frozen + " and keep "
                    + Math.max(1, kept) + ".");
        }
        if (Math.max(up, down) - frozen > kept) {
            int needed = Math.max(up, down) - frozen;
            throw refusal(
                    "The " + (up + down - 2 * frozen) + " electrons that are not frozen need at least " + needed
                            + " orbitals.",
                    Integer.toString(needed));
        }
        return new ActiveSpace(all, frozen, kept);
    }

    private static FormatException refusal(String cause, String... fewestOrbitals) {
        return new FormatException(0, 0, Note.refusal(cause).with(Remedy.Action.CHOOSE_ORBITALS, fewestOrbitals));
    }

    boolean isWhole() {
        return kept == all;
    }

    /** Whether none of the integral's spin orbitals is left out. */
    boolean reaches(Integral integral) {
        return allOf(integral, mode -> mode % all < frozen + kept);
    }

    boolean isActive(Integral integral) {
        return allOf(integral, mode -> !isFrozen(mode));
    }

    private static boolean allOf(Integral integral, IntPredicate test) {
        return test.test(integral.p())
                && test.test(integral.q())
                && (integral.isOneBody() || (test.test(integral.r()) && test.test(integral.s())));
    }

    /** The mode that an active spin orbital becomes. */
    int mode(int spinOrbital) {
        return spinOrbital / all * kept + spinOrbital % all - frozen;
    }

    /** Adds what is left of one copy's term, p†q or ½ p†r†sq, when it names frozen orbitals: their mean field. */
    void addFrozen(Integral copy, FermionSum sum) {
        if (copy.isOneBody()) {
            sum.addConstant(copy.p() == copy.q() ? copy.value() : 0);
            return;
        }
        // Coulomb, then exchange. With all four frozen, each pairing is met twice.
        contract(copy.p(), copy.q(), copy.r(), copy.s(), copy.value() / 2, sum);
        contract(copy.r(), copy.s(), copy.p(), copy.q(), copy.value() / 2, sum);
        contract(copy.p(), copy.s(), copy.r(), copy.q(), -copy.value() / 2, sum);
        contract(copy.r(), copy.q(), copy.p(), copy.s(), -copy.value() / 2, sum);
    }

    /** Adds value · ⟨filled† emptied⟩ to† from. */
    private void contract(int filled, int emptied, int to, int from, double value, FermionSum sum) {
        if (filled == emptied && isFrozen(filled)) {
            if (!isFrozen(to) && !isFrozen(from)) {
                sum.addHop(mode(to), mode(from), value);
            } else if (to == from) {
                sum.addConstant(value / 2);
            }
        }
    }

    private boolean isFrozen(int spinOrbital) {
        return spinOrbital % all < frozen;
    }
}
