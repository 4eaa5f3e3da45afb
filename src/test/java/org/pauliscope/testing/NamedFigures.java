package org.pauliscope.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.ScoringSetup;
import org.pauliscope.bench.Variant;
import org.pauliscope.device.Device;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Variance;
import org.pauliscope.figure.chart.BarChart;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.scoring.Tuning;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;

/** Computes afresh, with no cache or view-model, the figure that some words on screen promise. */
public final class NamedFigures {
    private static final Pattern CONDITIONS =
            Pattern.compile("(weighted|averaged), on the (.*?)(?:, ((?:readout|mixing) .*?))?( \\(log scale\\))?$");

    private final Bench bench;

    public NamedFigures(Bench bench) {
        this.bench = bench;
    }

    /** A small active space of LiH, chosen at random. */
    public static IntegralOptions anyActiveSpace(Random random) {
        int[] space = new int[][] {{1, 2}, {1, 3}, {0, 3}}[random.nextInt(3)];
        return new IntegralOptions(8, random.nextInt(4) == 0, space[0], space[1]);
    }

    /** What a title that ends as "weighted, on the ground state" means on this variant's qubits. */
    public Conditions named(String title, Variant variant) {
        Matcher words = CONDITIONS.matcher(title);
        assertThat(words.find()).as("conditions in “%s”", title).isTrue();
        // The user's own state is one state in any encoding, though its bits are spelt for the active variant.
        ScoringSetup scoringSetup = bench.scoringSetup();
        boolean own = scoringSetup.state().isSpeltOut()
                && Stream.of(variant, bench.active())
                        .flatMap(each -> scoringSetup.stateOn(each.reading()).stream())
                        .anyMatch(each -> each.description().equals(words.group(2)));
        StateChoice state = (own
                        ? scoringSetup.stateOn(variant.reading()).stream()
                        : Stream.of(StateChoice.GROUND, StateChoice.GUESS, StateChoice.REFERENCE, StateChoice.MIXED)
                                .filter(each -> each.description().equals(words.group(2))))
                .findFirst()
                .orElseThrow(() -> new AssertionError("“" + title + "” names no state that fits the variant"));
        Device device =
                words.group(3) == null ? Device.PERFECT : scoringSetup.device().on(variant.reading());
        // A calibration's range of rates is that of the active variant's qubits.
        assertThat(Objects.requireNonNullElse(words.group(3), ""))
                .isIn(
                        device.description(),
                        scoringSetup.device().on(bench.active().reading()).description());
        return new Conditions(state, Estimator.valueOf(words.group(1).toUpperCase(Locale.ROOT)), device);
    }

    /** The method from its start, on the active variant's Hamiltonian and with its options. */
    public double ofMethod(Method method, Conditions conditions) {
        Variant active = bench.active();
        return active.settings()
                .with(conditions.estimator())
                .with(conditions.device())
                .problem(active.reading().hamiltonian())
                .scheme(method, Progress.NONE)
                .evaluate(conditions.on(active.reading().hamiltonian(), Progress.NONE), Progress.NONE)
                .variance();
    }

    /** A name with no qualification promises the method's own finished result for these conditions. */
    public double ofVariant(Variant variant, String name, Conditions conditions) {
        Hamiltonian hamiltonian = variant.reading().hamiltonian();
        Variance variance = conditions.on(hamiltonian, Progress.NONE);
        assertThat(variance.conditions()).isEqualTo(conditions);
        boolean qualified = name.matches(".*(edited|tuned|stopped|\\(for ).*");
        Scheme scheme = qualified
                ? variant.scheme(variant.problem(), Progress.NONE)
                : variant.settings()
                        .with(conditions.estimator())
                        .with(conditions.device())
                        .problem(hamiltonian)
                        .scheme(variant.method(), Progress.NONE);
        double value = scheme.ungrouped().evaluate(variance, Progress.NONE).variance();
        if (name.matches(".*, tuned(, \\d frozen)?(  \\(\\d+\\))?")
                && !scheme.rule().splits()) {
            assertThat(Tuning.of(scheme, variance, Progress.NONE)
                            .evaluate(variance, Progress.NONE)
                            .variance())
                    .as("“%s” has nothing left to gain", name)
                    .isGreaterThanOrEqualTo(0.98 * value - 1e-4);
        }
        return value;
    }

    /** Every bar against its chart's title, or against its heading where that names another state. */
    public void assertHolds(BarChart chart, Function<Variant, String> nameOf) {
        for (int i = 0; i < chart.bars().size(); i++) {
            BarChart.Bar bar = chart.bars().get(i);
            boolean elsewhere = bar.group().startsWith("On the ");
            String title = elsewhere
                    ? chart.quantity()
                            .replaceFirst(
                                    "on the .*?(?=, readout|, mixing|$)",
                                    "o" + bar.group().substring(1).replace(" instead", ""))
                    : chart.quantity();
            double expected;
            if (elsewhere || bar.group().isEmpty()) {
                Variant variant = i == 0
                        ? bench.active()
                        : bench.variants().stream()
                                .filter(each -> nameOf.apply(each).equals(bar.label()))
                                .findFirst()
                                .orElseThrow();
                expected = ofVariant(variant, nameOf.apply(variant), named(title, variant));
            } else {
                Method method = Methods.all().stream()
                        .filter(each -> each.title().equals(bar.label().split(",", -1)[0]))
                        .findFirst()
                        .orElseThrow();
                expected = ofMethod(method, named(title, bench.active()));
            }
            assertEqual(bar.label() + " under " + title, bar.value(), expected);
        }
    }

    public static void assertEqual(String what, double shown, double expected) {
        assertThat(shown)
                .as(what)
                .isCloseTo(expected, within(1e-9 + (Double.isFinite(expected) ? 1e-7 * expected : 0)));
    }
}
