package org.pauliscope.ui.common;

import javafx.geometry.Pos;
import javafx.scene.layout.HBox;
import javafx.scene.text.Text;

/** A Pauli string with each letter in its colour. */
public final class PauliText extends HBox {
    private String shown = "";

    public PauliText() {
        getStyleClass().add("pauli-text");
        setAlignment(Pos.CENTER_LEFT);
        setMinWidth(0);
    }

    public void setLabel(String label) {
        if (label.equals(shown)) {
            return;
        }
        shown = label;
        setAccessibleText(label);
        getChildren().clear();
        for (int start = 0, end = 0; start < label.length(); start = end) {
            char letter = label.charAt(start);
            do {
                end++;
            } while (end < label.length() && (label.charAt(end) == letter || "IXYZ".indexOf(label.charAt(end)) < 0));
            getChildren()
                    .add(Controls.styled(
                            new Text(label.substring(start, end)),
                            "pauli-" + ("XYZ".indexOf(letter) < 0 ? 'I' : letter)));
        }
    }
}
