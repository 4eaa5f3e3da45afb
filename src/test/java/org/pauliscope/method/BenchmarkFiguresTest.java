package org.pauliscope.method;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Variance;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.state.BasisState;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.Shared;

/** Our figures against an independent program's, and against the paper's. */
@Tag("slow")
class BenchmarkFiguresTest {
    private static final List<String> DD_COLUMNS = List.of("dd", "dd-opt10", "dd-ldf", "dd-ldf-opt10");

    private static double varianceOf(String method, Problem problem, Variance variance) {
        return problem.scheme(Methods.byId(method), Progress.NONE)
                .evaluate(variance, Progress.NONE)
                .variance();
    }

    @Test
    void energiesAndBaselinesAgreeWithTheIndependentProgram() {
        for (Map<String, String> row : Shared.table("benchmark/expected.tsv")) {
            Hamiltonian hamiltonian = Examples.benchmark(row.get("file"));
            Problem problem = Examples.problem(hamiltonian);
            Variance ground = Examples.variance(hamiltonian, StateChoice.GROUND, Estimator.WEIGHTED);
            Variance reference = Examples.variance(hamiltonian, StateChoice.REFERENCE, Estimator.WEIGHTED);
            assertThat(hamiltonian.terms()).hasSize(Integer.parseInt(row.get("terms")));
            assertThat(problem.groups(Methods.LDF, Progress.NONE).groups())
                    .hasSize(Integer.parseInt(row.get("ldf_groups")));
            assertThat(((BasisState) reference.table().state()).bits()).isEqualTo(row.get("reference_bits"));
            Map.of("ground_energy", ground, "reference_energy", reference)
                    .forEach((column, variance) -> assertThat(variance.table().energy())
                            .as("%s of %s", column, row.get("file"))
                            .isCloseTo(Double.parseDouble(row.get(column)), within(1e-8)));
            Map.of(
                            "uniform", varianceOf("uniform", problem, ground),
                            "lbcs", varianceOf("lbcs", problem, ground),
                            "ldf", varianceOf("ldf", problem, ground),
                            "uniform_averaged",
                                    varianceOf("uniform", problem, new Variance(ground.table(), Estimator.AVERAGED)),
                            "uniform_on_reference", varianceOf("uniform", problem, reference))
                    .forEach((column, actual) -> assertThat(actual)
                            .as("%s of %s", column, row.get("file"))
                            .isCloseTo(Double.parseDouble(row.get(column)), withinPercentage(0.1)));
        }
    }

    @Test
    void carbonDimerHasTheKnownGroundEnergy() {
        assertThat(Examples.variance(Examples.benchmark("c2-20-jw.json"), StateChoice.GROUND, Estimator.WEIGHTED)
                        .table()
                        .energy())
                .isCloseTo(-89.7016116847, within(1e-8));
    }

    @Test
    void diagramsMatchOrBeatThePaper() {
        Map<String, Double> logRatios = new HashMap<>();
        for (Map<String, String> row : Shared.table("benchmark/published.tsv")) {
            Hamiltonian hamiltonian = Examples.benchmark(row.get("file"));
            Problem problem = Examples.problem(hamiltonian);
            Variance variance = Examples.variance(hamiltonian, StateChoice.GROUND, Estimator.WEIGHTED);
            for (String column : DD_COLUMNS) {
                double ours = varianceOf(column, problem, variance);
                double published = Double.parseDouble(row.get(column));
                if (hamiltonian.qubits() == 4) {
                    Diagram diagram =
                            problem.scheme(Methods.byId(column), Progress.NONE).diagram();
                    assertThat(ours).as("%s of %s", column, row.get("file")).isCloseTo(published, within(0.001));
                    assertThat(List.of(
                                    diagram.vertexCount(),
                                    diagram.edgeCount(),
                                    diagram.pathCount().intValue()))
                            .isEqualTo(row.get("file").contains("jw") ? List.of(10, 12, 5) : List.of(7, 7, 2));
                } else {
                    logRatios.merge(column, Math.log(ours / published) / 12, Double::sum);
                }
            }
        }
        for (String column : DD_COLUMNS) {
            assertThat(Math.exp(logRatios.get(column)))
                    .as(column)
                    .isLessThanOrEqualTo(column.contains("ldf") ? 1.1 : 1.0);
        }
    }
}
