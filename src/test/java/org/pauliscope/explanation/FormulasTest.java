package org.pauliscope.explanation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.pauliscope.device.Device;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Lab;
import org.pauliscope.experiment.Run;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.export.FigureFormat;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Scheme;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Drawings;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.RandomHamiltonians;

class FormulasTest {
    private static void assertAddsUp(Formula formula, double number) {
        double size = 1e-9
                * (1
                        + formula.parts().stream()
                                .mapToDouble(part -> Math.abs(part.value()))
                                .sum());
        assertThat(formula.total()).as(formula.heading()).isCloseTo(number, within(size));
        assertThat(formula.parts().stream().mapToDouble(Formula.Part::value).sum())
                .as(formula.heading())
                .isCloseTo(number, within(size));
        assertThat(formula.parts().stream()
                        .filter(part -> part.string() != null)
                        .map(part -> -Math.abs(part.value()))
                        .toList())
                .isSorted();
    }

    private static Formulas formulas(Variance variance) {
        return new Formulas(
                variance, new QubitNames(variance.table().hamiltonian().qubits(), QubitOrder.LEFT));
    }

    @ParameterizedTest
    @EnumSource(Estimator.class)
    void everyFormulaAddsUpToItsNumber(Estimator estimator) {
        for (int seed = 0; seed < 12; seed++) {
            // Some have more terms, and more covering paths, than a formula lists.
            Hamiltonian hamiltonian = RandomHamiltonians.of(5, 4 + 9 * seed, seed);
            Diagram diagram = Examples.diagram(hamiltonian, seed % 3 == 0 ? "lbcs" : "dd");
            Variance variance = Examples.variance(hamiltonian, StateChoice.GROUND, estimator);
            Evaluation evaluation = variance.of(diagram, Progress.NONE);
            Formulas formulas = formulas(variance);
            Map<String, Double> paths = BruteForce.paths(diagram);
            assertAddsUp(formulas.variance(Scheme.of(diagram), evaluation, Progress.NONE), evaluation.variance());
            assertAddsUp(
                    formulas.cost(evaluation),
                    hamiltonian.terms().stream()
                            .mapToDouble(term -> term.coefficient() * term.coefficient() / BruteForce.zeta(paths, term))
                            .sum());
            assertAddsUp(formulas.shots(evaluation, 0.01), Formulas.roundedShots(evaluation, 0.01));
            Run run = new Lab(Scheme.of(diagram), variance, Progress.NONE).start(seed);
            IntStream.range(0, 50).forEach(shot -> run.shoot());
            assertAddsUp(formulas.estimate(run), run.checkpoint().energy(estimator));
            for (int t = 0; t < hamiltonian.terms().size(); t++) {
                Term term = hamiltonian.terms().get(t);
                assertAddsUp(
                        formulas.share(Scheme.of(diagram), t, Progress.NONE),
                        evaluation.contributions()[t]);
                Formula zeta = formulas.zeta(diagram, t);
                assertThat(zeta.parts().stream()
                                .mapToDouble(Formula.Part::value)
                                .sum())
                        .isCloseTo(BruteForce.zeta(paths, term), within(1e-12));
                assertThat(zeta.parts())
                        .filteredOn(part -> part.string() != null)
                        .isNotEmpty()
                        .allMatch(part -> BruteForce.covers(part.label(), term)
                                && Math.abs(paths.get(part.label()) - part.value()) < 1e-12);
            }
        }
    }

    @Test
    void hydrogensFormulasShowTodaysNumbers() {
        Hamiltonian hydrogen = Examples.sample("h2-jw");
        Diagram diagram = Examples.diagram(hydrogen, "dd");
        Variance variance = Examples.variance(hydrogen, StateChoice.GROUND, Estimator.WEIGHTED);
        Evaluation evaluation = variance.of(diagram, Progress.NONE);
        assertThat(formulas(variance).zeta(diagram, 0).parts())
                .extracting(Formula.Part::working)
                .containsExactly("0.091 × 0.5");
        assertThat(formulas(variance)
                        .variance(Scheme.of(diagram), evaluation, Progress.NONE)
                        .rule())
                .isEqualTo("0.549 own + 0.900 shared − 1.09 for E²");
        assertThat(formulas(variance).shots(evaluation, 0.0016).heading()).isEqualTo("140,000 shots");
    }

    @ParameterizedTest
    @CsvSource({"dd, WEIGHTED, 0", "dd, AVERAGED, 0.02", "split, WEIGHTED, 0.02", "split, AVERAGED, 0"})
    void everySymbolOfAnExportedFormulaHasItsGlyph(String method, Estimator estimator, double readout) {
        Hamiltonian hamiltonian = Examples.sample("h2-jw");
        Variance variance =
                new Conditions(StateChoice.GROUND, estimator, Device.of(readout, 0)).on(hamiltonian, Progress.NONE);
        Scheme scheme = Examples.problem(hamiltonian).scheme(Methods.byId(method), Progress.NONE);
        Formula formula = new Formulas(variance, new QubitNames(4, QubitOrder.LEFT))
                .variance(scheme, scheme.evaluate(variance, Progress.NONE), Progress.NONE);
        Drawing sheet = FormulaSheet.of(formula, "H₂", Palette.LIGHT);

        assertThat(Drawings.texts(sheet)).contains("Σ");
        assertThat(Drawings.writing(sheet).flatMap(text -> text.face().pieces(text.text(), 1).stream()))
                .noneMatch(piece -> piece.text().contains("?"));
        assertThat(new String(FigureFormat.TIKZ.write(sheet, "", 96), StandardCharsets.UTF_8))
                .doesNotContain("?");
    }
}
