package org.pauliscope.ui.terms;

import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Tables;
import org.pauliscope.ui.model.Workbench;

/** The left of the window: terms, likeliest bases, and the selection. */
public final class SidePane extends BorderPane {
    private final TabPane tabs = Controls.styled(new TabPane(), "dense");
    private final TermsPane terms;
    private final SelectionPane selection;

    public SidePane(Workbench bench) {
        terms = new TermsPane(bench);
        selection = new SelectionPane(bench);
        Tab bases = new Tab("Likeliest bases");
        bases.setId("tab-bases");
        bases.setOnSelectionChanged(event -> {
            if (bases.getContent() == null) {
                bases.setContent(new BasesPane(
                        bench.study, bench.editor, bench.selection, bench.jobs, bases.selectedProperty()));
            }
        });
        tabs.getTabs().addAll(new Tab("Terms", terms), bases);
        Tab difference = new Tab("Difference");
        difference.setId("tab-difference");
        bench.sideBySide.other.addListener((property, old, now) -> {
            if (now == null) {
                tabs.getTabs().remove(difference);
                bases.setText("Likeliest bases");
                tabs.getSelectionModel().selectFirst();
            } else if (old == null) {
                if (difference.getContent() == null) {
                    difference.setContent(new DifferencePane(
                            bench.sideBySide, bench.study, bench.editor, bench.analysis, bench.selection));
                }
                bases.setText("Bases");
                tabs.getTabs().add(difference);
                tabs.getSelectionModel().select(difference);
            }
        });
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setAccessibleText("Terms and bases");
        setCenter(tabs);
        setBottom(selection);
        Controls.follow(
                () -> setMinWidth(Math.max(
                        270, Tables.labelWidth(bench.study.document().names().labelLength()) + 196)),
                bench.study.subject);
    }

    public void focusSearch() {
        tabs.getSelectionModel().selectFirst();
        terms.search.requestFocus();
    }

    public void sortTermsBy(int column) {
        terms.sortBy(column);
    }

    public void focusWeight() {
        selection.typed.requestFocus();
        selection.typed.selectAll();
    }
}
