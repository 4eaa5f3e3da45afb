package org.pauliscope.format.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.method.Methods;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Term;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.InputException;
import org.pauliscope.testing.BruteForce;

@SuppressWarnings("deprecation") // Released fronts must keep working.
class WorkspaceFileTest {
    /** Never change this file: every later release must open it as it is. */
    private static final Path VERSION_1 = Path.of("src/test/resources/workspaces/version-1.pauliscope");

    @TempDir
    Path folder;

    private static void assertIsTheVersion1Example(Workspace workspace) {
        assertThat(workspace.title()).isEqualTo("One orbital <&> \"quoted\"");
        assertThat(workspace.reading().hamiltonian().terms())
                .containsExactly(Term.of("ZI", 0.375), Term.of("ZZ", 0.375), Term.of("IZ", 0.125));
        assertThat(workspace.reading().hamiltonian().constant()).isEqualTo(-0.625);
        assertThat(workspace.reading().hamiltonian().sector())
                .isEqualTo(new ElectronSector(Encoding.PARITY, 1, 1, 0, false));
        assertThat(workspace.reading().order()).isEqualTo(QubitOrder.LEFT);
        assertThat(workspace.reading().warnings()).containsExactly("A note from the reader.");
        assertThat(workspace.reading().integrals()).startsWith("&FCI NORB=1");
        assertThat(workspace.settings())
                .isEqualTo(new Settings(
                        Methods.SEARCH_REF,
                        new ConstructionOptions(0.05, true, false),
                        new SearchSize(50),
                        StateChoice.parse("10"),
                        Estimator.AVERAGED));
        assertThat(workspace.view()).isEqualTo(new Workspace.View(1.5, 0.25, 0.75, -1, 0.9, true, "history", 0.001));
        assertThat(BruteForce.paths(workspace.diagram())).isEqualTo(Map.of("XZ", 0.25, "ZZ", 0.75));
        assertThat(BruteForce.paths(workspace.searchResult())).isEqualTo(Map.of("XZ", 0.125, "ZZ", 0.875));
    }

    @Test
    void opensVersion1AndKeepsAllOfItThroughASave() {
        assertIsTheVersion1Example(WorkspaceFile.read(VERSION_1));
        Path copy = folder.resolve("renamed.json");
        WorkspaceFile.write(copy, WorkspaceFile.read(VERSION_1));
        assertThat(WorkspaceFile.isOne(copy)).isTrue();
        assertIsTheVersion1Example(WorkspaceFile.read(copy));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Workspace\": 1|Workspace\": 4|newer PauliScope",
                "\"qubits\": 2|\"qubits\": 4|4 letters",
                "\"X\", 1, 0.25|\"X\", 1, 0.5|add up to 1",
                "\"X\", 1, 0.25|\"X\", 9, 0.25|does not exist",
                "\"method\"|\"way\"|settings.method is missing",
                "\"state\": \"10\"|\"state\": \"101\"|3 bits",
                "\"view\": {|\"view\": {{|malformed at line"
            })
    void namesWhatIsWrong(String good, String bad, String cause) throws IOException {
        Path file = Files.writeString(
                folder.resolve("w.pauliscope"), Files.readString(VERSION_1).replace(good, bad));
        assertThatThrownBy(() -> WorkspaceFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void anyDamageGivesAWorkspaceOrAMessage() throws IOException {
        Random random = new Random(1);
        byte[] original = Files.readAllBytes(VERSION_1);
        Path file = folder.resolve("w.pauliscope");
        for (int i = 0; i < 1500; i++) {
            byte[] damaged = i % 10 == 0 ? Arrays.copyOf(original, i / 2) : original.clone();
            if (damaged.length > 0) {
                damaged[random.nextInt(damaged.length)] = (byte) "0129-e\"[]IXn\0".charAt(random.nextInt(13));
            }
            Files.write(file, damaged);
            Throwable thrown = catchThrowable(() -> WorkspaceFile.read(file));
            assertThat(thrown == null || thrown instanceof InputException)
                    .as("%s", thrown)
                    .isTrue();
        }
    }
}
