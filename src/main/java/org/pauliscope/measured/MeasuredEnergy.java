package org.pauliscope.measured;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.device.Device;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.OutcomeRule;
import org.pauliscope.experiment.Averaging;
import org.pauliscope.experiment.Estimate;
import org.pauliscope.experiment.OwnCalibration;
import org.pauliscope.experiment.Tally;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.counts.CountsOptions;
import org.pauliscope.format.internal.counts.CountsReader;
import org.pauliscope.format.internal.counts.Wiring;
import org.pauliscope.format.internal.text.QubitOrderAdvice;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.plausibility.Doubt;
import org.pauliscope.plausibility.Plausibility;
import org.pauliscope.scoring.SplitCautions;
import org.pauliscope.split.FittedRule;
import org.pauliscope.split.Splitter;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/**
 * What a file of results says of a Hamiltonian.
 *
 * @param uncorrected the energy of the outcomes as they were read
 * @param bitOrder how the bits were put on the letters, or empty if a note or the doubt says so
 * @param notes about the results and the device, and not about the Hamiltonian
 * @param doubt why the counts may not mean what they were taken for
 * @param orderInDoubt whether the energy rests on a guess of the Hamiltonian's qubit order
 * @param pickedBits whether the outcomes spanned the device
 * @param keys the runs or registers of the file that there was a choice among
 */
@API(status = INTERNAL)
public record MeasuredEnergy(
        Estimate estimate,
        double uncorrected,
        ReadoutCorrection correction,
        String bitOrder,
        List<Note> notes,
        Optional<Doubt> doubt,
        boolean orderInDoubt,
        boolean pickedBits,
        List<String> keys,
        boolean keyUsed,
        Set<PauliString> bases) {

    /** How outcomes become an energy. {@code guess} is the user's own, if they have one. */
    public record Rule(
            boolean reverseBits, boolean split, @Nullable Amplitudes guess, DeviceSetup device) {}

    public static MeasuredEnergy of(Reading reading, String text, CountsOptions options, Rule rule, Progress progress) {
        Hamiltonian hamiltonian = reading.hamiltonian();
        CountsReader.Read read = CountsReader.read(
                text, options, Wiring.of(reading, rule.device().layoutByLetter(reading), rule.reverseBits()), progress);
        Set<Note> warnings = new LinkedHashSet<>(read.notes());
        boolean picked = read.byLayout();
        Tally tally = read.tally();
        Estimate asRead = Averaging.estimate(hamiltonian, tally, progress);

        OwnCalibration own = tally.calibrates()
                ? new OwnCalibration(tally, hamiltonian.qubits(), QubitNames.of(reading)::qubitAt)
                : null;
        ReadoutCorrection correction = ReadoutCorrection.of(reading, rule.device(), own, warnings);
        Device device = correction.device();
        if (read.mitigated() && device.misreads()) {
            warnings.add(Note.caveat(
                    "If readout errors were undone in these counts already, they have now been undone twice."));
        }
        boolean byQubit =
                read.byQubit() || picked || (own == null && device.readout().size() > 1);
        if (byQubit) {
            QubitOrderAdvice.warning(reading).ifPresent(warnings::add);
        }
        Function<OutcomeRule, Estimate> estimate =
                outcomes -> Averaging.estimate(hamiltonian, tally, outcomes, device, own, warnings::add, progress);
        Estimate plain = own != null || device.misreads() ? estimate.apply(OutcomeRule.SHARED) : asRead;
        OutcomeRule counted = rule.split() ? fitted(hamiltonian, rule, device, warnings, progress) : OutcomeRule.SHARED;
        Estimate chosen = counted.splits() ? estimate.apply(counted) : plain;
        if (counted instanceof FittedRule fitted) {
            warnings.addAll(fitted.splitter().notes());
        }
        Estimate uncorrected = counted.splits() && device.misreads()
                ? Averaging.estimate(hamiltonian, tally, counted, Device.PERFECT, null, warning -> {}, progress)
                : device.misreads() ? asRead : chosen;
        if (!Double.isFinite(chosen.energy() + chosen.standardError())) {
            throw new InputException(
                    "At these readout errors nothing is left of the longest terms, so they cannot be undone.");
        }
        if (chosen.standardError() > SplitCautions.NOTICEABLE * plain.standardError()) {
            warnings.add(Note.caveat(String.format(
                    Locale.ROOT,
                    "Splitting does worse on these counts than plain averaging, which gives %.8g ± %.3g.",
                    plain.energy(),
                    plain.standardError())));
        }
        Tally sample = read.sample().apply(false);
        Optional<Doubt> doubt =
                Plausibility.of(reading, sample, () -> read.sample().apply(true), progress);
        Optional<Note> otherOrder = doubt.filter(Doubt::mirrored).isPresent()
                ? Optional.empty()
                : OtherOrderEnergy.note(reading, sample, read.other(), device, progress);
        List<Note> notes = new ArrayList<>(warnings);
        // A doubt gets a button in the window, but there is room for only one.
        if (doubt.isEmpty()
                && otherOrder.filter(note -> note.kind() == Note.Kind.DOUBT).isPresent()) {
            doubt = otherOrder.map(note -> new Doubt(note.facts(), true, null));
        } else {
            otherOrder.ifPresent(note -> notes.add(0, note));
        }
        return new MeasuredEnergy(
                chosen,
                uncorrected.energy(),
                correction,
                otherOrder.isPresent() ? "" : read.bitOrder(),
                List.copyOf(notes),
                doubt,
                byQubit && reading.isOrderInDoubt(),
                picked,
                read.keys(),
                read.keyUsed(),
                tally.byBasis().keySet());
    }

    public Optional<Note> unmeasuredWarning() {
        return estimate.unmeasured().isEmpty()
                ? Optional.empty()
                : Optional.of(Note.caveat(String.format(
                        Locale.ROOT,
                        "Unmeasured terms count as 0, which may shift the energy by up to %.6g.",
                        estimate.biasBound())));
    }

    private static OutcomeRule fitted(
            Hamiltonian hamiltonian, Rule rule, Device device, Set<Note> warnings, Progress progress) {
        try {
            Splitter splitter = Splitter.regularised(hamiltonian, rule.guess(), Estimator.AVERAGED, progress);
            return new FittedRule(splitter.on(device));
        } catch (TooLargeException e) {
            warnings.add(Note.fallback(e.getMessage() + " So each term is averaged instead."));
            return OutcomeRule.SHARED;
        }
    }
}
