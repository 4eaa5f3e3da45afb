package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What scripts written against commits 6c1aa63, 2d61cc0 and a7d7e33 rely on. Rows may be added here, but never changed. */
class ReleasedCommandsTest extends CommandFixture {
    private static final String INPUT = " --encoding jw --flip-order";
    private static final String METHOD =
            " --estimator averaged --search-size 20 --floor 0.05 --merge-by-mass --no-reduce";

    @BeforeEach
    void writeInputs() throws IOException {
        write("h.txt", "3 XX\n1 ZZ\n0.5 II");
        write("keyed.json", "{\"a\": {\"XZ\": 1}, \"b\": {\"ZZ\": 2}}");
        write("state.txt", "[0.6, 0, 0, 0.8]");
        write("bases.csv", "basis,shots\nXX,4\nZZ,4");
        write("one.json", "{\"01\": 0.75, \"00\": 0.25}");
        write("list.json", "[{\"01\": 4}, {\"00\": 4}]");
        write("c.json", "{\"XX\": {\"01\": 3, \"00\": 1}}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--help",
                "--version",
                "report @keyed.json --key b --methods none",
                "report @h.txt --state 01 --methods uniform,lbcs,ldf,dd,dd-opt10,dd-ldf,dd-ldf-opt10,dd-opt,search,search-ref"
                        + INPUT + METHOD,
                "report @h.txt --state mixed",
                "export @h.txt --output @f.png --method dd --stage merged --theme dark --transparent --no-labels --no-legend --width 300 --height 200 --dpi 96"
                        + INPUT + METHOD,
                "export @h.txt -o @f.tex --snippet --step 2",
                "export @h.txt -o @f.svg --strip --theme greyscale",
                "export @h.txt -o @f.pdf --focus XI",
                "export @h.txt -o @f.dot --stage identities-removed",
                "export @h.txt -o @f.graphml --stage floored",
                "export @h.txt -o @f.gif --width 200 --height 200",
                "schedule @h.txt --output @s.qasm --method ldf --shots 9 --seed 1 --max-circuits 2 --state reference --simulate @o.json"
                        + INPUT + METHOD,
                "estimate @h.txt @c.json --reverse-bits" + INPUT
            })
    void everyCallIsStillAccepted(String call) {
        succeed(call);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "report @h.txt --methods qwc,si,ics,split --state guess --guess-file @state.txt --bound --qubit-order rightmost",
                "report @h.txt --methods dd,imported --bases @bases.csv --state-file @state.txt --tune",
                "report samples/h2-631g.fcidump --methods none --spin-order interleaved --integral-symmetry 8 --freeze 0 --orbitals 3",
                "report src/test/resources/workspaces/version-2.pauliscope --variant Mine",
                "export @h.txt -o @f.svg --bases @bases.csv --beside split --preset slide --text-scale 1.2 --tune --state mixed",
                "export @h.txt -o @f.png --strip --with-reduce --preset column",
                "export src/test/resources/workspaces/version-2.pauliscope --variant Mine -o @f.json",
                "schedule @h.txt --method ics --shots 50 --guess-file @state.txt --state-file @state.txt --tune --dialect qasm3 -o @s.zip",
                "estimate @h.txt @one.json --basis XX --shots 8 --split --guess-file @state.txt",
                "estimate @h.txt @list.json --schedule @bases.csv",
                "convert @h.txt --to plain --output @o.txt",
                "convert @h.txt --to qiskit -o @o.txt",
                "convert @h.txt --to openfermion -o @o.txt"
            })
    void everyCallOfTheSecondReleaseIsStillAccepted(String call) {
        succeed(call);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "report @h.txt --methods dd,split --readout 1% --mixing 0.1 --state-file @state.txt --reverse-state",
                "report samples/h2-jw.txt --electrons 2 --encoding jw --readout @rates.csv --layout 3,1,0,2",
                "export @h.txt -o @f.html --readout 0.02",
                "export @h.txt -o @f.svg --view bases --sort variance",
                "export @h.txt -o @f.svg --colour variance --top-share 0.9 --left-to-right",
                "export @h.txt -o @f.gif --speed 8 --width 200 --height 200",
                "schedule @h.txt --error 0.05 --block 100 --calibrate --readout 1% --dialect braket -o @s.zip",
                "estimate @keyed.json @runs.json --key b --counts-key raw --readout 1%",
                "handout @h.txt -o @h.pdf --answers --paper letter --floor 0.05",
                "handout --random 3 --output @h.pdf"
            })
    void everyCallOfTheThirdReleaseIsStillAccepted(String call) throws IOException {
        write("rates.csv", "qubit,readout_error\n0,0.01\n1,0.02\n2,0.03\n3,0.01");
        write("runs.json", "{\"raw\": {\"ZZ\": {\"00\": 9}}, \"later\": {\"ZZ\": {\"01\": 9}}}");
        succeed(call);
    }

    @Test
    void theThirdReleasesKeysStay() throws IOException {
        JsonNode report = printed("report @h.txt --readout 1%");
        assertKeys(report, "device readoutBias");
        assertKeys(report.get("device"), "meanReadoutError mixing");
        assertKeys(
                printed("estimate @h.txt @c.json --readout 1%"),
                "readoutCorrection readout uncorrectedEnergy calibrationShots");
        succeed("schedule @h.txt --shots 1000 --block 100 --calibrate -o @s.json --simulate @o.json");
        assertKeys(json.readTree(content("s.json")), "block");
        assertKeys(json.readTree(content("o.json")), "prepared-0 prepared-1");
    }

    /** The values are those that a7d7e33 printed. They are for the ground state, whichever state the workspace has. */
    @ParameterizedTest
    @CsvSource({
        "version-2.pauliscope, 0.541034356182463, 0.0120420",
        "version-3.pauliscope, 8.298231371370711, 0.0659348",
        "home-a7d7e33/recovery/5943-1.pauliscope, 0.6682824112516319, 0.0157577"
    })
    void aWorkspaceStillGivesItsReleasedValues(String name, double lbcs, String error) throws IOException {
        String workspace = "src/test/resources/workspaces/" + name;
        assertThat(printed("report " + workspace + " --methods lbcs")
                        .at("/methods/lbcs/variance")
                        .asDouble())
                .isCloseTo(lbcs, within(1e-9));
        succeed("schedule " + workspace + " --shots 1000 -o @s.csv");
        assertThat(out.toString()).contains("Error        " + error);
    }

    /** The workspace's Split was planned for the averaged estimator, and it is scored with the weighted one. */
    @Test
    void aVariantKeepsItsNameBesideTheOneThatTheWindowShows() throws IOException {
        String workspace = "src/test/resources/workspaces/home-2d61cc0/recovery/5943-1.pauliscope";
        for (String name : List.of("Split", "Split (for averaged)")) {
            String[] call = {
                "export",
                workspace,
                "--variant",
                name,
                "-o",
                folder.resolve(name + ".json").toString()
            };
            assertThat(Commands.run(call, file -> {}, new PrintWriter(out), new PrintWriter(err)))
                    .as(name)
                    .isZero();
        }
        assertThat(content("Split (for averaged).json")).isEqualTo(content("Split.json"));
    }

    @Test
    void theSecondReleasesKeysAndFileNamesStay() throws IOException {
        JsonNode report = printed("report samples/h2.fcidump --bound --tune");
        assertKeys(report, "qubitOrderInDoubt integralSymmetry bound");
        assertKeys(report.get("bound"), "cost exact");
        assertKeys(report.get("methods"), "qwc si");
        assertKeys(report.at("/methods/dd"), "tunedOn untunedVariance");
        assertKeys(printed("report @h.txt --bases @bases.csv").get("methods"), "imported");
        succeed("schedule @h.txt --method split --shots 100 -o @s.json");
        assertKeys(json.readTree(content("s.json")).at("/circuits/0/coefficients"), "XX");
        succeed("schedule @h.txt --shots 100 --dialect qasm2 -o @s.zip");
        assertThat(zipped("s.zip")).containsExactly("schedule.csv", "000-XX.qasm", "001-ZZ.qasm");
    }

    @Test
    void reportKeepsItsKeysAndItsMethods() throws IOException {
        JsonNode report = printed("report @h.txt --state reference");
        assertKeys(report, "format qubitOrder qubits terms constant l1Norm warnings state estimator methods");
        assertKeys(report.get("state"), "kind energy degenerate bits");
        assertKeys(report.get("methods"), "uniform lbcs ldf dd dd-opt10 dd-ldf dd-ldf-opt10 dd-opt");
        assertKeys(report.at("/methods/dd"), "variance cost vertices edges paths");
        assertThat(report.get("qubitOrder").asText()).isEqualTo("as written");
    }

    @Test
    void estimateKeepsItsKeys() throws IOException {
        JsonNode estimate = printed("estimate @h.txt @c.json");
        assertKeys(estimate, "energy standardError shots circuits qubitOrder biasBound warnings unmeasured terms");
        assertKeys(estimate.at("/terms/0"), "label coefficient shots mean standardError");
        assertThat(estimate.at("/terms/0/shots").isIntegralNumber()).isTrue();
        assertThat(estimate.at("/terms/1/mean").isNull()).isTrue();
    }

    @Test
    void writtenJsonKeepsItsKeys() throws IOException {
        succeed("export @h.txt -o @d.json");
        assertKeys(json.readTree(content("d.json")), "root terminal edges");
        assertKeys(json.readTree(content("d.json")).at("/edges/0"), "from to pauli weight");
        succeed("schedule @h.txt --shots 100 -o @s.json --simulate @o.json");
        assertKeys(json.readTree(content("s.json")), "qubitOrder bitOrder shots circuits");
        assertKeys(json.readTree(content("s.json")).at("/circuits/0"), "basis shots");
        assertKeys(json.readTree(content("o.json")), "XX ZZ");
    }

    @Test
    void schedulesKeepTheirFileNamesAndLines() throws IOException {
        succeed("schedule @h.txt --shots 100 -o @s.zip");
        assertThat(zipped("s.zip")).containsExactly("schedule.csv", "circuit-0.qasm", "circuit-1.qasm");
        assertThat(out.toString()).contains("Shots        100", "Circuits     2", "Unmeasured   none");
        succeed("schedule @h.txt --shots 100 -o @s.qasm");
        assertThat(content("s.qasm")).contains("input uint[32] circuit;", "c[1] = measure q[0];");
    }

    @Test
    void exitStatusTellsBadInputFromAWrongCall() {
        assertThat(run("report @missing.txt")).isEqualTo(1);
        assertThat(run("report @h.txt --no-such-option")).isEqualTo(2);
    }

    private static void assertKeys(JsonNode object, String keys) {
        assertThat(object.fieldNames()).toIterable().contains(keys.split(" "));
    }
}
