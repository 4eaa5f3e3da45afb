package org.pauliscope.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.PairTable;
import org.pauliscope.estimation.Variance;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;

class LabTest {
    /** Complex, not mirror-symmetric, and with terms that several of LDF's bases cover. */
    static final Hamiltonian TWISTED =
            Examples.parse("0.4 III\n1 XYI\n-0.8 ZIZ\n0.7 IYZ\n0.5 YZX\n-0.9 ZII\n1.2 IIZ\n0.6 IXI\n0.3 XII");

    private static final int RUNS = 1500;
    private static final int SHOTS = 400;

    @ParameterizedTest
    @CsvSource({
        "uniform,ground",
        "lbcs,ground",
        "ldf,ground",
        "dd,ground",
        "search,ground",
        "search-ref,101",
        "ldf,mixed"
    })
    void repeatedRunsHaveTheExactMeanAndVarianceOfEachEstimator(String method, String state) {
        PairTable table = table(state);
        Scheme scheme = scheme(method);
        List<Checkpoint> runs = new Lab(scheme, new Variance(table, Estimator.WEIGHTED), Progress.NONE)
                .repeat(RUNS, SHOTS, 7, Progress.NONE);
        for (Estimator estimator : Estimator.values()) {
            double variance = scheme.evaluate(new Variance(table, estimator), Progress.NONE)
                            .variance()
                    / SHOTS;
            double[] errors = runs.stream()
                    .mapToDouble(run -> run.energy(estimator) - table.energy())
                    .toArray();
            assertThat(Moments.mean(errors)).isCloseTo(0, within(4 * Math.sqrt(variance / RUNS)));
            assertThat(Moments.meanSquare(errors)).isCloseTo(variance, withinPercentage(400 * Math.sqrt(2.0 / RUNS)));
        }
    }

    @Test
    void singleShotsShowTheirWorkAndMatchTheBatchOfTheSameSeed() {
        Lab lab = new Lab(scheme("dd"), new Variance(table("ground"), Estimator.WEIGHTED), Progress.NONE);
        List<Term> terms = TWISTED.terms();
        Run run = lab.start(5);
        long[] counts = new long[terms.size()];
        double[] sums = new double[terms.size()];
        for (int i = 0; i < 250; i++) {
            Shot shot = run.shoot();
            assertThat(shot.terms())
                    .isEqualTo(IntStream.range(0, counts.length)
                            .filter(p -> BruteForce.covers(shot.basis().toString(), terms.get(p)))
                            .toArray());
            for (int at = 0; at < shot.terms().length; at++) {
                int p = shot.terms()[at];
                int value = IntStream.of(terms.get(p).string().support())
                        .map(k -> shot.bits().charAt(k) == '1' ? -1 : 1)
                        .reduce(1, (a, b) -> a * b);
                assertThat(shot.values()[at]).isEqualTo(value);
                sums[p] += value;
                assertThat(run.count(p)).isEqualTo(++counts[p]);
                assertThat(run.mean(p)).isEqualTo(sums[p] / counts[p]);
            }
        }
        List<Checkpoint> heard = new ArrayList<>();
        assertThat(lab.run(250, 5, heard::add, Progress.NONE)).isEqualTo(heard).endsWith(run.checkpoint());
        assertThat(heard.stream().map(Checkpoint::shots))
                .isSorted()
                .doesNotHaveDuplicates()
                .contains(1L, 10L, 100L);
        assertThat(lab.run(250, 6, checkpoint -> {}, Progress.NONE)).isNotEqualTo(heard);
    }

    @Test
    void theConfidenceBoundIsThePapersAndNamesTheRarestTerm() {
        // ln(2 × 3 / 0.05) / ((1 − exp(−0.005)) × 0.1) = 9598.9
        assertThat(ConfidenceBound.of(new double[] {0.5, 0.1, 0.4}, 0.1, 0.05)).isEqualTo(new ConfidenceBound(9599, 1));
        assertThat(ConfidenceBound.of(new double[] {1, 0}, 0.1, 0.05).shots()).isInfinite();
        assertThat(ConfidenceBound.of(new double[0], 0.1, 0.05).shots()).isZero();
        assertThatThrownBy(() -> ConfidenceBound.of(new double[] {1}, 0, 0.05)).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> ConfidenceBound.of(new double[] {1}, 0.1, 1)).isInstanceOf(InputException.class);
    }

    static PairTable table(String state) {
        return Examples.variance(TWISTED, StateChoice.parse(state), Estimator.AVERAGED)
                .table();
    }

    static Scheme scheme(String method) {
        return Examples.problem(TWISTED).scheme(Methods.byId(method), Progress.NONE);
    }
}
