package org.pauliscope.ui;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.animation.AnimationTimer;
import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.PickResult;
import javafx.scene.layout.Region;
import javafx.stage.Window;
import org.pauliscope.PauliScope;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.figure.map.MapPicture;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.ui.common.DrawingView;
import org.pauliscope.ui.diagram.DiagramCanvas;
import org.pauliscope.ui.diagram.DiagramPane;
import org.pauliscope.ui.model.Workbench;

/**
 * Starts the real program and times its window. With no arguments it prints the clock when H2 is drawn. Given H2O, NH3
 * and C2 it times gestures, stalls and cancelling.
 */
public final class WindowBenchmark {
    private static final int FRAMES = 300;

    private final Workbench workbench;
    private final DiagramCanvas canvas;
    private final DiagramPane pane;

    private WindowBenchmark(MainWindow window) {
        workbench = window.workbench;
        pane = window.diagram;
        canvas = pane.canvas;
    }

    public static void main(String[] files) {
        Thread driver = new Thread(() -> {
            try {
                WindowBenchmark benchmark = new WindowBenchmark(awaitWindow());
                await(() -> benchmark.canvas.picture.get() != null);
                // Two more pulses, since a pulse waits for the frame before it to be rendered.
                everyFrame(2, frame -> {});
                if (files.length == 0) {
                    System.out.println(System.currentTimeMillis());
                } else {
                    benchmark.run(files);
                }
            } catch (Exception e) {
                System.out.println("The benchmark failed: " + e);
            }
            Runtime.getRuntime().halt(0);
        });
        driver.start();
        PauliScope.main(new String[0]);
    }

    private static MainWindow awaitWindow() throws Exception {
        // A painter's thread shows that the toolkit is up, and looking for it does not disturb the start.
        Thread[] threads = new Thread[64];
        while (Arrays.stream(threads, 0, Thread.enumerate(threads))
                .noneMatch(thread -> thread.getName().startsWith("painter"))) {
            Thread.sleep(25);
        }
        await(() -> !Window.getWindows().isEmpty());
        return fx(() -> (MainWindow) Window.getWindows().get(0).getUserData());
    }

    private static <T> T fx(Callable<T> query) throws Exception {
        FutureTask<T> task = new FutureTask<>(query);
        Platform.runLater(task);
        return task.get();
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        while (!fx(condition)) {
            Thread.sleep(10);
        }
    }

    /** Acts at each pulse, and returns the milliseconds between pulses. */
    private static List<Double> everyFrame(int frames, IntConsumer action) throws Exception {
        List<Double> gaps = new ArrayList<>();
        CountDownLatch done = new CountDownLatch(1);
        AnimationTimer timer = new AnimationTimer() {
            private long last = System.nanoTime();

            @Override
            public void handle(long unused) {
                gaps.add((System.nanoTime() - last) / 1e6);
                last = System.nanoTime();
                if (gaps.size() == frames) {
                    stop();
                    done.countDown();
                } else {
                    action.accept(gaps.size());
                }
            }
        };
        Platform.runLater(timer::start);
        done.await();
        return gaps;
    }

    private void settle() throws Exception {
        await(() -> workbench.jobs.isIdle() && DrawingView.allPainted());
    }

    private void run(String[] files) throws Exception {
        settle();
        Platform.runLater(() -> workbench.opening.file(Path.of(files[0])));
        settle();
        System.out.println(fx(() -> String.format(
                Locale.ROOT,
                "Window %.0f × %.0f%n%n| Gesture on H2O | Median frame, ms | 95th percentile | Sharp pictures a second |%n|---|--:|--:|--:|",
                canvas.getScene().getWidth(),
                canvas.getScene().getHeight())));
        gesture(
                "Hover",
                frame -> mouse(
                        MouseEvent.MOUSE_MOVED,
                        canvas.getWidth() * (0.5 + 0.35 * Math.sin(frame / 30.0)),
                        canvas.getHeight() / 2));
        gesture("Zoom", frame -> canvas.zoomBy(frame / 40 % 2 == 0 ? 1.04 : 1 / 1.04));
        Platform.runLater(() -> workbench.selection.camera.set(new Camera(2, 0.5, 0.5)));
        drag("Pan", 5, 5, 150);
        Platform.runLater(() -> workbench.selection.camera.set(Camera.FIT));
        Platform.runLater(() -> workbench.selection.selectEdge(3));
        settle();
        double[] edge = fx(() -> canvas.picture.get().middleOf(3));
        drag("Weight drag", edge[0], edge[1], 50);
        if (!fx(workbench.editor.edited::get)) {
            throw new IllegalStateException("The drag missed the edge");
        }
        Platform.runLater(workbench.editor::undo);
        settle();
        String sliding = slide();
        Platform.runLater(
                () -> workbench.variants.duplicate(workbench.variants.bench().active()));
        Platform.runLater(workbench.variants::toggleSideBySide);
        settle();
        List<PauliString> terms = fx(() -> workbench.study.hamiltonian().strings());
        gesture(
                "Side by side, pointing at terms",
                frame -> workbench.selection.pointedString.set(terms.get(frame / 4)));
        Platform.runLater(() -> workbench.selection.pointedString.set(null));
        Platform.runLater(() -> workbench.selection.selectEdge(3));
        settle();
        edge = fx(() -> canvas.picture.get().middleOf(3));
        drag("Side by side, weight drag", edge[0], edge[1], 50);
        Platform.runLater(workbench.variants::toggleSideBySide);
        printReshaping();
        System.out.println(sliding);
        // With nothing left to save, the next file opens without a question.
        while (fx(workbench.editor.canUndo::get)) {
            Platform.runLater(workbench.editor::undo);
            settle();
        }
        System.out.printf(
                Locale.ROOT, "%nLongest stall while NH3 loads and plays: %.0f ms%n", longestStall(Path.of(files[1])));
        timeMap();
        System.out.printf(
                Locale.ROOT,
                "Longest wait for work on C2 to end after Stop: %.0f ms%n",
                longestCancel(Path.of(files[2])));
    }

    private void timeMap() throws Exception {
        System.out.printf(
                "%n| Gesture on the map of NH3 | Median frame, ms | 95th percentile | Sharp pictures a second |%n|---|--:|--:|--:|%n");
        Platform.runLater(() -> workbench.display.viewing.map.set(true));
        settle();
        gesture(
                "Hover",
                frame -> mouse(
                        MouseEvent.MOUSE_MOVED,
                        canvas.getWidth() / 3,
                        canvas.getHeight() * (0.55 + 0.4 * Math.sin(frame / 30.0))));
        List<PauliString> terms = fx(() -> workbench.study.hamiltonian().strings());
        gesture("Pointing at terms", frame -> workbench.selection.pointedString.set(terms.get(frame / 4)));
        Platform.runLater(workbench.selection::clear);
        gesture("Zoom", frame -> pane.zoomBy(frame / 40 % 2 == 0 ? 1.04 : 1 / 1.04));
        Platform.runLater(() -> workbench.selection.camera.set(Camera.FIT));
        settle();
        MapPicture picture = fx(pane.map.picture::get);
        double[] row = picture.middleOf(picture.rows().get(0));
        Platform.runLater(() -> mouse(MouseEvent.MOUSE_PRESSED, row[0], row[1]));
        gesture("Share drag", frame -> mouse(MouseEvent.MOUSE_DRAGGED, row[0], row[1] + 50 * Math.sin(frame / 20.0)));
        Platform.runLater(() -> mouse(MouseEvent.MOUSE_RELEASED, row[0], row[1]));
        if (!fx(workbench.editor.edited::get)) {
            throw new IllegalStateException("The drag missed the row");
        }
        Platform.runLater(workbench.editor::undo);
        Platform.runLater(workbench.display.viewing::reset);
        settle();
    }

    private void mouse(EventType<MouseEvent> type, double x, double y) {
        Region shown = workbench.display.viewing.map.get() ? pane.map : canvas;
        Point2D at = shown.localToScene(x, y);
        Event.fireEvent(
                shown,
                new MouseEvent(
                        type,
                        at.getX(),
                        at.getY(),
                        0,
                        0,
                        MouseButton.PRIMARY,
                        1,
                        false,
                        false,
                        false,
                        false,
                        true,
                        false,
                        false,
                        false,
                        false,
                        false,
                        new PickResult(shown, at.getX(), at.getY())));
    }

    private void drag(String name, double x, double y, double reach) throws Exception {
        settle();
        Platform.runLater(() -> mouse(MouseEvent.MOUSE_PRESSED, x, y));
        gesture(name, frame -> mouse(MouseEvent.MOUSE_DRAGGED, x + reach * Math.sin(frame / 20.0), y));
        Platform.runLater(() -> mouse(MouseEvent.MOUSE_RELEASED, x, y));
    }

    private void gesture(String name, IntConsumer move) throws Exception {
        AtomicLong pictures = new AtomicLong();
        ChangeListener<Object> counter = (property, old, now) -> pictures.incrementAndGet();
        ObservableValue<?> picture = fx(workbench.display.viewing.map::get) ? pane.map.picture : canvas.picture;
        Platform.runLater(() -> picture.addListener(counter));
        List<Double> gaps = everyFrame(FRAMES, move);
        Platform.runLater(() -> picture.removeListener(counter));
        double seconds = gaps.stream().mapToDouble(Double::doubleValue).sum() / 1000;
        Collections.sort(gaps);
        System.out.printf(
                Locale.ROOT,
                "| %s | %.0f | %.0f | %.0f |%n",
                name,
                gaps.get(FRAMES / 2),
                gaps.get(FRAMES * 95 / 100),
                pictures.get() / seconds);
    }

    /** The longest that a task posted to the interface thread had to wait. */
    private double longestStall(Path file) throws Exception {
        settle();
        Platform.runLater(() -> workbench.opening.file(file));
        AtomicBoolean played = new AtomicBoolean();
        double longest = 0;
        for (boolean finished = false; !finished; Thread.sleep(2)) {
            long posted = System.nanoTime();
            finished = fx(() -> {
                if (workbench.jobs.isIdle() && !played.getAndSet(true)) {
                    workbench.playback.togglePlaying();
                }
                return played.get() && !workbench.playback.playing.get();
            });
            longest = Math.max(longest, (System.nanoTime() - posted) / 1e6);
        }
        return longest;
    }

    private double longestCancel(Path file) throws Exception {
        double longest = 0;
        for (int after : new int[] {300, 1000, 2500, 5000, 8000, 11_000}) {
            Platform.runLater(() -> workbench.opening.file(file));
            Thread.sleep(after);
            long stopped = System.nanoTime();
            Platform.runLater(workbench.jobs::stop);
            while (Thread.getAllStackTraces().entrySet().stream()
                    .anyMatch(entry -> entry.getKey().getName().matches("worker.*|ForkJoin.*")
                            && Arrays.stream(entry.getValue())
                                    .anyMatch(call -> call.getClassName().startsWith("org.pauliscope")))) {
                Thread.sleep(10);
            }
            longest = Math.max(longest, (System.nanoTime() - stopped) / 1e6);
        }
        return longest;
    }

    /** From the action to the arrival of the new diagram's variance on the interface thread. */
    private void printReshaping() throws Exception {
        Random random = new Random(1);
        List<Double> waits = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            settle();
            Diagram diagram = fx(workbench.editor::diagram);
            int[] level = IntStream.range(0, diagram.vertexCount())
                    .filter(vertex -> diagram.level(vertex) == 7)
                    .toArray();
            int at = random.nextInt(level.length - 1);
            PauliString basis = PauliString.parse(random.ints(diagram.qubits(), 0, 3)
                    .mapToObj(k -> "XYZ".substring(k, k + 1))
                    .collect(Collectors.joining()));
            Runnable action = i % 2 == 0
                    ? () -> workbench.reshaper.addBasis(basis, 0.01)
                    : () -> {
                        workbench.reshaper.propose(level[at], level[at + 1]);
                        workbench.reshaper.accept();
                    };
            CompletableFuture<Long> shown = new CompletableFuture<>();
            ChangeListener<Object> arrival = (property, old, now) -> {
                if (now != null && !diagram.equals(workbench.editor.diagram())) {
                    shown.complete(System.nanoTime());
                }
            };
            long begun = System.nanoTime();
            Platform.runLater(() -> {
                workbench.analysis.evaluation.addListener(arrival);
                action.run();
            });
            waits.add((shown.get(10, TimeUnit.SECONDS) - begun) / 1e6);
            Platform.runLater(() -> workbench.analysis.evaluation.removeListener(arrival));
        }
        Collections.sort(waits);
        System.out.printf(
                Locale.ROOT,
                "%nFrom a reshaping of H2O to its variance: median %.0f ms, 95th percentile %.0f, longest %.0f%n",
                waits.get(30),
                waits.get(57),
                waits.get(59));
    }

    /** From a step of the readout slider to the variance for it in the headline. */
    private String slide() throws Exception {
        double[] millis = new double[60];
        for (int step = 0; step < millis.length; step++) {
            DeviceSetup device = DeviceSetup.PERFECT.withRate(0.0005 * (step + 1));
            CountDownLatch shown = new CountDownLatch(1);
            ChangeListener<Boolean> arrival = (property, old, stale) -> {
                if (!stale) {
                    shown.countDown();
                }
            };
            long start = System.nanoTime();
            Platform.runLater(() -> {
                workbench.analysis.stale.addListener(arrival);
                workbench.variants.slideTo(device);
            });
            shown.await();
            millis[step] = (System.nanoTime() - start) / 1e6;
            Platform.runLater(() -> workbench.analysis.stale.removeListener(arrival));
            Thread.sleep(16);
        }
        gesture(
                "Readout slider",
                frame -> workbench.variants.slideTo(DeviceSetup.PERFECT.withRate(0.0005 * (1 + frame % 60))));
        Platform.runLater(() -> workbench.variants.runOn(DeviceSetup.PERFECT));
        settle();
        Arrays.sort(millis);
        return String.format(
                Locale.ROOT,
                "From a step of the readout slider to the variance: median %.0f ms, 95th percentile %.0f, longest %.0f",
                millis[30],
                millis[56],
                millis[59]);
    }
}
