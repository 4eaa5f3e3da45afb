package org.pauliscope.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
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
        task.run();
        assertThat(fx(bench.notices.banner::get)).isNull();
        await(
                "the lesson to notice: " + text("#lesson-task"),
                () -> window.tutor.place.get().complete());
        assertThat(text("#lesson-task")).doesNotContain("{");
        click("#lesson-next");
    }

    private void stepUntilNoticed() {
        for (int i = 0; i < 20 && !mayGoOn(); i++) {
            click("#next-step");
        }
    }

    private void assertFinished() {
        assertThat(fx(window.tutor.place::get)).isNull();
        assertThat(fx(bench.saving.unsaved::get)).isFalse();
    }

    @Test
    void thereAreNoOtherLessons() {
        assertThat(Lesson.all()).hasSize(5);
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
        page(() -> enter("#precision", "0.0008"));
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
        page(() -> clickTerm("IYY"));
        assertFinished();
    }

    @Test
    void correlation() {
        begin(4);
        page(() -> clickTerm("XXX"));
        page(() -> choose("#method", "DD"));
        page(() -> {
            keys(KeyCode.CONTROL, KeyCode.B);
            choose("#model", "X…X + Z…Z");
            enter("#model-size", "12");
            click("#open-model");
        });
        Map<Method, Double> lih = fx(bench.comparison.variances::get);
        assertThat(variance()).isLessThan(lih.get(Methods.LBCS)).isLessThan(lih.get(Methods.LDF));
        click("#lesson-next");
        assertFinished();
    }

    @Test
    void optimiser() {
        begin(5);
        page(() -> dragEdge(ROOT_Z, 140));
        page(() -> dragEdge(ROOT_Z, 120));
        page(() -> dragEdge(ROOT_Z, 11));
        page(() -> keys(KeyCode.CONTROL, KeyCode.SHIFT, KeyCode.P));
        page(() -> click("#optimise"));
        assertFinished();
    }
}
