package org.pauliscope.ui.diagram;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.Variant;
import org.pauliscope.bench.VariantNames;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.VariantScores;
import org.pauliscope.ui.model.Variants;

/** The variants as tabs, in as many rows as keep their names whole. It appears once there is more than a method's own diagram to show. */
final class BenchStrip extends HBox {
    private static final double WIDEST_TAB = 340;

    private final Variants variants;
    private final VariantScores scores;
    private final FlowPane tabs = new FlowPane(2, 2);
    private List<Object> shown = List.of();

    BenchStrip(Variants variants, VariantScores scores) {
        super(6);
        this.scores = scores;
        this.variants = variants;
        setId("bench");
        tabs.setMinWidth(0);
        HBox.setHgrow(tabs, Priority.ALWAYS);
        ToggleButton pair = Controls.explained(
                Controls.styled(Controls.identified(new ToggleButton("Side by side"), "side-by-side"), "small"),
                "Shows another variant beside this one. Right-click a tab to choose which.");
        pair.setMinWidth(USE_PREF_SIZE);
        pair.setOnAction(event -> variants.toggleSideBySide());
        getChildren().addAll(tabs, pair);
        scores.follow(() -> {
            Bench bench = variants.bench();
            Controls.setShown(
                    this, bench.variants().size() > 1 || bench.active().kept());
            pair.setSelected(bench.beside().isPresent());
            pair.setDisable(bench.variants().size() < 2);
            fill(bench);
        });
    }

    private void fill(Bench bench) {
        List<Object> wanted = List.of(
                bench.activeId(),
                bench.besideId(),
                bench.variants().stream()
                        .map(variant -> List.of(
                                variant.id(),
                                scores.of(variant).name(),
                                variant.isPassing(),
                                VariantNames.story(variant)))
                        .toList());
        if (!wanted.equals(shown)) {
            shown = wanted;
            tabs.getChildren()
                    .setAll(bench.variants().stream()
                            .map(variant -> tab(bench, variant))
                            .toList());
        }
    }

    private Button tab(Bench bench, Variant variant) {
        Button tab = Controls.smallButton(
                "variant-" + variant.id(),
                scores.of(variant).name(),
                () -> variants.select(variant.id()),
                "flat",
                "variant");
        tab.setMaxWidth(WIDEST_TAB);
        tab.setGraphic(variant.isPassing() ? null : new FontIcon(Feather.BOOKMARK));
        tab.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        tab.pseudoClassStateChanged(PseudoClass.getPseudoClass("current"), variant.id() == bench.activeId());
        tab.pseudoClassStateChanged(PseudoClass.getPseudoClass("beside"), variant.id() == bench.besideId());
        tab.pseudoClassStateChanged(PseudoClass.getPseudoClass("passing"), variant.isPassing());
        Controls.explained(
                tab,
                scores.of(variant).name() + "\n" + VariantNames.story(variant)
                        + (variant.isPassing() ? "\nAnother method will take its place, unless you keep it." : "")
                        + "\nRight-click for more.");
        tab.setOnContextMenuRequested(event -> new ContextMenu(VariantMenu.about(
                                variant.id(), variants, () -> getScene().getWindow())
                        .toArray(MenuItem[]::new))
                .show(this, event.getScreenX(), event.getScreenY()));
        tab.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                VariantMenu.rename(variant.id(), variants, getScene().getWindow());
            }
        });
        return tab;
    }
}
