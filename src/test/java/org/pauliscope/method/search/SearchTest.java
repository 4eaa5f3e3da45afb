package org.pauliscope.method.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Variance;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Problem;
import org.pauliscope.method.Scheme;
import org.pauliscope.model.Model;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.RandomHamiltonians;

class SearchTest {
    private final Hamiltonian hydrogen = Examples.sample("h2-631g");

    /** The cost is convex, so it is within the same margin of its least value as the best basis's score is of it. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void noBasisAtAllWouldLowerTheDiagonalCost(long seed) {
        Hamiltonian hamiltonian = RandomHamiltonians.of(5, 40, seed);
        Map<String, Double> paths = BruteForce.paths(Examples.diagram(hamiltonian, "search"));
        List<Term> terms = hamiltonian.terms();
        double[] zeta =
                terms.stream().mapToDouble(term -> BruteForce.zeta(paths, term)).toArray();
        double cost = 0;
        for (int p = 0; p < zeta.length; p++) {
            cost += Math.pow(terms.get(p).coefficient(), 2) / zeta[p];
        }
        assertThat(cost).isFinite();
        for (String basis :
                BruteForce.paths(Examples.diagram(hamiltonian, "uniform")).keySet()) {
            double score = 0;
            for (int p = 0; p < zeta.length; p++) {
                score += BruteForce.covers(basis, terms.get(p))
                        ? Math.pow(terms.get(p).coefficient() / zeta[p], 2)
                        : 0;
            }
            assertThat(score).as(basis).isLessThan(1.02 * cost);
        }
    }

    @ParameterizedTest
    @CsvSource({"search,full", "search,30", "search-ref,full", "search-ref,30"})
    void everyDiagramOnTheWayCoversAllTermsAndTheLastIsTheRepeatableResult(String id, String sizeText) {
        Method method = Methods.byId(id);
        SearchSize size = SearchSize.parse(sizeText);
        List<Diagram> seen = new ArrayList<>();
        Examples.problem(hydrogen)
                .with(Estimator.AVERAGED, size)
                .search(method, scheme -> seen.add(scheme.diagram()), Progress.NONE);
        assertThat(seen).hasSizeBetween(15, 40).allSatisfy(diagram -> {
            assertThat(diagram.vertexCount()).isLessThanOrEqualTo(size.vertices());
            assertThat(hydrogen.strings()).allMatch(term -> Walks.covers(diagram, term));
        });
        Diagram again = find(hydrogen, method, Estimator.AVERAGED, size);
        assertThat(again.hasShapeOf(seen.get(seen.size() - 1))).isTrue();
        assertThat(again.weights()).isEqualTo(seen.get(seen.size() - 1).weights());
        Variance variance = Examples.variance(hydrogen, StateChoice.GROUND, Estimator.AVERAGED);
        assertThat(variance.of(again, Progress.NONE).variance())
                .isLessThan(variance.of(seen.get(0), Progress.NONE).variance());
    }

    @Test
    void moreVerticesBuyALowerCostStartingFromLbcs() {
        Variance mixed = Examples.variance(hydrogen, StateChoice.MIXED, Estimator.WEIGHTED);
        List<Double> costs = new ArrayList<>();
        for (int vertices : new int[] {1, 16, 32, 1000}) {
            Diagram diagram = find(hydrogen, Methods.SEARCH, Estimator.WEIGHTED, new SearchSize(vertices));
            costs.add(mixed.of(diagram, Progress.NONE).cost());
        }
        assertThat(costs).doesNotHaveDuplicates().isSortedAccordingTo(Comparator.reverseOrder());
        assertThat(costs.get(0))
                .isCloseTo(
                        mixed.of(Examples.diagram(hydrogen, "lbcs"), Progress.NONE)
                                .cost(),
                        withinPercentage(0.01));
    }

    @ParameterizedTest
    @EnumSource(Estimator.class)
    void theReferenceStateHelpsMostUnderTheEstimatorThatWasChosen(Estimator chosen) {
        Variance variance = Examples.variance(hydrogen, StateChoice.GROUND, chosen);
        Estimator other = chosen == Estimator.WEIGHTED ? Estimator.AVERAGED : Estimator.WEIGHTED;
        assertThat(variance(variance, Methods.SEARCH_REF, chosen))
                .isLessThan(0.7 * variance(variance, Methods.SEARCH, chosen))
                .isLessThan(variance(variance, Methods.SEARCH_REF, other));
    }

    @ParameterizedTest
    @CsvSource({"ISING,8", "HEISENBERG,8", "HUBBARD,4"})
    void aPoorReferenceStateDoesLittleHarm(Model model, int size) {
        for (Estimator estimator : Estimator.values()) {
            Variance variance = Examples.variance(model.build(size, false), StateChoice.GROUND, estimator);
            assertThat(variance(variance, Methods.SEARCH_REF, estimator))
                    .isLessThan(1.25 * variance(variance, Methods.SEARCH, estimator));
        }
    }

    @Test
    void findsTheThreeBasesOfALongHeisenbergChain() {
        Hamiltonian chain = Model.HEISENBERG.build(100, false, 1, 1, 1, 0);
        Variance mixed = Examples.variance(chain, StateChoice.MIXED, Estimator.WEIGHTED);
        assertThat(mixed.of(Examples.diagram(chain, "search"), Progress.NONE).cost())
                .isCloseTo(3 * 99 * 3, withinPercentage(0.01));
    }

    @ParameterizedTest
    @ValueSource(strings = {"3.5 III", "2 X", "1 ZII\n1 IIZ", "1e100 XZ\n1e-150 ZY\n1 YY", "1e-200 XX\n2e-200 ZI"})
    void copesWithDegenerateInput(String text) {
        Hamiltonian hamiltonian = Examples.parse(text);
        for (Method method : List.of(Methods.SEARCH, Methods.SEARCH_REF)) {
            for (Estimator estimator : Estimator.values()) {
                for (SearchSize size : List.of(new SearchSize(1), SearchSize.FULL)) {
                    Map<String, Double> paths = BruteForce.paths(find(hamiltonian, method, estimator, size));
                    assertThat(paths.values().stream().reduce(0.0, Double::sum)).isCloseTo(1, withinPercentage(1e-4));
                    assertThat(hamiltonian.terms()).allMatch(term -> BruteForce.zeta(paths, term) > 0);
                }
            }
        }
    }

    @Test
    void aCancelledSearchLeavesItsLastSchemeWithTheListenerAndNoneWithTheProblem() {
        Problem problem = Examples.problem(hydrogen);
        List<Scheme> seen = new ArrayList<>();
        Progress stopAfterThree = (activity, fraction) -> {
            if (seen.size() == 3) {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> problem.search(Methods.SEARCH, seen::add, stopAfterThree))
                .isInstanceOf(CancellationException.class);
        assertThat(seen).hasSize(3);
        assertThat(problem.built(Methods.SEARCH)).isEmpty();
    }

    @Test
    void newSettingsKeepTheSchemesThatDoNotDependOnThem() {
        Problem problem = Examples.problem(Examples.sample("h2-jw"));
        List.of(Methods.DD, Methods.SEARCH, Methods.SEARCH_REF)
                .forEach(method -> problem.scheme(method, Progress.NONE));
        Problem averaged = problem.with(Estimator.AVERAGED, SearchSize.FULL);
        Problem small = problem.with(Estimator.WEIGHTED, new SearchSize(6));
        assertThat(averaged.built(Methods.SEARCH)).containsSame(problem.scheme(Methods.SEARCH, Progress.NONE));
        assertThat(averaged.built(Methods.SEARCH_REF)).isEmpty();
        assertThat(small.built(Methods.DD)).isPresent();
        assertThat(small.built(Methods.SEARCH)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-5", "big", "99999999999"})
    void refusesWhatIsNoSize(String text) {
        assertThatThrownBy(() -> SearchSize.parse(text))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(text);
    }

    private static double variance(Variance variance, Method method, Estimator optimisedFor) {
        Diagram diagram = find(variance.table().hamiltonian(), method, optimisedFor, SearchSize.FULL);
        return variance.of(diagram, Progress.NONE).variance();
    }

    private static Diagram find(Hamiltonian hamiltonian, Method method, Estimator estimator, SearchSize size) {
        return Examples.problem(hamiltonian)
                .with(estimator, size)
                .scheme(method, Progress.NONE)
                .diagram();
    }
}
