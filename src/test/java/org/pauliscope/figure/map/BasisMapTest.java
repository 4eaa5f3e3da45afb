package org.pauliscope.figure.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pauliscope.device.Device;
import org.pauliscope.diagram.Walks;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.OutcomeRule;
import org.pauliscope.estimation.Variance;
import org.pauliscope.estimation.VarianceSources;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Scheme;
import org.pauliscope.model.Model;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Drawings;
import org.pauliscope.testing.Examples;

class BasisMapTest {
    private static BasisMap scored(Hamiltonian hamiltonian, String method, Conditions conditions) {
        Scheme scheme = Examples.problem(hamiltonian)
                .scheme(Methods.byId(method), Progress.NONE)
                .ungrouped();
        Variance variance = conditions.on(hamiltonian, Progress.NONE);
        return BasisMap.of(scheme.diagram())
                .scored(scheme, variance, scheme.evaluate(variance, Progress.NONE), Progress.NONE);
    }

    private static BasisMap scored(String sample, String method) {
        return scored(
                Examples.sample(sample),
                method,
                new Conditions(StateChoice.GROUND, Estimator.WEIGHTED, Device.PERFECT));
    }

    private static MapPicture picture(BasisMap map, Lens lens) {
        int qubits = map.diagram().qubits();
        Look look = new Look(Palette.LIGHT, false, true, 1, new QubitNames(qubits, QubitOrder.LEFT));
        return new MapPicture(map, new MapView(qubits, Camera.FIT, look, true, 900, 600), lens, null, look);
    }

    @ParameterizedTest
    @CsvSource({"h2-jw, dd", "h2-jw, lbcs", "h2-631g, ldf", "h3, search", "h3, split", "hubbard, ics"})
    void theRowsHoldAllTheShotsAndAllTheVariance(String sample, String method) {
        for (Estimator estimator : Estimator.values()) {
            BasisMap map = scored(
                    Examples.sample(sample), method, new Conditions(StateChoice.GROUND, estimator, Device.of(0.01, 0)));
            List<Band> rows = picture(map, Lens.PLAIN).rows();

            assertThat(rows).noneMatch(Band::isRest).allMatch(row -> row.part() >= -1e-12);
            assertThat(rows.stream().mapToDouble(Band::share).sum()).isCloseTo(1, within(1e-9));
            assertThat(rows.stream().mapToDouble(Band::part).sum()).isCloseTo(1, within(1e-8));
        }
    }

    @Test
    void theBandHoldsWhatListingEveryPathGives() {
        Hamiltonian hamiltonian =
                Examples.parse("4 ZZZZZZZZZZ + 0.3 XXXXXIIIII + 0.2 IIIIIXXXXX + 0.1 YYYIIIIYYY + 0.1 IIIYYYYIII");
        Conditions conditions = new Conditions(StateChoice.GROUND, Estimator.WEIGHTED, Device.PERFECT);
        BasisMap map = scored(hamiltonian, "lbcs", conditions);
        Set<PauliString> listed = map.rows().stream().map(Walks.Path::basis).collect(Collectors.toSet());
        List<Walks.Path> others = Walks.likeliest(map.diagram(), 59_049).stream()
                .filter(path -> !listed.contains(path.basis()))
                .toList();
        double share = others.stream().mapToDouble(Walks.Path::probability).sum();
        double part = Arrays.stream(VarianceSources.of(
                                map.diagram(),
                                OutcomeRule.SHARED,
                                conditions.on(hamiltonian, Progress.NONE),
                                Progress.NONE)
                        .byBasis(others, Progress.NONE))
                .sum();

        assertThat(listed).isNotEmpty();
        assertThat(map.rest().count()).isEqualTo(others.size());
        assertThat(map.rest().share()).isCloseTo(share, within(1e-9));
        assertThat(map.restPart() * map.scores().evaluation().variance()).isCloseTo(part, withinPercentage(1e-6));
        double[][] letters = new double[10][4];
        others.forEach(path ->
                IntStream.range(0, 10).forEach(k -> letters[k][path.basis().code(k)] += path.probability() / share));
        IntStream.range(0, 10)
                .forEach(k -> assertThat(map.rest().letters()[k]).containsExactly(letters[k], within(1e-9)));
    }

    @Test
    void rowsSortByShareVarianceOrLikeness() {
        BasisMap map = scored("h2-631g", "ldf");

        assertThat(map.sorted(RowOrder.SHARE).rows().stream().map(row -> (float) -row.probability()))
                .isSorted();
        assertThat(map.sorted(RowOrder.VARIANCE).rows().stream().map(row -> (float) -map.part(row.basis())))
                .isSorted();
        assertThat(map.sorted(RowOrder.LIKENESS).rows()).containsExactlyInAnyOrderElementsOf(map.rows());
        assertThat(changes(map.sorted(RowOrder.LIKENESS))).isLessThan(changes(map.sorted(RowOrder.SHARE)));
    }

    /** How many cells differ from the one above. */
    private static long changes(BasisMap map) {
        return IntStream.range(1, map.rows().size())
                .mapToLong(row -> IntStream.range(0, map.diagram().qubits())
                        .filter(k -> map.rows().get(row).basis().code(k)
                                != map.rows().get(row - 1).basis().code(k))
                        .count())
                .sum();
    }

    @Test
    void aLitTermShowsSplitCoefficientsThatAddUpToItsOwn() {
        Hamiltonian hamiltonian = Examples.sample("h3");
        BasisMap map = scored("h3", "split");

        for (Term term : hamiltonian.terms()) {
            Map<PauliString, Double> parts = map.coefficientsOf(term.string());
            assertThat(parts.keySet()).allMatch(basis -> basis.isCompatibleWith(term.string()));
            assertThat(parts.values().stream().mapToDouble(Double::doubleValue).sum())
                    .isCloseTo(term.coefficient(), within(1e-9));
        }
        PauliString single = PauliString.parse("ZIIIII");
        assertThat(Drawings.texts(picture(map, Lens.covering(single)).drawing()))
                .containsAll(map.coefficientsOf(single).values().stream()
                        .sorted(Comparator.comparingDouble(part -> -Math.abs(part)))
                        .limit(10)
                        .map(Numbers::brief)
                        .toList())
                .anyMatch(text -> text.contains("split"));
    }

    @Test
    void eachRowIsFoundWhereItIsDrawn() {
        MapPicture picture = picture(scored("h2-jw", "dd"), Lens.PLAIN);

        assertThat(picture.rows())
                .hasSize(5)
                .allSatisfy(row -> assertThat(picture.rowAt(picture.middleOf(row)[0], picture.middleOf(row)[1]))
                        .contains(row));
    }

    @Test
    void aThousandSpinsUnderLbcsAreOneBandOfFewShapes() {
        BasisMap map = BasisMap.of(Examples.diagram(Model.ISING.build(1000, false), "lbcs"));

        assertThat(map.rows()).isEmpty();
        assertThat(map.rest().share()).isCloseTo(1, within(1e-9));
        assertThat(picture(map, Lens.PLAIN).drawing().shapes()).hasSizeBetween(3, 2000);
    }

    @Test
    void theLargestPartsAreNamedEvenWhereEveryRowIsThin() {
        BasisMap map = scored("lih", "search-ref");
        PauliString largest = map.sorted(RowOrder.VARIANCE).rows().get(0).basis();
        Look look = new Look(Palette.LIGHT, false, true, 1, new QubitNames(12, QubitOrder.LEFT));
        MapView view = new MapView(12, Camera.FIT, look, true, 900, 170);

        assertThat(PartsColumn.isLabelled(map.part(largest) * view.rowsHeight(), view))
                .isFalse();
        assertThat(Drawings.texts(new MapPicture(map, view, Lens.PLAIN, null, look).drawing()))
                .contains(largest.toString(), Numbers.percent(map.part(largest)));
    }
}
