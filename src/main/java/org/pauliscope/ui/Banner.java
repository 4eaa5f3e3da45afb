package org.pauliscope.ui;

import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.controlsfx.control.NotificationPane;
import org.kordamp.ikonli.feather.Feather;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.Notices;
import org.pauliscope.ui.model.Notices.Notice;

/** A message over the top of the window's panes. It blocks nothing, and stays until it is dismissed. */
final class Banner extends NotificationPane {
    private static final int LONGEST = 700;

    Banner(Notices notices, Node panes) {
        super(panes);
        setId("banner");
        setCloseButtonVisible(false);
        setMinSize(0, 0);
        Label text = Controls.identified(Controls.paragraph(""), "banner-text");
        HBox.setHgrow(text, Priority.ALWAYS);
        // The pane's own text is cut to one line, so the message is its graphic.
        HBox row = Controls.row();
        row.prefWidthProperty().bind(widthProperty().subtract(40));
        setGraphic(row);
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
