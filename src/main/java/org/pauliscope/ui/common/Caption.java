package org.pauliscope.ui.timeline;

import javafx.scene.AccessibleRole;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.pauliscope.figure.Prose;
import org.pauliscope.ui.common.Controls;

/** What a step did, with its Pauli strings monospaced. */
final class Caption extends TextFlow {
    Caption() {
        setId("caption");
        getStyleClass().add("caption");
        setAccessibleRole(AccessibleRole.TEXT);
        setMinWidth(0);
        setMaxHeight(USE_PREF_SIZE);
    }

    void setText(String text) {
        if (!text.equals(getAccessibleText())) {
            setAccessibleText(text);
            getChildren()
                    .setAll(Prose.runs(text).stream()
                            .map(run -> Controls.styled(
                                    new Text(run.text()), run.pauli() ? "caption-string" : "caption-words"))
                            .toList());
        }
    }
}
