package org.pauliscope.ui;

import javafx.scene.control.ChoiceBox;
import javafx.scene.layout.Region;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.OwnDiagrams;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.Planning;
import org.pauliscope.ui.model.Study;

/** The choice of method, which follows the active variant. */
final class MethodBox {
    private MethodBox() {}

    static ChoiceBox<Method> of(String id, Planning planning) {
        Study study = planning.study();
        ChoiceBox<Method> box = Controls.choice(id, "Method", Methods.all(), Method::title);
        box.setMinWidth(Region.USE_PREF_SIZE);
        Controls.follow(
                () -> {
                    Method method = study.settings().method();
                    if (!box.getItems().contains(method)) {
                        box.getItems().add(method);
                    }
                    box.setValue(method);
                    box.getItems().removeIf(each -> OwnDiagrams.includes(each) && !each.equals(method));
                    Controls.explained(box, method.description());
                },
                study.subject);
        box.valueProperty().addListener((property, old, chosen) -> {
            if (chosen != null && !chosen.equals(study.settings().method())) {
                planning.change(study.settings().with(chosen));
            }
        });
        return box;
    }
}
