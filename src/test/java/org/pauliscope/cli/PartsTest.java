package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartsTest extends CommandFixture {
    private static double sum(JsonNode rows, String key) {
        return rows.findValues(key).stream().mapToDouble(JsonNode::asDouble).sum();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "samples/h2-631g.fcidump --methods uniform,ldf,qwc,si,dd,search,ics,split",
                "samples/h2-631g.fcidump --methods lbcs,ldf,si,dd,split --estimator averaged --readout 2% --mixing 0.1",
                "samples/h2-jw.txt --methods ldf,dd --tune",
                "samples/lih.fcidump --methods uniform,lbcs",
                "src/test/resources/workspaces/version-2.pauliscope --methods dd"
            })
    void thePartsAddUpToTheVariance(String call) throws IOException {
        JsonNode report = printed("report " + call + " --parts");
        List<JsonNode> rows = new ArrayList<>();
        report.get("methods").forEach(rows::add);
        report.path("variants").forEach(rows::add);

        assertThat(rows).hasSizeGreaterThan(1).allSatisfy(row -> {
            double variance = row.get("variance").asDouble();
            assertThat(row.get("byTerm")).hasSize(report.get("terms").asInt());
            assertThat(sum(row.get("byTerm"), "variance")).isCloseTo(variance, within(1e-7 * variance));
            assertThat(sum(row.get("byBasis"), "variance")).isCloseTo(variance, within(1e-7 * variance));
            assertThat(sum(row.get("byBasis"), "share")).isCloseTo(1, within(1e-9));
        });
    }

    /** On |0⟩, Z gives 3 ÷ ¾ every time and X gives ±1 ÷ ¼, about the energy 3. */
    @Test
    void aGroupsPartIsItsShareTimesItsSquaredDistanceFromTheEnergy() throws IOException {
        write("h.txt", "3 Z\n1 X");
        JsonNode bases =
                printed("report @h.txt --methods ldf --state 0 --parts").at("/methods/ldf/byBasis");

        assertThat(bases.findValuesAsText("basis")).containsExactly("Z", "X");
        assertThat(bases.at("/0/variance").asDouble()).isCloseTo(0.75 * 1, within(1e-12));
        assertThat(bases.at("/1/variance").asDouble()).isCloseTo(0.25 * (1 + 49) / 2, within(1e-12));
        succeed("report @h.txt --methods ldf --state 0 --parts");
        assertThat(out.toString())
                .contains("ldf, by term", "ldf, by basis")
                .containsPattern("6\\.25000 +0\\.250000  X");
    }
}
