package org.pauliscope.format.internal.integrals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;

/**
 * Tells fourfold from eightfold integrals by which copies a file lists. The eight copies of (pq|rs) fall into two
 * halves, that of (pq|rs) and that of (qp|rs). Only real orbitals make the halves equal, so a half that is left out is
 * either understood (eightfold) or zero (fourfold).
 */
final class SymmetryEvidence {
    /** The symmetry, or {@link IntegralOptions#DETECT} when the file leaves it open, and what to tell the user. */
    record Verdict(int symmetry, @Nullable Note reason, int at) {}

    private final Source source;
    private final int orbitals;
    private final IntegralTable listed = new IntegralTable();
    private final IntegralTable halves = new IntegralTable();
    private final List<Integral> significant = new ArrayList<>();
    private final List<Integral> differing = new ArrayList<>();
    private final List<Integral> lone = new ArrayList<>();
    private int agreeing;

    /** An index from {@code orbitals} on is that of a spin-down orbital. */
    SymmetryEvidence(Source source, List<Integral> integrals, int orbitals) {
        this.source = source;
        this.orbitals = orbitals;
        for (Integral integral : integrals) {
            source.reached(integral.at());
            listed.putIfAbsent(integral);
            Integral earlier = halves.putIfAbsent(integral.canonical(4));
            integral.requireAgreement(earlier, source);
            if (earlier == null && integral.isSignificant()) {
                significant.add(integral);
            }
        }
        for (Integral half : significant) {
            if (half.p() != half.q() && half.r() != half.s()) {
                Integral other = halves.find(half.twisted().canonical(4));
                if (other == null) {
                    lone.add(half);
                } else if (other.agreesWith(half)) {
                    agreeing++;
                } else {
                    differing.add(half);
                }
            }
        }
    }

    /** Whether every integral conserves these quantum numbers, one for each orbital, and they are not all 0. */
    boolean conserves(int[] numbers) {
        return Arrays.stream(numbers).anyMatch(number -> number != 0)
                && significant.stream()
                        .allMatch(each -> numberOf(numbers, each.p()) + numberOf(numbers, each.r())
                                == numberOf(numbers, each.q()) + numberOf(numbers, each.s()));
    }

    /** A spin-down orbital has the number of its spin-up partner. */
    private static int numberOf(int[] numbers, int orbital) {
        return orbital == Integral.NONE ? 0 : numbers[orbital % numbers.length];
    }

    /**
     * An integral that is listed without all of its fourfold copies. One triangle of the one-electron integrals is whole,
     * and so is the block of spin up with spin down, since unrestricted files have no block of down with up.
     */
    Optional<Integral> incomplete() {
        boolean triangle = significant.stream()
                .noneMatch(each -> each.isOneBody() && each.p() != each.q() && listed.has(each.conjugate()));
        return significant.stream()
                .filter(each -> !(triangle && each.isOneBody()))
                .filter(each -> !each.copies(4).stream()
                        .allMatch(copy -> listed.has(copy) || (joinsSpins(copy) && listed.has(copy.swapped()))))
                .findFirst();
    }

    private boolean joinsSpins(Integral integral) {
        return !integral.isOneBody() && integral.p() / orbitals != integral.r() / orbitals;
    }

    /** Whether the two symmetries give different operators. */
    boolean matters() {
        return !differing.isEmpty() || !lone.isEmpty();
    }

    /** {@code stated} is whether the header says that (qp|rs) is not implied. */
    Verdict verdict(boolean stated) {
        if (!matters()) {
            return new Verdict(8, null, 0);
        }
        if (stated) {
            return new Verdict(4, null, 0);
        }
        return differing.isEmpty() ? byMissingHalves() : byDifferingHalves();
    }

    private Verdict byDifferingHalves() {
        Integral first = differing.get(0);
        if (isInPhysicistsNotation()) {
            return new Verdict(
                    IntegralOptions.DETECT,
                    Note.refusal(
                                    "These integrals have the symmetry of physicists' notation, <pq|rs>, and FCIDUMP needs chemists', (pq|rs): swap the second and third index of each. If they are chemists' after all, their symmetry is fourfold.")
                            .with(Remedy.Action.CHOOSE_SYMMETRY, "4"),
                    first.at());
        }
        // One pair that differs, among integrals that look real, may as well be a slip.
        boolean onePair = differing.stream()
                .allMatch(each -> each.canonical(8).key() == first.canonical(8).key());
        if (onePair
                && lone.stream().anyMatch(each -> !isExchange(each) && !listed.has(each.conjugate()))
                && !lawsExplainTheGaps()) {
            Integral other = Objects.requireNonNull(halves.find(first.twisted().canonical(4)));
            return new Verdict(
                    IntegralOptions.DETECT,
                    Note.refusal(
                                    "This integral differs from its symmetric copy on line " + source.lineOf(first.at())
                                            + ". Correct one of them, unless the orbitals are complex and the symmetry is fourfold.")
                            .with(Remedy.Action.CHOOSE_SYMMETRY, "4"),
                    other.at());
        }
        return new Verdict(
                4,
                Note.assumption("The integrals were read with fourfold symmetry, since (pq|rs) and (qp|rs) differ."),
                0);
    }

    /** Read as chemists', such a file is unchanged by swapping p and r, and has a pair hopping above its exchange. */
    private boolean isInPhysicistsNotation() {
        List<Integral> twoBody =
                significant.stream().filter(each -> !each.isOneBody()).toList();
        return twoBody.stream().allMatch(each -> {
                    Integral other = halves.find(
                            each.with(each.r(), each.q(), each.p(), each.s()).canonical(4));
                    return other != null && other.agreesWith(each);
                })
                && differing.stream()
                        .anyMatch(each -> each.p() == each.r()
                                && each.q() == each.s()
                                && each.value()
                                        > Objects.requireNonNull(halves.find(
                                                        each.twisted().canonical(4)))
                                                .value());
    }

    private Verdict byMissingHalves() {
        // The conjugate of an exchange integral is also its swap, which writers of real integrals list too.
        List<Integral> telling = lone.stream().filter(each -> !isExchange(each)).toList();
        long withConjugate =
                telling.stream().filter(this::isListedWithConjugate).count();
        if (withConjugate == 0 && telling.size() == lone.size()) {
            return new Verdict(8, null, 0);
        }
        boolean explained = lawsExplainTheGaps();
        boolean systematic =
                lone.stream().allMatch(each -> isListedWithConjugate(each) || (isExchange(each) && withConjugate > 0));
        boolean listsAllThatExist = agreeing > 0 && incomplete().isEmpty();
        if (systematic && ((explained && withConjugate > 0) || listsAllThatExist)) {
            return new Verdict(
                    4,
                    Note.assumption(
                                    "The integrals were read with fourfold symmetry, since the file lists (pq|rs) and (qp|sr) but leaves out (qp|rs). Real orbitals would have eightfold symmetry.")
                            .with(Remedy.Action.CHOOSE_SYMMETRY, "8"),
                    0);
        }
        boolean alwaysWithConjugate = significant.stream()
                .allMatch(each -> each.isOneBody() || isExchange(each) || isListedWithConjugate(each));
        if ((systematic && alwaysWithConjugate) || (explained && !telling.isEmpty())) {
            return new Verdict(
                    IntegralOptions.DETECT,
                    Note.refusal(
                                    "The file lists this (pq|rs) but not (qp|rs), and does not show whether that is equal or zero. The symmetry is eightfold if the orbitals are real, and fourfold if they are complex, such as plane waves or orbitals of definite Lz.")
                            .with(Remedy.Action.CHOOSE_SYMMETRY),
                    lone.get(0).at());
        }
        return new Verdict(
                8,
                explained || withConjugate > 0
                        ? Note.assumption(
                                        "The integrals were read with eightfold symmetry, as for real orbitals. Complex orbitals would have fourfold symmetry.")
                                .with(Remedy.Action.CHOOSE_SYMMETRY, "4")
                        : null,
                0);
    }

    private boolean lawsExplainTheGaps() {
        ConservationLaws laws = new ConservationLaws(significant);
        return lone.stream().allMatch(each -> laws.forbid(each.twisted()));
    }

    private boolean isListedWithConjugate(Integral integral) {
        return listed.has(integral.conjugate())
                || (!isExchange(integral) && listed.has(integral.conjugate().swapped()));
    }

    private static boolean isExchange(Integral integral) {
        return integral.p() == integral.s() && integral.q() == integral.r();
    }
}
