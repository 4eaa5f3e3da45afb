package org.pauliscope.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.testfx.util.WaitForAsyncUtils.waitForFxEvents;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.layout.Region;
import javafx.stage.Stage;
import javafx.stage.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.figure.chart.Chart;
import org.pauliscope.figure.chart.LineChart;
import org.pauliscope.figure.diagram.DiagramPicture;
import org.pauliscope.format.Samples;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.ui.charts.ChartView;
import org.pauliscope.ui.common.DrawingView;
import org.pauliscope.ui.common.PauliText;
import org.pauliscope.ui.common.Threads;
import org.pauliscope.ui.model.Preferences;
import org.pauliscope.ui.model.Workbench;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;

/** The real window under a robot. Only the platform's file choosers are replaced. */
@Tag("slow")
abstract class WindowFixture extends FxRobot {
    static final int ROOT_Z = Diagram.edge(0, Pauli.Z);
    private static final long PATIENCE_MILLIS = 60_000;

    @TempDir
    Path folder;

    /** What the file choosers will answer. */
    final Deque<Path> chosen = new ArrayDeque<>();

    Workbench workbench;
    MainWindow window;
    private final ExecutorService workers = Executors.newCachedThreadPool(Threads.named("worker"));

    @BeforeEach
    void openWindow() throws Exception {
        FxToolkit.registerPrimaryStage();
        WaitForAsyncUtils.clearExceptions();
        fx(() -> {
            Theme.loadFonts();
            Stage stage = new Stage();
            Preferences preferences = new Preferences(folder.resolve("home"));
            preferences.put("width", 1280);
            preferences.put("height", 720);
            workbench = new Workbench(workers, Platform::runLater, preferences, new DialogPrompts(stage) {
                @Override
                public Optional<Path> fileToOpen(String purpose) {
                    return Optional.ofNullable(chosen.poll());
                }

                @Override
                Optional<Path> chooseTarget(String purpose, String suggestedName, String extension) {
                    return Optional.ofNullable(chosen.poll());
                }
            });
            window = new MainWindow(stage, workbench);
            window.show();
            return window;
        });
        settle();
    }

    @AfterEach
    void closeWindow() throws Throwable {
        release(new KeyCode[0]);
        release(new MouseButton[0]);
        interact(() -> {
            workbench.close();
            List.copyOf(Window.getWindows()).forEach(Window::hide);
        });
        workers.shutdown();
        WaitForAsyncUtils.checkException();
    }

    static <T> T fx(Callable<T> query) {
        return WaitForAsyncUtils.waitForAsyncFx(PATIENCE_MILLIS, query);
    }

    void await(String what, Callable<Boolean> condition) {
        long deadline = System.currentTimeMillis() + PATIENCE_MILLIS;
        while (!fx(condition)) {
            assertThat(System.currentTimeMillis()).as("waiting for %s", what).isLessThan(deadline);
            sleep(10);
        }
    }

    /** Waits until all work is done, painted and laid out. */
    void settle() {
        for (int round = 0; round < 2; round++) {
            await("the window to be idle", () -> workbench.jobs.isIdle() && DrawingView.allPainted());
            waitForFxEvents(2);
        }
        fx(() -> {
            Window.getWindows().forEach(shown -> {
                shown.getScene().getRoot().applyCss();
                shown.getScene().getRoot().layout();
            });
            return null;
        });
    }

    void click(String query) {
        Node target = fx(() -> lookup(query).match(Node::isVisible).query());
        clickOn(target);
        settle();
    }

    void keys(KeyCode... together) {
        push(together);
        settle();
    }

    String text(String query) {
        return fx(() -> lookup(query).query() instanceof Labeled label
                        ? label.getText()
                        : lookup(query).query().getAccessibleText())
                .replace('\u00a0', ' ');
    }

    void enter(String query, String value) {
        clickOn(query);
        interact(() -> lookup(query).<TextInputControl>query().selectAll());
        write(value, 0);
        keys(KeyCode.ENTER);
    }

    /** Picks from a choice box's menu by what it shows. */
    void choose(String query, String shown) {
        interact(() -> pick(lookup(query).<ChoiceBox<?>>query(), shown));
        settle();
    }

    private static <T> void pick(ChoiceBox<T> box, String shown) {
        box.setValue(box.getItems().stream()
                .filter(item -> box.getConverter().toString(item).equals(shown))
                .findFirst()
                .orElseThrow());
    }

    int rows(String query) {
        return fx(() -> lookup(query).<TableView<?>>query().getItems().size());
    }

    void clickTerm(String label) {
        interact(() -> {
            TableView<?> table = lookup("#terms").query();
            table.scrollTo(workbench.study.hamiltonian().strings().stream()
                    .map(Object::toString)
                    .toList()
                    .indexOf(label));
        });
        settle();
        clickOn(fx(() -> from(lookup("#terms").<Node>query())
                .lookup((Node node) -> node instanceof PauliText
                        && label.equals(node.getAccessibleText())
                        && node.getParent().getParent().isVisible())
                .<Node>query()));
        settle();
    }

    Chart chart(String name) {
        return fx(() -> lookup("#chart-" + name).<ChartView>query().chart());
    }

    DiagramPicture picture() {
        return fx(() -> window.diagram.canvas.picture.get());
    }

    Point2D onScreen(int edge) {
        double[] middle = picture().middleOf(edge);
        return fx(() -> window.diagram.canvas.localToScreen(middle[0], middle[1]));
    }

    void dragEdge(int edge, double pixels) {
        drag(onScreen(edge)).dropBy(pixels, 0);
        settle();
    }

    double weight(int edge) {
        return fx(() -> workbench.editor.diagram().weight(edge));
    }

    double variance() {
        return Double.parseDouble(text("#variance").replace(",", ""));
    }

    void openSample(String id) {
        interact(() -> workbench.opening.sample(Samples.byId(id)));
        settle();
    }

    /** The vertex that these letters lead to from the root. */
    Point2D vertexOnScreen(String letters) {
        Diagram diagram = picture().frame().diagram();
        double[] place = picture().placeOf(Walks.vertexAfter(diagram, letters));
        return fx(() -> window.diagram.canvas.localToScreen(place[0], place[1]));
    }

    /** Waits for the picture of the edited diagram to stop gliding. */
    void awaitRest() {
        await(
                "the picture",
                () -> !window.diagram.canvas.isGliding()
                        && window.diagram.canvas.picture.get().frame().diagram().equals(workbench.editor.diagram()));
        settle();
    }

    /** For a point at the right end of the chart. */
    void clickSweepPoint(int series, int point) {
        LineChart chart = (LineChart) chart("sweep");
        Region view = lookup("#chart-sweep").query();
        clickOn(fx(() -> IntStream.range(0, (int) view.getHeight())
                .filter(y -> Arrays.equals(
                        chart.pointAt(view.getWidth() - 22, y, view.getWidth(), view.getHeight()),
                        new int[] {series, point}))
                .mapToObj(y -> view.localToScreen(view.getWidth() - 22, y + 3))
                .findFirst()
                .orElseThrow()));
        settle();
    }
}
