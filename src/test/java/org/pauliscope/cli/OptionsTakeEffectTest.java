package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.Samples;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.format.workspace.Workspace;
import org.pauliscope.format.workspace.WorkspaceFile;
import org.pauliscope.testing.Examples;

/** An option takes effect, or says why not. */
@SuppressWarnings("deprecation") // It writes a workspace as a released program would.
class OptionsTakeEffectTest extends CommandFixture {
    private static final String EDITED = "src/test/resources/workspaces/version-1.pauliscope";

    @Test
    void flippingAWorkspaceMirrorsItsEdits() throws IOException {
        succeed("export " + EDITED + " --flip-order -o @d.json");
        JsonNode edges = json.readTree(content("d.json")).get("edges");
        assertThat(edges.findValuesAsText("pauli")).containsExactly("Z", "X", "Z");
        assertThat(edges.findValuesAsText("weight")).containsExactly("1.0", "0.25", "0.75");
    }

    @ParameterizedTest
    @ValueSource(strings = {"--encoding jw", "--search-size 9", "--estimator weighted"})
    void anOptionThatWouldDropEditsIsRefused(String option) {
        assertThat(run("export " + EDITED + " -o @d.json " + option)).isEqualTo(1);
        assertThat(err.toString()).contains("edited", "--method search-ref");
        succeed("export " + EDITED + " -o @d.json --method search-ref " + option);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--floor 0.3",
                "--encoding bk",
                "--flip-order",
                "--no-reduce",
                "--spin-order interleaved",
                "--freeze 1 --orbitals 2"
            })
    void anUntouchedWorkspaceIsBuiltAgainAsItsSourceWouldBe(String option) throws IOException {
        Reading reading = Samples.byId("lih").read(ReadOptions.DEFAULT);
        WorkspaceFile.write(
                folder.resolve("w.pauliscope"),
                new Workspace(
                        "LiH",
                        reading,
                        Settings.DEFAULT,
                        Examples.diagram(reading.hamiltonian(), "dd"),
                        null,
                        Workspace.View.DEFAULT));
        succeed("export @w.pauliscope -o @plain.json");
        succeed("export @w.pauliscope -o @saved.json " + option);
        succeed("export samples/lih.fcidump -o @source.json " + option);
        assertThat(content("saved.json")).isEqualTo(content("source.json")).isNotEqualTo(content("plain.json"));
    }

    @ParameterizedTest
    @CsvSource({
        "export samples/h2-jw.txt -o @d.json, --encoding bk",
        "export samples/h2-jw.txt -o @d.json, --freeze 1",
        "export samples/h2-jw.txt -o @d.json, --theme dark",
        "export samples/h2-jw.txt -o @d.svg, --dpi 300",
        "export samples/h2-jw.txt -o @d.svg, --snippet",
        "export samples/h2-jw.txt -o @d.svg, --speed 2",
        "export samples/h2-jw.txt -o @d.html, --transparent",
        "handout --random 2 -o @d.pdf, --no-reduce",
        "handout samples/h2-jw.txt -o @d.pdf, --estimator averaged",
        "export samples/h2-jw.txt -o @d.svg, --sort variance",
        "export samples/h2-jw.txt -o @d.svg --view bases, --left-to-right",
        "export samples/h2-jw.txt -o @d.svg --method lbcs, --floor 0.2",
        "export " + EDITED + " -o @d.json, --floor 0.2",
        "export " + EDITED + " -o @d.json, --key a",
        "report samples/h2-jw.txt, --search-size 20",
        "export samples/h2-jw.txt -o @d.json, --readout 0.01",
        "export samples/h2-jw.txt -o @d.svg, --mixing 0.1",
        "estimate src/test/resources/cases/noise/h.txt src/test/resources/cases/noise/counts.json, --mixing 0.1",
        "schedule samples/h2-jw.txt --shots 9 -o @s.csv, --dialect qasm2"
    })
    void anOptionWithoutEffectSaysWhy(String call, String option) {
        succeed(call);
        assertThat(err.toString()).doesNotContain("was not used");
        succeed(call + " " + option);
        assertThat(err.toString()).contains(option.split(" ", -1)[0] + " was not used, because");
    }
}
