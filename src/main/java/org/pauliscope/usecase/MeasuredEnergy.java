package org.pauliscope.usecase;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.OutcomeRule;
import org.pauliscope.experiment.Averaging;
import org.pauliscope.experiment.BitOrderCheck;
import org.pauliscope.experiment.Estimate;
import org.pauliscope.experiment.Tally;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.counts.CountsOptions;
import org.pauliscope.format.internal.counts.CountsReader;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.split.FittedRule;
import org.pauliscope.split.Splitter;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.task.Progress;
import org.pauliscope.task.TooLargeException;

/**
 * What a file of results says of a Hamiltonian.
 *
 * @param warnings about the results, and not about the Hamiltonian
 * @param bitOrderDoubt the evidence that the bit strings run the other way, if there is any
 * @param orderInDoubt whether the energy rests on a guess of the Hamiltonian's qubit order
 */
@API(status = INTERNAL)
public record MeasuredEnergy(
        Estimate estimate, List<String> warnings, Optional<String> bitOrderDoubt, boolean orderInDoubt) {

    /** How outcomes become an energy. {@code guess} is the user's own, if they have one. */
    public record Rule(boolean split, @Nullable Amplitudes guess) {
        public static final Rule AVERAGED = new Rule(false, null);

        private OutcomeRule on(Hamiltonian hamiltonian, List<String> warnings, Progress progress) {
            try {
                Splitter splitter = Splitter.wary(hamiltonian, guess, Estimator.AVERAGED, progress);
                warnings.addAll(splitter.notes());
                return new FittedRule(splitter);
            } catch (TooLargeException e) {
                warnings.add(e.getMessage() + " So each term is averaged instead.");
                return OutcomeRule.SHARED;
            }
        }
    }

    public static MeasuredEnergy of(
            Reading reading, String text, CountsOptions options, boolean reverseBits, Rule rule, Progress progress) {
        Hamiltonian hamiltonian = reading.hamiltonian();
        CountsReader.Read read = CountsReader.read(text, options, reading.order());
        List<String> warnings = new ArrayList<>(read.warnings());
        if (read.byQubit()) {
            QubitOrderAdvice.warning(reading).ifPresent(warnings::add);
            if (reverseBits) {
                warnings.add(
                        "--reverse-bits was not used, because shadows give each qubit's letter beside its outcome.");
            }
        }
        Tally tally = reverseBits && !read.byQubit() ? read.tally().withBitsReversed() : read.tally();
        Estimate estimate = Averaging.estimate(hamiltonian, tally, progress);
        return new MeasuredEnergy(
                rule.split() ? split(hamiltonian, tally, rule, estimate, warnings, progress) : estimate,
                warnings,
                read.byQubit() ? Optional.empty() : BitOrderCheck.doubt(hamiltonian, tally, estimate, progress),
                read.byQubit() && reading.isOrderInDoubt());
    }

    private static Estimate split(
            Hamiltonian hamiltonian, Tally tally, Rule rule, Estimate plain, List<String> warnings, Progress progress) {
        Estimate split = Averaging.estimate(
                hamiltonian, tally, rule.on(hamiltonian, warnings, progress), warnings::add, progress);
        if (split.standardError() > Cautions.NOTICEABLE * plain.standardError()) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "Splitting does worse on these counts than plain averaging, which gives %.8g ± %.3g.",
                    plain.energy(),
                    plain.standardError()));
        }
        return split;
    }
}
