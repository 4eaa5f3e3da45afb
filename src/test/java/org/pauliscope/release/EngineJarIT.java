package org.pauliscope.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the build hands to programmers: the engine's jar, the manual's examples and the Javadoc. */
class EngineJarIT {
    private static final Path JAR = Path.of("target/pauliscope-engine.jar").toAbsolutePath();

    @TempDir
    Path folder;

    private static List<String> blocks(String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(Path.of("docs/java-api.md")))
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private void copySample(String name) throws IOException {
        Files.copy(
                Path.of("samples", name),
                Files.createDirectory(folder.resolve("samples")).resolve(name));
    }

    private String java(int status, String... arguments) throws Exception {
        List<String> call = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-Duser.language=en"));
        call.addAll(List.of(arguments));
        Process process = new ProcessBuilder(call)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(printed).isEqualTo(status);
        return printed;
    }

    @Test
    void theManualsProgramPrintsWhatTheManualSays() throws Exception {
        copySample("lih.fcidump");
        Files.writeString(folder.resolve("Example.java"), blocks("java").get(0));

        assertThat(java(0, "-cp", JAR.toString(), "Example.java"))
                .isEqualToNormalizingNewlines(blocks("text").get(0));
        assertThat(folder.resolve("circuits.zip")).isNotEmptyFile();
        assertThat(folder.resolve("lih.pdf")).isNotEmptyFile();
        assertThat(java(0, "-jar", JAR.toString(), "estimate", "lih.pauliscope"))
                .contains("Energy          -7.88");
    }

    @Test
    void theManualsPlainValuesGiveTheirEnergy() throws Exception {
        Files.writeString(
                folder.resolve("Plain.java"),
                "import java.util.*; import org.pauliscope.api.*; import org.pauliscope.format.*; class Plain { public static void main(String[] args) {"
                        + blocks("java").get(1) + "System.out.print(energy.value()); } }");

        assertThat(java(0, "-cp", JAR.toString(), "Plain.java")).isEqualTo("-1.5");
    }

    @Test
    void theManualsOptionsFreezeOneOrbital() throws Exception {
        copySample("h2o.fcidump");
        Files.writeString(
                folder.resolve("Frozen.java"),
                Stream.of("api", "format", "pauli", "task")
                                .map(name -> "import org.pauliscope." + name + ".*;")
                                .collect(Collectors.joining())
                        + "import java.nio.file.Path; class Frozen { public static void main(String[] args) {"
                        + blocks("java").get(2) + "System.out.print(water.reading().format()); } }");

        assertThat(java(0, "-cp", JAR.toString(), "Frozen.java")).contains("6 of 7 orbitals, Bravyi-Kitaev");
    }

    @Test
    void theJarHasNoWindowAndSaysSo() throws Exception {
        try (ZipFile jar = new ZipFile(JAR.toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .contains("org/pauliscope/api/Scenario.class")
                    .noneMatch(
                            name -> name.matches("(?i).*(javafx|controlsfx|atlantafx|ikonli|prism|pauliscope/ui/).*"));
        }
        assertThat(java(1, "-jar", JAR.toString())).contains("no window");
    }

    @Test
    void theJavadocHasEveryTypeThatTheApiNamesAndNothingInternal() throws IOException {
        Path pages = Path.of("target/reports/apidocs/org/pauliscope");
        List<String> named = PublicSignatures.current().stream()
                .filter(line -> line.startsWith("api."))
                .flatMap(line -> Pattern.compile("(?<![\\w.])(?!java|org)[a-z.]+\\.[A-Z][\\w$]*")
                        .matcher(line)
                        .results())
                .map(MatchResult::group)
                .distinct()
                .toList();

        assertThat(named)
                .contains("api.Plan", "pauli.Hamiltonian")
                .allSatisfy(type -> assertThat(
                                pages.resolve(type.replace('.', '/').replace('$', '.') + ".html"))
                        .exists());
        assertThat(pages.resolve("api/PreparedState.html")).doesNotExist();
        assertThat(Files.readString(pages.resolve("api/Scenario.html")))
                .contains("withDevice")
                .doesNotContain("withSettings");
    }
}
