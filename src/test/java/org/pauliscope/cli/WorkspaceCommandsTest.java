package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pauliscope.api.Plan;
import org.pauliscope.api.Scenario;
import org.pauliscope.api.ScheduleOptions;
import org.pauliscope.api.ShotSchedule;
import org.pauliscope.api.Workspace;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;

class WorkspaceCommandsTest extends CommandFixture {
    private static final Path HEH = Path.of("samples/heh-cation.fcidump");

    private final Scenario jordanWigner = Scenario.read(HEH);
    private final Scenario bravyiKitaev = Scenario.read(HEH, new ReadOptions(Encoding.BK, null, false), Progress.NONE);
    private final ShotSchedule schedule = jordanWigner.plan("dd").schedule(ScheduleOptions.shots(100_000));

    /** Its circuits were saved under Jordan-Wigner, and Bravyi-Kitaev is on show. */
    private Workspace switched() {
        return Workspace.of(jordanWigner.plan("dd")).withCircuits(schedule).withVariant("BK", bravyiKitaev.plan("dd"));
    }

    @Test
    void countsAreReadForTheHamiltonianOfTheSavedCircuits() throws IOException {
        switched().withCounts(schedule.simulate(1)).save(folder.resolve("w.pauliscope"));
        schedule.simulate(2).save(folder.resolve("later.json"));

        for (String call : List.of("estimate @w.pauliscope", "estimate @w.pauliscope @later.json")) {
            JsonNode estimate = printed(call);
            assertThat(estimate.get("energy").asDouble())
                    .isCloseTo(jordanWigner.energy(), within(5 * schedule.error()));
            assertThat(estimate.get("warnings").toString()).contains("Jordan-Wigner", "not for the variant on show");
        }
        assertThat(printed("estimate @w.pauliscope @later.json --variant BK")
                        .get("warnings")
                        .toString())
                .contains("the energy is wrong");
    }

    @Test
    void countsOfOtherCircuitsAreNoticedAndCanBeReadForTheirVariant() throws IOException {
        switched().save(folder.resolve("w.pauliscope"));
        succeed("schedule @w.pauliscope --shots 100000 -o @s.csv --simulate @bk.json");

        assertThat(printed("estimate @w.pauliscope @bk.json").get("warnings").toString())
                .contains("saved circuits lack", "--variant");
        assertThat(printed("estimate @w.pauliscope @bk.json --variant BK")
                        .get("energy")
                        .asDouble())
                .isCloseTo(bravyiKitaev.energy(), within(0.02));
        assertThat(run("estimate @w.pauliscope")).isEqualTo(1);
        assertThat(err.toString()).contains("holds no counts");
        assertThat(run("estimate " + HEH)).isEqualTo(2);
    }

    @Test
    void circuitsNameTheirEncoding() throws IOException {
        String call = "schedule samples/lih.fcidump --encoding bk --freeze 1 --method lbcs --shots 100 -o ";
        String encoding = "Bravyi-Kitaev, 5 orbitals after 1 frozen, spins in blocks";
        succeed(call + "@s.json");
        succeed(call + "@s.qasm");

        assertThat(json.readTree(content("s.json")).get("encoding").asText()).isEqualTo(encoding);
        assertThat(content("s.qasm")).contains("// Encoding: " + encoding);
        assertThat(out.toString()).contains("Encoding     " + encoding);
    }

    @Test
    void aReportHasTheVariantsUnderTheWorkspacesConditionsAndSaysWhereTheMethodsDiffer() throws IOException {
        Scenario own = jordanWigner.withState(StateChoice.REFERENCE).withEstimator(Estimator.AVERAGED);
        Plan edited = own.plan("dd").withDiagram(own.plan("dd").diagram().withWeight(Diagram.edge(0, Pauli.Z), 0.5));
        Workspace.of(edited).withVariant("A", own.plan("lbcs")).save(folder.resolve("w.pauliscope"));
        JsonNode report = printed("report @w.pauliscope --methods lbcs");
        JsonNode asSaved = printed("report @w.pauliscope --methods lbcs --as-saved");

        assertThat(report.at("/variants/DD, edited/variance").asDouble())
                .isEqualTo(edited.score().variance());
        assertThat(report.at("/methods/lbcs/variance").asDouble())
                .isEqualTo(jordanWigner.plan("lbcs").score().variance());
        assertThat(report.get("warnings"))
                .hasSize(2)
                .allMatch(warning -> warning.asText().contains("--as-saved"));
        assertThat(asSaved.at("/methods/lbcs/variance")).isEqualTo(asSaved.at("/variants/A/variance"));
        assertThat(asSaved.get("warnings")).isEmpty();
        assertThat(printed("report @w.pauliscope --methods none --state ground --estimator weighted")
                        .at("/variants/A/variance"))
                .isEqualTo(report.at("/methods/lbcs/variance"));
        succeed("report @w.pauliscope");
        assertThat(out.toString())
                .containsPattern("DD, edited .* averaged, on the reference state")
                .contains("without any edits");
    }

    @Test
    void aFigureCarriesItsVariantsName() throws IOException {
        switched().withVariant("Mine<1>", jordanWigner.plan("lbcs")).save(folder.resolve("w.pauliscope"));
        succeed("export @w.pauliscope --variant Mine<1> --beside ldf -o @f.svg");

        assertThat(content("f.svg")).contains(">Mine&lt;1&gt;</text>").doesNotContain("LBCS");
    }
}
