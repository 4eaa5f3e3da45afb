package org.pauliscope.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pauliscope.bench.VariantNames;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.Samples;
import org.pauliscope.method.Methods;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.state.StateChoice;

/** What a variant says, and what becomes of it, when the conditions change or its work is cut short. */
class ConditionsTest extends WorkbenchFixture {
    @BeforeEach
    void openAMolecule() {
        workbench.opening.sample(Samples.byId("h2-631g"));
        drain();
    }

    private void choose(Estimator estimator) {
        workbench.change(workbench.study.settings().with(estimator));
        drain();
    }

    private double variance() {
        return workbench.analysis.evaluation.get().variance();
    }

    private void takeTheOffer(String lack) {
        Planning.Offer offer = workbench.planning.offer().orElseThrow();
        assertThat(offer.lack()).contains(lack);
        offer.action().run();
        drain();
        assertThat(workbench.planning.offer()).isEmpty();
    }

    private void splitBehindAnotherTab(boolean kept) {
        workbench.editor.setWeight(ROOT_Z, 0.5);
        choose(Estimator.AVERAGED);
        workbench.search(Methods.SPLIT);
        drain();
        if (kept) {
            workbench.variants.keep(shown().active());
        }
        workbench.variants.select(0);
        choose(Estimator.WEIGHTED);
        workbench.variants.select(1);
        drain();
    }

    @Test
    void anUntouchedSplitIsPlannedAgain() {
        splitBehindAnotherTab(false);
        assertThat(names()).containsExactly("DD, edited", "Split");
        assertThat(variance()).isEqualTo(workbench.comparison.variances.get().get(Methods.SPLIT));
    }

    @Test
    void aKeptSplitSaysWhatItWasPlannedForAndOffersANewPlan() {
        splitBehindAnotherTab(true);
        assertThat(names()).containsExactly("DD, edited", "Split (for averaged)");
        assertThat(VariantNames.of(shown(), shown().active()))
                .as("what --variant has always taken")
                .isEqualTo("Split");
        double stale = variance();
        takeTheOffer("planned for the averaged estimator");
        assertThat(shown().variants()).hasSize(3);
        assertThat(variance())
                .isEqualTo(workbench.comparison.variances.get().get(Methods.SPLIT))
                .isLessThan(stale / 10);
    }

    private void tuneOneRound() {
        workbench.tune();
        while (workbench.editor.passes.get() == 0) {
            step();
        }
    }

    @Test
    void tuningGoesOnBehindAnotherTab() {
        workbench.variants.duplicate(shown().active());
        drain();
        tuneOneRound();
        workbench.variants.select(0);
        assertThat(names()).containsExactly("DD", "DD, tuning");
        drain();
        assertThat(names()).containsExactly("DD", "DD, tuned");
        double behind = workbench
                .variantScores
                .of(shown().variants().get(1))
                .evaluation()
                .variance();
        workbench.tune();
        drain();
        assertThat(variance()).isEqualTo(behind);
        workbench.editor.undo();
        workbench.editor.undo();
        assertThat(names()).containsExactly("DD", "DD (2)");
    }

    @Test
    void aTuningThatIsCutShortSaysSoEvenAfterSaving() {
        tuneOneRound();
        workbench.jobs.stop();
        drain();
        double early = variance();
        workbench.saving.save();
        start();
        workbench.opening.file(folder.resolve("saved.pauliscope"));
        drain();
        assertThat(names()).containsExactly("DD, partly tuned");
        takeTheOffer("only partly tuned");
        assertThat(names()).containsExactly("DD, tuned");
        assertThat(variance()).isLessThan(early);

        choose(Estimator.AVERAGED);
        assertThat(names()).containsExactly("DD, tuned (for weighted)");
        workbench.change(workbench.study.settings().with(StateChoice.MIXED));
        drain();
        takeTheOffer("tuned for the ground state and the weighted estimator");
    }

    @Test
    void aSearchIsCalledStoppedOnlyOnceItIs() {
        workbench.opening.sample(Samples.byId("lih"));
        drain();
        workbench.search(Methods.SEARCH);
        while (workbench.editor.diagram() == null) {
            step();
        }
        List<String> seen = new ArrayList<>();
        workbench.variants.follow(() -> seen.addAll(names()));
        assertThat(workbench.planning.offer()).isEmpty();
        workbench.jobs.stop();
        assertThat(seen).containsExactly("Search, searching", "Search, stopped");
        drain();
        takeTheOffer("stopped early");
        assertThat(names()).containsExactly("Search");
    }

    @Test
    void activeSpacesOfOneSizeAreToldApart() {
        List<Reading> spaces = Stream.of(0, 1)
                .map(frozen -> Samples.byId("lih")
                        .read(new ReadOptions(Encoding.JW, null, false, new IntegralOptions(8, false, frozen, 3))))
                .toList();
        workbench.opening.open(new Document("LiH", spaces.get(0)), false);
        workbench.variants.addBeside(spaces.get(1));
        assertThat(names()).containsExactly("DD, 0 frozen", "DD, 1 frozen");
    }

    @Test
    void aVariantNeverShowsTheFigureOfTheOneBefore() {
        workbench.editor.setWeight(ROOT_Z, 0.5);
        workbench.showMethod(Methods.LBCS);
        drain();
        workbench.variants.select(0);
        assertThat(workbench.variantScores.of(shown().active()).evaluation()).isNull();
    }
}
