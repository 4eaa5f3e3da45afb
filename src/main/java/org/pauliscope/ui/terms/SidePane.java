package org.pauliscope.ui.terms;

import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Tables;
import org.pauliscope.ui.model.Analysis;
import org.pauliscope.ui.model.Editor;
import org.pauliscope.ui.model.Jobs;
import org.pauliscope.ui.model.Selection;
import org.pauliscope.ui.model.SideBySide;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.Workbench;

/** The left of the window: terms, likeliest bases, and the selection. */
public final class SidePane extends BorderPane {
    private final TabPane tabs = Controls.styled(new TabPane(), "dense");
    private final TermsPane terms;
    private final SelectionPane selection;

    public SidePane(Workbench workbench) {
        terms = new TermsPane(workbench);
        selection = new SelectionPane(workbench);
        Study study = workbench.study;
        Editor editor = workbench.editor;
        Selection picked = workbench.selection;
        Analysis analysis = workbench.analysis;
        SideBySide pair = workbench.sideBySide;
        Jobs jobs = workbench.jobs;
        Tab bases = Controls.tab(
                "bases", "Likeliest bases", showing -> new BasesPane(study, editor, picked, jobs, showing));
        tabs.getTabs().addAll(new Tab("Terms", terms), bases);
        Tab difference = Controls.tab(
                "difference", "Difference", showing -> new DifferencePane(pair, study, editor, analysis, picked));
        pair.follow(() -> {
            bases.setText(pair.other() == null ? "Likeliest bases" : "Bases");
            if (pair.other() == null && tabs.getTabs().remove(difference)) {
                tabs.getSelectionModel().selectFirst();
            } else if (pair.other() != null && !tabs.getTabs().contains(difference)) {
                tabs.getTabs().add(difference);
                tabs.getSelectionModel().select(difference);
            }
        });
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setAccessibleText("Terms and bases");
        setCenter(tabs);
        setBottom(selection);
        minWidthProperty()
                .bind(study.subject.map(subject -> Math.max(
                        270, Tables.labelWidth(subject.document().names().labelLength()) + 196)));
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
