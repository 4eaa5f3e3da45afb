package org.pauliscope.ui.common;

import static org.apiguardian.api.API.Status.INTERNAL;

import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.apiguardian.api.API;

/** Menu items whose text is shown as it is. */
@API(status = INTERNAL)
public final class MenuItems {
    private MenuItems() {}

    /** {@code keys} may be empty. */
    public static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = keyed(new MenuItem(text), keys);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static MenuItem item(String id, String text, boolean enabled, Runnable action) {
        MenuItem item = item(text, "", action);
        item.setId(id);
        item.setDisable(!enabled);
        return item;
    }

    public static <M extends MenuItem> M keyed(M item, String keys) {
        item.setMnemonicParsing(false);
        if (!keys.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(keys));
        }
        return item;
    }
}
