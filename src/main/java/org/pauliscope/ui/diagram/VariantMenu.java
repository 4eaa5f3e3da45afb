package org.pauliscope.ui.diagram;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.TextFormatter;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.apiguardian.api.API;
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.Variant;
import org.pauliscope.bench.VariantNames;
import org.pauliscope.format.Reading;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.common.MenuItems;
import org.pauliscope.ui.model.Opening;
import org.pauliscope.ui.model.Variants;

/** The commands on variants, for a tab's own menu and for the button that adds one. */
@API(status = INTERNAL)
public final class VariantMenu {
    private VariantMenu() {}

    public static List<MenuItem> about(int id, Variants variants, Supplier<Window> owner) {
        Bench bench = variants.bench();
        Variant variant = bench.variant(id).orElseThrow();
        // Looked up again when chosen, since a search may have moved on while the menu was open.
        Consumer<Consumer<Variant>> act = action -> variants.bench().variant(id).ifPresent(action);
        List<MenuItem> items = new ArrayList<>(List.of(
                MenuItems.item(
                        "keep-variant", "Keep this diagram", variant.isDisposable(), () -> act.accept(variants::keep)),
                MenuItems.item("duplicate-variant", "Duplicate", true, () -> act.accept(variants::duplicate)),
                MenuItems.item("rename-variant", "Rename…", true, () -> rename(id, variants, owner.get())),
                MenuItems.item(
                        "remove-variant", "Remove", bench.variants().size() > 1, () -> act.accept(variants::remove))));
        if (id != bench.activeId()) {
            items.add(
                    0,
                    MenuItems.item(
                            "beside-variant",
                            "Show side by side",
                            id != bench.besideId(),
                            () -> variants.showBeside(id)));
        }
        return items;
    }

    /** The active variant's commands, and the ways to start another. */
    public static List<MenuItem> all(Variants variants, Opening opening, Supplier<Window> owner) {
        List<MenuItem> items = new ArrayList<>(about(variants.bench().activeId(), variants, owner));
        items.add(new SeparatorMenuItem());
        Reading reading = variants.bench().active().reading();
        ElectronSector sector = reading.hamiltonian().sector();
        for (Encoding encoding : Encoding.values()) {
            if (sector != null && reading.integrals() != null && encoding != sector.encoding()) {
                items.add(MenuItems.item(
                        "compare-" + encoding.name().toLowerCase(Locale.ROOT),
                        "Compare with " + encoding.title(),
                        true,
                        () -> opening.compareWith(encoding)));
            }
        }
        items.add(MenuItems.item("add-chain", "Start from a single chain", true, variants::addChain));
        items.add(MenuItems.item("import-bases", "Import a table of bases and shots…", true, opening::chooseBases));
        return items;
    }

    public static void rename(int id, Variants variants, Window owner) {
        TextField name = Controls.identified(
                new TextField(variants.bench()
                        .variant(id)
                        .map(variant -> VariantNames.of(variants.bench(), variant))
                        .orElse("")),
                "variant-name");
        name.setAccessibleText("Name");
        name.setPrefColumnCount(24);
        name.setTextFormatter(new TextFormatter<String>(change ->
                change.getControlNewText().length() <= Variants.LONGEST_NAME || change.isDeleted() ? change : null));
        Dialog<ButtonType> dialog = Dialogs.of(owner, "Name this diagram", new VBox(name), "Cancel");
        Dialogs.button(dialog, "use-name", "Rename", true, () -> {
            variants.bench().variant(id).ifPresent(variant -> variants.rename(variant, name.getText()));
            dialog.close();
        });
        dialog.show();
    }
}
