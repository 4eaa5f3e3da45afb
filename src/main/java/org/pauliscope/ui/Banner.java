package org.pauliscope.ui;

import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.Notices;
import org.pauliscope.ui.model.Notices.Notice;

/** A message across the window that blocks nothing, and stays until it is dismissed. */
final class Banner extends HBox {
    private static final int LONGEST = 700;

    Banner(Notices notices) {
        super(8);
        setId("banner");
        Label text = Controls.identified(Controls.paragraph(""), "banner-text");
        HBox.setHgrow(text, Priority.ALWAYS);
        Controls.follow(
                () -> {
                    Notice notice = notices.banner.get();
                    Controls.setShown(this, notice != null);
                    if (notice == null) {
                        return;
                    }
                    text.setText(
                            notice.text().length() > LONGEST
                                    ? notice.text().substring(0, LONGEST) + "…"
                                    : notice.text());
                    pseudoClassStateChanged(PseudoClass.getPseudoClass("error"), notice.error());
                    getChildren().setAll(text);
                    for (Notices.Choice choice : notice.choices()) {
                        getChildren()
                                .add(Controls.button("banner-" + getChildren().size(), choice.label(), () -> {
                                    notices.banner.set(null);
                                    choice.action().run();
                                }));
                    }
                    getChildren()
                            .add(Controls.iconButton(
                                    "banner-close", "Dismiss the message", Feather.X, () -> notices.banner.set(null)));
                },
                notices.banner);
    }
}
