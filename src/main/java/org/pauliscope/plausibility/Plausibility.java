package org.pauliscope.plausibility;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pauliscope.experiment.Tally;
import org.pauliscope.figure.Numbers;
import org.pauliscope.format.Reading;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.state.States;
import org.pauliscope.task.Progress;

/**
 * Notices a state or counts that make far more sense mirrored, or with the spins in the other order, or that have other
 * numbers of electrons than they should. It changes nothing: an odd state may be meant.
 */
@API(status = INTERNAL)
public final class Plausibility {
    private static final double STANDARD_ERRORS = 5;
    private static final double CHANCES = 3;

    /** Of the l1 norm. A smaller fall may be chance, where the Hamiltonian is nearly symmetric. */
    private static final double LEAST_FALL = 0.01;

    /** How much of the way down to the reference state's energy another reading must go. */
    private static final double CLOSER = 0.75;

    /** How many times the share with the right electrons must grow. */
    private static final double GROWTH = 3;

    /**
     * One way to read the evidence, and what it then says.
     *
     * @param known the l1 norm of the terms that the energy is of
     * @param inSector the share with the expected electrons, or 0 if that cannot be told
     */
    private record Look(
            Reading reading,
            boolean mirrored,
            double energy,
            double error,
            double reference,
            double known,
            double inSector) {
        double excess() {
            return energy - reference;
        }
    }

    private final Reading reading;
    private final Evidence evidence;
    private final Supplier<Evidence> mirrored;
    private final String subject;
    private final Progress progress;

    private Plausibility(
            Reading reading, Evidence evidence, Supplier<Evidence> mirrored, String subject, Progress progress) {
        this.reading = reading;
        this.evidence = evidence;
        this.mirrored = mirrored;
        this.subject = subject;
        this.progress = progress;
    }

    public static Optional<Doubt> of(Reading reading, Amplitudes state, Progress progress) {
        return new Plausibility(
                        reading,
                        new Evidence.OfState(state),
                        () -> new Evidence.OfState(state.mirrored()),
                        "The qubit order of the " + state.name(),
                        progress)
                .doubt();
    }

    /** {@code mirrored} gives the same shots with their bits read from the other end. */
    public static Optional<Doubt> of(Reading reading, Tally asRead, Supplier<Tally> mirrored, Progress progress) {
        return ofCounts(reading, asRead, mirrored, progress).doubt();
    }

    /** Whether counts make far more sense as they were read than in this other order. */
    public static boolean confirms(Reading reading, Tally asRead, Tally other, Progress progress) {
        Plausibility check = ofCounts(reading, asRead, () -> other, progress);
        Look taken = check.look(reading, check.evidence, false);
        Look rival = check.look(reading, check.mirrored.get(), true);
        return gainsElectrons(taken, rival)
                || (taken.excess() <= check.leastFall(taken.error()) && check.gainsEnergy(taken, rival));
    }

    private static Plausibility ofCounts(Reading reading, Tally asRead, Supplier<Tally> other, Progress progress) {
        ActiveLetters letters = ActiveLetters.of(reading.hamiltonian());
        return new Plausibility(
                reading,
                new Evidence.OfCounts(asRead, letters),
                () -> new Evidence.OfCounts(other.get(), letters),
                "The bit order",
                progress);
    }

    private Optional<Doubt> doubt() {
        Look asRead = look(reading, evidence, false);
        Optional<ElectronCensus> census = census(reading, evidence);
        boolean fewInSector =
                census.filter(found -> !found.shares().isEmpty()).isPresent() && GROWTH * asRead.inSector() < 1;
        if (!fewInSector && asRead.excess() <= leastFall(asRead.error())) {
            return mismatch(census);
        }
        Evidence otherWay = mirrored.get();
        // Of looks that are about as good, the earlier one wins, which changes less.
        Look best = null;
        for (Look look : alternatives(otherWay)) {
            if ((gainsElectrons(look, asRead) || gainsEnergy(look, asRead))
                    && (best == null || gainsElectrons(look, best) || gainsEnergy(look, best))) {
                best = look;
            }
        }
        return best == null ? mismatch(census) : Optional.of(worded(best, asRead));
    }

    private List<Look> alternatives(Evidence otherWay) {
        List<Look> looks = new ArrayList<>(List.of(look(reading, otherWay, true)));
        List<Reading> respun = Stream.concat(
                        SpinOrders.remapped(reading, progress).stream(),
                        SpinOrders.guessed(reading.hamiltonian()).stream().map(this::withTerms))
                .toList();
        respun.forEach(other -> looks.add(look(other, evidence, false)));
        respun.forEach(other -> looks.add(look(other, otherWay, true)));
        return looks;
    }

    private Reading withTerms(Hamiltonian other) {
        return new Reading(other, reading.format(), reading.order(), List.of(), null);
    }

    private Look look(Reading form, Evidence of, boolean isMirrored) {
        Hamiltonian hamiltonian = form.hamiltonian();
        Evidence.Energy energy = of.on(hamiltonian, progress);
        return new Look(
                form,
                isMirrored,
                energy.value(),
                energy.error(),
                Evidence.energy(States.reference(hamiltonian, progress), hamiltonian, energy.knowsTerm(), progress),
                IntStream.range(0, hamiltonian.terms().size())
                        .filter(energy.knowsTerm())
                        .mapToDouble(p -> Math.abs(hamiltonian.terms().get(p).coefficient()))
                        .sum(),
                census(form, of).map(ElectronCensus::shareAsExpected).orElse(0.0));
    }

    private static Optional<ElectronCensus> census(Reading form, Evidence of) {
        return Electrons.expected(form).map(sector -> ElectronCensus.of(of, form.hamiltonian(), sector));
    }

    private double leastFall(double error) {
        Hamiltonian hamiltonian = reading.hamiltonian();
        // The spread of a random real state's energy. On few qubits, any other reading may fall by that much.
        double chance = Math.sqrt(2
                * Arrays.stream(hamiltonian.coefficients())
                        .map(value -> value * value)
                        .sum()
                / Math.pow(2, ActiveLetters.of(hamiltonian).count()));
        return Math.max(STANDARD_ERRORS * error, Math.max(CHANCES * chance, LEAST_FALL * hamiltonian.l1Norm()));
    }

    private static boolean gainsElectrons(Look one, Look overAnother) {
        return one.inSector() > 0.5 && one.inSector() > GROWTH * overAnother.inSector();
    }

    /** Bases that were chosen for other terms may measure so few that their energy says nothing. */
    private boolean gainsEnergy(Look look, Look before) {
        double fall = before.excess() - look.excess();
        return look.known() >= before.known() / 2
                && !gainsElectrons(before, look)
                && before.excess() > 0
                && fall > CLOSER * before.excess()
                && fall > leastFall(Math.hypot(look.error(), before.error()));
    }

    private Doubt worded(Look best, Look asRead) {
        boolean respun = !best.reading().equals(reading);
        String how = !respun
                ? "Read the other way"
                : best.mirrored() ? "With both changed" : "With the spins in the other order";
        String suspicion = !respun
                ? subject
                : best.mirrored() ? subject + " and the order of the spins" : "The order of the spins";
        String finding = gainsElectrons(best, asRead)
                ? "The share of the " + evidence.name() + " with the right numbers of electrons"
                        + (reading.hamiltonian().molecule() == null ? "" : " of each spin") + " is "
                        + Numbers.percent(asRead.inSector()) + ". " + how + ", it is "
                        + Numbers.percent(best.inSector()) + "."
                : how + ", the energy falls to about " + value(best.energy()) + ". The reference state's is "
                        + value(best.reference()) + ".";
        String text = suspicion + " may be wrong. " + finding;
        return respun && best.reading().integrals() == null
                ? new Doubt(
                        text
                                + " Pauli strings cannot be mapped again: make them in the state's order, or open the integrals.",
                        false,
                        null)
                : new Doubt(text, best.mirrored(), respun ? best.reading() : null);
    }

    private static String value(double energy) {
        return String.format(Locale.ROOT, "%.4g", energy).replace('-', '−');
    }

    private Optional<Doubt> mismatch(Optional<ElectronCensus> census) {
        return census.flatMap(ElectronCensus::mismatch)
                .map(numbers -> new Doubt(
                        "Going by the " + evidence.name() + ", the system holds " + numbers + ".", false, null));
    }
}
