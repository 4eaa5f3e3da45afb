package org.pauliscope.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;
import org.pauliscope.construction.Construction;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.device.Device;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Variance;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.format.HamiltonianReader;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.Programs;

/** The exported page, in headless Chromium. */
@Tag("slow")
class WebPageTest extends CommandFixture {
    private static ChromeDriver browser;

    @AfterAll
    static void quit() {
        if (browser != null) {
            browser.quit();
        }
    }

    private void visit(String name) {
        if (browser == null) {
            ChromeOptions options = new ChromeOptions()
                    .setBinary(Programs.find("chromium").toFile())
                    .addArguments(
                            "--headless",
                            "--disable-gpu",
                            "--disable-quic",
                            "--no-first-run",
                            "--disable-background-networking",
                            "--disable-component-update",
                            "--disable-sync",
                            "--disable-dev-shm-usage");
            if (System.getProperty("user.name").equals("root")) {
                options.addArguments("--no-sandbox");
            }
            options.setCapability("goog:loggingPrefs", Map.of(LogType.PERFORMANCE, "ALL", LogType.BROWSER, "ALL"));
            browser = new ChromeDriver(
                    new ChromeDriverService.Builder()
                            .usingDriverExecutable(Programs.find("chromedriver").toFile())
                            .build(),
                    options);
            browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(30));
        }
        browser.get("about:blank");
        List.of(LogType.PERFORMANCE, LogType.BROWSER).forEach(browser.manage().logs()::get);
        setWidth(1200);
        browser.get(folder.resolve(name).toUri().toString());
    }

    private static void setWidth(int width) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", false));
    }

    private void open(String call) {
        succeed("export " + call + " -o @page.html");
        visit("page.html");
        find("main:not([hidden])");
    }

    private static WebElement find(String selector) {
        return browser.findElement(By.cssSelector(selector));
    }

    private static double variance() {
        return Double.parseDouble(find("#variance").getDomAttribute("data-value"));
    }

    private static void setWeight(int edge, double weight) {
        find("#edge option[value='" + edge + "']").click();
        find("#weight").sendKeys(Keys.chord(Keys.CONTROL, "a"), String.valueOf(weight));
    }

    private static List<Integer> litEdges() {
        return browser.findElements(By.cssSelector("path.lit")).stream()
                .map(line -> Integer.valueOf(line.getDomAttribute("data-edge")))
                .toList();
    }

    private void assertNothingLeftTheFileOrFailed() throws IOException {
        List<String> requests = new ArrayList<>();
        for (LogEntry entry : browser.manage().logs().get(LogType.PERFORMANCE)) {
            JsonNode message = json.readTree(entry.getMessage()).get("message");
            if (message.get("method").asText().equals("Network.requestWillBeSent")) {
                requests.add(message.at("/params/request/url").asText());
            }
        }
        assertThat(requests)
                .filteredOn(address -> !address.startsWith("data:"))
                .singleElement()
                .asString()
                .startsWith("file:")
                .endsWith("page.html");
        assertThat(browser.manage().logs().get(LogType.BROWSER)).isEmpty();
    }

    @Test
    void itStepsAndPlaysWithTheEnginesCaptionsAndLightsATerm() throws IOException {
        open("samples/h2-jw.txt");
        Storyboard story = new Storyboard(
                Construction.of(Examples.sample("h2-jw"), ConstructionOptions.PAPER, Progress.NONE),
                new QubitNames(4, QubitOrder.LEFT));
        for (int step = story.lastStep() - 1; step >= 0; step--) {
            find("#back").click();
            assertThat(find("#caption").getDomProperty("textContent"))
                    .isEqualTo(story.frame(step).caption());
        }
        find("#stages button:nth-child(6)").click();
        find("#play").click();
        find("#next:disabled");
        assertThat(find("#play").getText()).isEqualTo("Play");

        find("#terms button:nth-child(4)").click();
        assertThat(litEdges())
                .containsExactlyInAnyOrder(
                        IntStream.of(Walks.spelling(story.diagramAfter(story.lastStep()), PauliString.parse("XXYY")))
                                .boxed()
                                .toArray(Integer[]::new));
        assertThat(find("#lit").getText()).endsWith("ζ = 0.0453");
        assertNothingLeftTheFileOrFailed();
    }

    @ParameterizedTest
    @CsvSource({
        "h2-jw.txt, dd, weighted, 0",
        "h2-631g.fcidump, dd, averaged, 0.02",
        "h3.fcidump, lbcs, weighted, 0.01",
        "heh-cation.fcidump, ldf, weighted, 0"
    })
    void changedWeightsGiveTheEnginesVarianceToNineDigits(String file, String method, String estimator, double readout)
            throws IOException {
        open("samples/" + file + " --method " + method + " --estimator " + estimator + " --readout " + readout);
        Hamiltonian hamiltonian = HamiltonianReader.read(Path.of("samples", file), ReadOptions.DEFAULT)
                .hamiltonian();
        Variance engine = new Conditions(
                        StateChoice.GROUND,
                        Estimator.valueOf(estimator.toUpperCase(Locale.ROOT)),
                        Device.of(readout, 0))
                .on(hamiltonian, Progress.NONE);
        Diagram original = Examples.diagram(hamiltonian, method);
        int[] adjustable = Arrays.stream(original.edges())
                .filter(edge -> original.edgesFrom(Diagram.source(edge)).length > 1)
                .toArray();
        Random random = new Random(4);

        Diagram diagram = original;
        for (int change = 0; change < 3; change++) {
            int edge = adjustable[random.nextInt(adjustable.length)];
            double weight = (1 + random.nextInt(98)) / 100.0;
            setWeight(edge, weight);
            diagram = diagram.withWeight(edge, weight);
            assertThat(variance()).isCloseTo(engine.of(diagram, Progress.NONE).variance(), withinPercentage(1e-8));
        }
        assertThat(find("#bars").getText())
                .contains(
                        "LBCS",
                        Numbers.brief(engine.of(Examples.diagram(hamiltonian, "lbcs"), Progress.NONE)
                                .variance()),
                        "LDF");
        find("#reset").click();
        assertThat(variance()).isCloseTo(engine.of(original, Progress.NONE).variance(), withinPercentage(1e-8));
        assertNothingLeftTheFileOrFailed();
    }

    @Test
    void labelsFollowAnEditAndAnUncoveredTermIsSaid() {
        open("samples/h2-jw.txt");
        setWeight(3, 0.6);
        assertThat(browser.findElements(By.cssSelector("[data-weight]")).stream()
                        .map(WebElement::getText))
                .containsExactlyInAnyOrder("0.200", "0.200", "0.600", "0.500", "0.500");

        setWeight(3, 1);
        assertThat(find("#variance").getText()).isEqualTo("biased");
    }

    @Test
    void itFitsAPhoneAndRunsInANotebooksFrame() throws IOException {
        open("samples/h2-jw.txt");
        setWidth(340);
        assertThat(browser.executeScript(
                        "return document.documentElement.scrollWidth <= document.documentElement.clientWidth"))
                .isEqualTo(true);

        write(
                "notebook.html",
                "<meta charset=utf-8><iframe sandbox=allow-scripts width=900 height=700 srcdoc=\""
                        + content("page.html").replace("&", "&amp;").replace("\"", "&quot;") + "\"></iframe>");
        visit("notebook.html");
        browser.switchTo().frame(0);
        find("main:not([hidden]) #back").click();
        assertThat(find("#position").getText()).isEqualTo("26 / 27");
    }

    @Test
    void aNameStaysText() throws IOException {
        String name = "<img\tsrc=x\tonerror=alert(1)>&amp;{{script}}$1\".txt";
        Files.copy(Path.of("samples/h2-jw.txt"), folder.resolve(name));
        open("@" + name);

        assertThat(find("h1").getDomProperty("textContent")).isEqualTo(name.replace('\t', ' ') + ", DD");
        assertNothingLeftTheFileOrFailed();
    }

    @Test
    void aLargerMoleculeShowsItsVarianceWithFixedWeights() throws IOException {
        open("samples/lih.fcidump");

        assertThat(Files.size(folder.resolve("page.html"))).isLessThan(5_000_000);
        assertThat(variance())
                .isCloseTo(
                        printed("report samples/lih.fcidump --methods dd")
                                .findValue("variance")
                                .asDouble(),
                        withinPercentage(1e-8));
        assertThat(find("#editing").isDisplayed()).isFalse();
        assertThat(find("#note").getText()).contains("up to 200 terms");
    }

    @Test
    void hydrogenIsSmallAndAmmoniaIsRefusedWithAdvice() throws IOException {
        succeed("export samples/h2-jw.txt -o @h2.html");
        assertThat(Files.size(folder.resolve("h2.html"))).isLessThan(500_000);

        assertThat(run("export samples/nh3.fcidump --state reference -o @nh3.html"))
                .isOne();
        assertThat(err.toString()).contains("too large for a web page", "smaller active space");
        assertThat(folder.resolve("nh3.html")).doesNotExist();
    }
}
