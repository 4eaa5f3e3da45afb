package org.pauliscope.ui.charts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pauliscope.bench.TuningConditions;
import org.pauliscope.bench.Variant;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.figure.Numbers;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.plausibility.DeviceAdvice;
import org.pauliscope.scoring.SplitCautions;
import org.pauliscope.split.Splitter;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.state.StateChoice;
import org.pauliscope.ui.model.Analysis;
import org.pauliscope.ui.model.Comparison;
import org.pauliscope.ui.model.Scoring;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.Variants;
import org.pauliscope.ui.model.WindowRemedies;

/** What the user should know before trusting the headline. */
record Remarks(
        Study study, Scoring scoring, Analysis analysis, Comparison comparison, Variants variants, Rivals rivals) {

    List<String> list() {
        Scoring.Scorer scorer = scoring.scorer.get();
        List<String> all = new ArrayList<>(scorer == null ? List.of() : scorer.notes());
        Evaluation evaluation = analysis.evaluation.get();
        if (evaluation != null && evaluation.variance() == 0) {
            all.add("On this state every shot gives the exact energy, so one is enough.");
        }
        if (scorer != null && scorer.variance().conditions().state().equals(StateChoice.GUESS)) {
            all.add("Scoring on the guess flatters methods that are fitted to it.");
        }
        ElectronSector sector = study.hamiltonian().sector();
        if (sector != null && sector.spinless()) {
            all.add(
                    0,
                    "The ground state and the guess keep to " + Numbers.count(sector.up(), "electron")
                            + ", as set under Edit › Electrons.");
        }
        Variant variant = variants.bench().active();
        TuningConditions tuned = variant.tuned();
        // Under other conditions, the offer to tune again says as much.
        if (tuned != null
                && scorer != null
                && tuned.apartFrom(scorer.variance().conditions()).isEmpty()) {
            all.add("Tuned knowing the " + tuned.state() + ", the very one that is scored.");
        }
        StateChoice wanted = variants.bench().scoringSetup().state();
        if (wanted.kind() != study.settings().state().kind()) {
            all.add(0, "The " + wanted.description() + " belongs to other orbitals, so the ground state is used here.");
        }
        all.addAll(
                0,
                WindowRemedies.texts(
                        DeviceAdvice.of(variants.device(), study.document().reading())));
        rivals.behindSearch(evaluation).map(WindowRemedies::text).ifPresent(all::add);
        Scheme scheme = study.currentScheme();
        if (scheme != null) {
            all.addAll(onScheme(scheme));
            Optional.ofNullable(scorer)
                    .flatMap(scored -> SplitCautions.exactGuess(scheme, scored.variance()))
                    .map(WindowRemedies::text)
                    .ifPresent(all::add);
        }
        all.addAll(WindowRemedies.texts(study.document().reading().notes()));
        return all.stream().distinct().toList();
    }

    private List<String> onScheme(Scheme scheme) {
        List<String> all = new ArrayList<>(WindowRemedies.texts(scheme.remarks()));
        Method method = study.settings().method();
        Map<Method, Double> known = comparison.variances.get();
        if (scheme.grouping() != null) {
            all.add("In this diagram a basis counts for every term it covers. " + method.title()
                    + " itself counts only the group's own.");
        }
        Amplitudes guess = study.settings().guess();
        if (scheme.rule().splits() && guess != null) {
            all.add(0, "The guess is the " + guess.name() + ".");
        }
        if (scheme.rule().splits() && !Splitter.canList(scheme.diagram())) {
            all.add("This diagram has too many paths to split the coefficients among, so each term is read whole.");
        }
        if (scheme.construction() != null
                && !variants.bench().active().edited()
                && known.getOrDefault(method, 0.0) > 30 * known.getOrDefault(Methods.LBCS, Double.NaN)
                && study.settings().construction().floor() > 0) {
            all.add("The weight floor compounds along long paths. Try Optimise, Search or a lower floor.");
        }
        return all;
    }
}
