package org.pauliscope.ui.common;

import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;

/** A large button with a title and a line about it. */
public final class Card extends Button {
    private static final double PADDING = 22;

    public Card(String id, String title, String about, double width, double height, Runnable action) {
        setId(id);
        getStyleClass().add("choice-card");
        VBox face =
                new VBox(2, Controls.label(title, "text-bold"), Controls.paragraph(about, "text-muted", "text-small"));
        face.setPrefSize(width - PADDING, height - PADDING + 4);
        face.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setGraphic(face);
        setAlignment(Pos.TOP_LEFT);
        setPrefSize(width, height);
        setAccessibleText(title + ". " + about);
        setOnAction(event -> action.run());
    }
}
