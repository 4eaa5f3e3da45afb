package org.pauliscope.ui;

import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.pauliscope.ui.formula.Explainer;
import org.pauliscope.ui.lesson.Tutor;
import org.pauliscope.ui.model.Display;
import org.pauliscope.ui.model.Playback;
import org.pauliscope.ui.model.Reshaper;
import org.pauliscope.ui.model.Selection;

/** The plain keys that work all over the window, unless the control in focus has a use for them. */
record WindowKeys(
        Display display, Playback playback, Selection selection, Reshaper reshaper, Explainer explainer, Tutor tutor) {

    void install(Scene scene) {
        // A clicker must work wherever the focus is, so while presenting the keys are taken first.
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean forTheField =
                    (event.getCode().isArrowKey() || event.getCode().isLetterKey())
                            && scene.getFocusOwner() instanceof TextInputControl;
            if (display.presenting.get() && isPlain(event) && !forTheField) {
                present(event);
            }
        });
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (isPlain(event)) {
                work(event, scene.getFocusOwner() instanceof TextInputControl);
            }
        });
    }

    private static boolean isPlain(KeyEvent event) {
        return !event.isShortcutDown() && !event.isAltDown() && !event.isShiftDown();
    }

    private void present(KeyEvent event) {
        Tutor.Place page = tutor.place.get();
        switch (event.getCode()) {
            case RIGHT, DOWN, PAGE_DOWN -> {
                if (page != null && page.complete()) {
                    tutor.turn(1);
                } else if (page == null || !playback.atEnd()) {
                    playback.beatBy(1);
                }
            }
            case LEFT, UP, PAGE_UP -> playback.beatBy(-1);
            case R -> display.resultsHidden.set(!display.resultsHidden.get());
            case T -> display.presentsTerms.set(!display.presentsTerms.get());
            case ESCAPE, F5 -> display.presenting.set(false);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void work(KeyEvent event, boolean typing) {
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
                display.enlargedChart.set("");
                explainer.close();
                reshaper.withdraw();
                selection.clear();
            }
            default -> {
                return;
            }
        }
        event.consume();
    }
}
