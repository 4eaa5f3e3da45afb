package org.pauliscope.format.internal.integrals;

import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.model.FermionSum;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;

/** A molecule's integrals over spin orbitals. Copies that symmetry makes equal are kept once, however many are given. */
final class Integrals {
    /** Programs that print every integral give about this much for those that symmetry makes zero. */
    private static final double NOISE = 1e-12;

    private final ParseContext parse;
    private final ActiveSpace space;
    private final int symmetry;
    private final IntegralTable distinct = new IntegralTable();
    private int significant;

    Integrals(ParseContext parse, ActiveSpace space, int symmetry) {
        this.parse = parse;
        this.space = space;
        this.symmetry = symmetry;
    }

    static FormatException tooMany(Source source, int at, int qubits) {
        return source.fault(
                at,
                Note.refusal("There are too many integrals. " + Limits.tooManyTerms(qubits))
                        .with(Remedy.Action.CHOOSE_ORBITALS));
    }

    void add(Integral integral) {
        parse.source.reached(integral.at());
        if (!space.reaches(integral)) {
            return;
        }
        Integral earlier = distinct.putIfAbsent(integral.canonical(symmetry));
        integral.requireAgreement(earlier, parse.source);
        if (earlier == null
                && Math.abs(integral.value()) >= NOISE
                && space.isActive(integral)
                && ++significant > Limits.TERMS) {
            throw tooMany(parse.source, integral.at(), 1);
        }
    }

    void addTo(FermionSum sum) {
        for (Integral integral : distinct.sorted()) {
            parse.source.reached(integral.at());
            if (Math.abs(integral.value()) < NOISE) {
                if (integral.value() != 0) {
                    parse.warn("Dropped the integrals smaller than 1e-12, as rounding.");
                }
            } else if (space.isActive(integral)) {
                addActive(integral, sum);
            } else {
                integral.copies(symmetry).forEach(copy -> space.addFrozen(copy, sum));
            }
            if (sum.strings() > Limits.termsOn(2 * space.kept())) {
                throw tooMany(parse.source, integral.at(), 2 * space.kept());
            }
        }
    }

    private void addActive(Integral integral, FermionSum sum) {
        int p = space.mode(integral.p());
        int q = space.mode(integral.q());
        if (integral.isOneBody()) {
            sum.addOneBody(p, q, integral.value());
            return;
        }
        int r = space.mode(integral.r());
        int s = space.mode(integral.s());
        if (symmetry == 8) {
            sum.addTwoBody(p, q, r, s, p == r && q == s ? integral.value() / 2 : integral.value());
        } else {
            // The copies' terms are this one and its adjoint, so all have the same Hermitian part.
            sum.addScattering(p, q, r, s, integral.value() * integral.copies(4).size() / 2);
        }
    }
}
