package org.pauliscope.ui;

import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import org.controlsfx.control.NotificationPane;
import org.kordamp.ikonli.feather.Feather;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.Notices;
import org.pauliscope.ui.model.Notices.Notice;

/** A message above the window's panes. It blocks nothing, and stays until it is dismissed. */
final class Banner extends NotificationPane {
    private static final int LONGEST = 700;
    private static final double PADDING = 13;

    Banner(Notices notices, Node panes) {
        StackPane below = new StackPane(panes);
        below.setMinSize(0, 0);
        setContent(below);
        setId("banner");
        setCloseButtonVisible(false);
        setMinSize(0, 0);
        Label text = Controls.identified(Controls.paragraph(""), "banner-text");
        HBox.setHgrow(text, Priority.ALWAYS);
        // The pane's own text is cut to one line, so the message is its graphic.
        HBox row = Controls.row();
        row.prefWidthProperty().bind(widthProperty().subtract(40));
        setGraphic(row);
        // The bar lies over the content, which therefore makes way for it.
        Controls.follow(
                () -> below.setPadding(new Insets(isShowing() ? row.getHeight() + PADDING : 0, 0, 0, 0)),
                showingProperty(),
                row.heightProperty());
        row.setMinHeight(28);
        Controls.follow(
                () -> {
                    Notice notice = notices.banner.get();
                    if (notice == null) {
                        hide();
                        return;
                    }
                    text.setText(
                            notice.text().length() > LONGEST
                                    ? notice.text().substring(0, LONGEST) + "…"
                                    : notice.text());
                    pseudoClassStateChanged(PseudoClass.getPseudoClass("error"), notice.error());
                    row.getChildren().setAll(text);
                    for (Notices.Choice choice : notice.choices()) {
                        row.getChildren()
                                .add(Controls.button(
                                        "banner-" + row.getChildren().size(), choice.label(), () -> {
                                            // A key that is pressed while its focused button vanishes would be lost.
                                            below.requestFocus();
                                            notices.banner.set(null);
                                            choice.action().run();
                                        }));
                    }
                    row.getChildren()
                            .add(Controls.iconButton(
                                    "banner-close", "Dismiss the message", Feather.X, () -> notices.banner.set(null)));
                    show();
                },
                notices.banner);
    }
}
