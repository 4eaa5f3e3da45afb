package org.pauliscope.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.chart.LineChart;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.testing.Drawings;
import org.pauliscope.ui.lab.LabModel;
import org.pauliscope.ui.lesson.Lesson;

/** Does what each lesson asks, as a learner would. */
class LessonsTest extends WindowFixture {
    private void begin(int number) {
        click("#lessons");
        click("#lesson-" + number);
    }

    private boolean mayGoOn() {
        return !text("#lesson-next").equals("Skip");
    }

    private void page(Runnable task) {
        assertThat(mayGoOn()).as("before: %s", text("#lesson-task")).isFalse();
        double height = cardHeight();
        task.run();
        assertThat(fx(workbench.notices.banner::get)).isNull();
        await(
                "the lesson to notice: " + text("#lesson-task"),
                () -> window.tutor.place.get().complete());
        assertThat(text("#lesson-task")).doesNotContain("{");
        assertThat(cardHeight()).as("the card, after: %s", text("#lesson-task")).isEqualTo(height);
        click("#lesson-next");
    }

    private double cardHeight() {
        settle();
        return fx(() -> lookup("#lesson").<Region>query().getHeight());
    }

    private boolean isShown(String query) {
        return fx(() -> Stream.<Node>iterate(lookup(query).query(), Objects::nonNull, Node::getParent)
                .allMatch(Node::isVisible));
    }

    private void raiseTheReadoutError() {
        click("#device");
        enter("#device-readout-value", "5");
        keys(KeyCode.ESCAPE);
    }

    private void stepUntilNoticed() {
        for (int i = 0; i < 20 && !mayGoOn(); i++) {
            click("#next-step");
        }
    }

    private void assertFinished() {
        assertThat(fx(window.tutor.place::get)).isNull();
        assertThat(fx(workbench.saving.unsaved::get)).isFalse();
    }

    @Test
    void thereAreNoOtherLessons() {
        assertThat(Lesson.all()).hasSize(8);
    }

    @Test
    void overshootingCountsAndAnotherHamiltonianEndsTheLesson() {
        begin(3);
        page(() -> click("#stage-floored"));
        openSample("h2-bk");
        assertFinished();
    }

    @Test
    void shots() {
        begin(1);
        page(() -> clickTerm("ZZII"));
        page(() -> clickTerm("XXYY"));
        page(() -> {
            for (int i = 0; i < 3; i++) {
                click("#lab-shoot");
            }
        });
        page(() -> click("#lab-estimate"));
        page(() -> {
            choose("#estimator", "Averaged");
            await(
                    "the same shots",
                    () -> LabModel.of(workbench)
                            .singleShots
                            .latest
                            .get()
                            .formula()
                            .rule()
                            .endsWith("its shots"));
            assertThat(text("#lesson-task")).contains("−1.8", "−2.0604");
        });
        page(() -> enter("#precision", "0.0008"));
        page(() -> click("#variance"));
        page(() -> choose("#method", "Uniform"));
        assertFinished();
    }

    @Test
    void construction() {
        begin(2);
        for (int i = 0; i < 5; i++) {
            page(this::stepUntilNoticed);
        }
        assertFinished();
    }

    @Test
    void identities() {
        begin(3);
        for (int i = 0; i < 4; i++) {
            page(() -> click("#next-step"));
        }
        double height = cardHeight();
        clickTerm("IYY");
        assertThat(cardHeight()).isEqualTo(height);
        assertThat(text("#lesson-onwards")).isEqualTo("Next lesson: Build a diagram by hand");
        click("#lesson-onwards");
        assertThat(fx(() -> window.tutor.place.get().lesson()))
                .isEqualTo(Lesson.all().get(3));
        click("#lessons");
        assertThat(fx(() -> lookup((Node node) -> node instanceof Label label
                                && String.valueOf(label.getText()).contains("finished ✓"))
                        .<Label>queryAll()
                        .stream()
                        .map(Label::getText)
                        .toList()))
                .singleElement()
                .asString()
                .startsWith("3.");
    }

    @Test
    void correlation() {
        begin(5);
        page(() -> clickTerm("XXX"));
        page(() -> choose("#method", "DD"));
        page(() -> {
            LineChart sweep = (LineChart) chart("sweep");
            assertThat(DoubleStream.of(sweep.series().get(0).y()).max().orElseThrow())
                    .isLessThan(2 + 1e-9);
            assertThat(sweep.series().get(1).y()[8]).isGreaterThan(1000);
            clickSweepPoint(1, 8);
        });
        assertThat(text("#notes")).contains("one is enough");
        page(() -> {
            for (int i = 0; i < 3; i++) {
                click("#lab-shoot");
            }
        });
        Map<Method, Double> lih = fx(workbench.comparison.variances::get);
        assertThat(variance()).isLessThan(lih.get(Methods.LBCS)).isLessThan(lih.get(Methods.LDF));
        click("#lesson-next");
        assertFinished();
    }

    @Test
    void optimiser() {
        begin(6);
        page(() -> dragEdge(ROOT_Z, 140));
        page(() -> dragEdge(ROOT_Z, 120));
        page(() -> dragEdge(ROOT_Z, 11));
        page(() -> keys(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.P));
        page(() -> click("#optimise"));
        assertFinished();
    }

    @Test
    void byHand() {
        begin(4);
        page(() -> {
            keys(KeyCode.F6);
            keys(KeyCode.A);
            enter("#new-basis", "XXXX");
        });
        assertThat(fx(workbench.editor.canUndo::get))
                .as("the learner's own diagram goes on")
                .isTrue();
        assertThat(text("#lesson-afresh")).isEmpty();
        page(() -> click("#cover"));
        assertThat(weight(Diagram.edge(0, Pauli.X))).isGreaterThan(weight(Diagram.edge(0, Pauli.Y)));
        awaitRest();
        page(() -> {
            drag(vertexOnScreen("XX")).moveTo(vertexOnScreen("YY"));
            settle();
            drop();
        });
        awaitRest();
        assertThat(text("#lesson-afresh")).contains("without your changes");
        page(() -> dragEdge(ROOT_Z, -40));
        assertFinished();
    }

    @Test
    void saving() {
        begin(7);
        page(() -> choose("#method", "Search"));
        page(() -> choose("#method", "Search+ref"));
        assertThat(text("#remark")).isEmpty();
        page(() -> {
            choose("#method", "ICS");
            clickTerm("XI");
        });
        page(() -> choose("#method", "Split"));
        assertThat(Drawings.texts(fx(() -> window.diagram.map.picture.get()).drawing()))
                .contains("2.17", "−2.17");
        click("#lesson-next");
        assertFinished();
        assertThat(fx(workbench.comparison.charted::get))
                .extracting(Method::id)
                .containsExactly("uniform", "lbcs", "ldf", "dd");
    }

    @Test
    void noise() {
        begin(8);
        page(this::raiseTheReadoutError);
        page(() -> click("#variance"));
        page(this::raiseTheReadoutError);
        assertThat(fx(() -> workbench.scoring.variance().energy())).isCloseTo(-1.750, within(5e-4));
        click("#lesson-next");
        assertFinished();
    }

    @Test
    void aLessonFileOpensLikeAnyOtherAndShowsOnlyThePanelsThatItUses() {
        chosen.add(Path.of("samples/bell-pair.lesson.json"));
        keys(KeyCode.SHORTCUT, KeyCode.O);
        assertThat(Stream.of("#terms", "#variance", "#play", "#method").filter(this::isShown))
                .containsExactly("#terms");
        page(() -> clickTerm("XX"));
        assertThat(Stream.of("#terms", "#variance", "#play", "#method").filter(this::isShown))
                .containsExactly("#variance");
        assertThat(text("#lesson-afresh")).isEmpty();
        page(() -> dragEdge(ROOT_Z, -75));

        assertFinished();
        assertThat(List.of("#terms", "#variance", "#play", "#method")).allMatch(this::isShown);
    }

    @Test
    void aFaultyLessonLeavesTheWindowAsItWas() throws IOException {
        chosen.add(Files.writeString(
                folder.resolve("faulty.json"),
                Files.readString(Path.of("samples/bell-pair.lesson.json")).replace("Z 0.9", "Z 9")));
        keys(KeyCode.SHORTCUT, KeyCode.O);

        assertThat(text("#banner-text")).contains("faulty.json", "Page 2, setup.weight");
        assertThat(fx(window.tutor.place::get)).isNull();
        assertThat(variance()).isEqualTo(0.358);
    }
}
