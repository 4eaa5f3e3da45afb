package org.pauliscope.ui.common;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Objects;
import javafx.scene.Node;
import org.apiguardian.api.API;
import org.controlsfx.control.PopOver;

/** The look that the toolbar's pop-ups share. */
@API(status = INTERNAL)
public final class PopOvers {
    private PopOvers() {}

    public static void style(PopOver popup, Node content) {
        popup.setContentNode(content);
        popup.setDetachable(false);
        popup.setAnimated(false);
        popup.setArrowLocation(PopOver.ArrowLocation.TOP_CENTER);
        // Without a compositor, whatever a pop-up leaves transparent shows as a white frame.
        popup.setArrowSize(0);
        popup.setCornerRadius(0);
        popup.getRoot()
                .getStylesheets()
                .add(Objects.requireNonNull(PopOvers.class.getResource("/org/pauliscope/styles/app.css"))
                        .toExternalForm());
    }
}
