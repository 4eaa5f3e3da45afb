package org.pauliscope.ui;

import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.pauliscope.ui.lesson.Tutor;
import org.pauliscope.ui.model.Playback;
import org.pauliscope.ui.model.Workbench;

/** The plain keys that work all over the window, unless the control in focus has a use for them. */
final class WindowKeys {
    private WindowKeys() {}

    static void install(Scene scene, Workbench bench, Tutor tutor) {
        // A clicker must work wherever the focus is, so while presenting the keys are taken first.
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean forTheField =
                    (event.getCode().isArrowKey() || event.getCode().isLetterKey())
                            && scene.getFocusOwner() instanceof TextInputControl;
            if (bench.presenting.get() && isPlain(event) && !forTheField) {
                present(event, bench, tutor);
            }
        });
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (isPlain(event)) {
                work(event, bench, scene.getFocusOwner() instanceof TextInputControl);
            }
        });
    }

    private static boolean isPlain(KeyEvent event) {
        return !event.isShortcutDown() && !event.isAltDown() && !event.isShiftDown();
    }

    private static void present(KeyEvent event, Workbench bench, Tutor tutor) {
        Tutor.Place page = tutor.place.get();
        switch (event.getCode()) {
            case RIGHT, DOWN, PAGE_DOWN -> {
                if (page != null && page.complete()) {
                    tutor.turn(1);
                } else if (page == null || !bench.playback.atEnd()) {
                    bench.playback.beatBy(1);
                }
            }
            case LEFT, UP, PAGE_UP -> bench.playback.beatBy(-1);
            case R -> bench.resultsHidden.set(!bench.resultsHidden.get());
            case ESCAPE, F5 -> bench.presenting.set(false);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private static void work(KeyEvent event, Workbench bench, boolean typing) {
        Playback playback = bench.playback;
        if (typing && event.getCode() != KeyCode.ESCAPE) {
            return;
        }
        switch (event.getCode()) {
            case SPACE -> playback.togglePlaying();
            case PAGE_DOWN -> playback.stepBy(1);
            case PAGE_UP -> playback.stepBy(-1);
            case HOME -> playback.seek(0);
            case END -> playback.seek(playback.lastStep());
            case ESCAPE -> {
                bench.enlargedChart.set("");
                bench.explainer.close();
                bench.reshaper.withdraw();
                bench.selection.clear();
            }
            default -> {
                return;
            }
        }
        event.consume();
    }
}
