package org.pauliscope.ui.common;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.function.BiConsumer;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import org.apiguardian.api.API;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;

/** A menu in which any of the methods can be ticked. It stays open, since they are seldom chosen one at a time. */
@API(status = INTERNAL)
public final class MethodChooser extends MenuButton {
    /** {@code choose} is told of each tick that is set or cleared, and {@code chosen} says whether it took. */
    public MethodChooser(
            String id, String boxPrefix, ObservableValue<List<Method>> chosen, BiConsumer<Method, Boolean> choose) {
        setId(id);
        getStyleClass().add("small");
        setPopupSide(Side.LEFT);
        for (Method method : Methods.all()) {
            CheckBox box = Controls.identified(new CheckBox(method.title()), boxPrefix + method.id());
            box.setMouseTransparent(true);
            Controls.follow(() -> box.setSelected(chosen.getValue().contains(method)), chosen);
            CustomMenuItem item = new CustomMenuItem(new HBox(box), false);
            item.setOnAction(event -> choose.accept(method, !box.isSelected()));
            getItems().add(item);
        }
    }
}
