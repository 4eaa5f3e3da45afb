package org.pauliscope.ui.common;

import static org.apiguardian.api.API.Status.INTERNAL;

import javafx.scene.AccessibleRole;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.apiguardian.api.API;
import org.pauliscope.figure.Prose;

/** What a step did, with its Pauli strings monospaced. */
@API(status = INTERNAL)
public final class Caption extends TextFlow {
    public Caption(String id) {
        setId(id);
        getStyleClass().add("caption");
        setAccessibleRole(AccessibleRole.TEXT);
        setMinWidth(0);
        setMaxHeight(USE_PREF_SIZE);
    }

    public void setText(String text) {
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
