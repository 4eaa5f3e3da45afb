package org.pauliscope.ui.charts;

import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableBooleanValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.formula.Explainer;
import org.pauliscope.ui.formula.FormulaExport;
import org.pauliscope.ui.formula.FormulaPane;
import org.pauliscope.ui.model.Playback;
import org.pauliscope.ui.model.Workbench;

/** The right of the window: the variance and its charts. A chart is made when it is first shown. */
public final class ResultsPane extends BorderPane {

    /** From this height on there is room for the edge's curve beneath the other charts. */
    private static final double TALL = 860;

    private static final String STEPS = "steps";

    private final Workbench workbench;
    private final TabPane tabs = Controls.styled(new TabPane(), "dense");
    private final BooleanBinding roomForCurve;
    private final StackPane steps = new StackPane();
    private final StackPane stepsHome = new StackPane();
    private final Tab stepsTab = new Tab("Steps", stepsHome);
    private String tabBeforeSteps = "compare";
    private @Nullable FormulaPane formula;

    public ResultsPane(Workbench workbench, Supplier<Node> lab) {
        this.workbench = workbench;
        getStyleClass().add("results-pane");
        setMinWidth(345);
        FloorProof floor = new FloorProof(workbench.study, workbench.tab.isEqualTo("history"), workbench.jobs);
        Headline headline = new Headline(workbench, floor);
        Button reveal = Controls.styled(
                Controls.button(
                        "reveal-results", "Reveal the results", Feather.EYE, () -> workbench.resultsHidden.set(false)),
                "accent");
        VBox curtain = Controls.styled(new VBox(reveal), "headline-pane");
        curtain.setAlignment(Pos.CENTER);
        Controls.follow(() -> setTop(workbench.resultsHidden.get() ? curtain : headline), workbench.resultsHidden);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setAccessibleText("Charts");
        stepsTab.setId("tab-steps");
        stepsTab.setUserData(STEPS);
        steps.setMinHeight(0);
        tabs.setMinHeight(0);
        addTab("compare", "Compare", showing -> new ComparePane(workbench, showing));
        addTab(
                "history",
                "History",
                showing -> new HistoryPane(
                        new ChartView(workbench, "history", "Variance and cost over edits and passes"),
                        workbench.study,
                        workbench.analysis,
                        floor,
                        showing));
        addTab("edge", "Edge", showing -> new EdgePane(workbench, "edge", showing));
        addTab("lab", "Lab", showing -> lab.get());
        Sweeping.of(workbench).run.addListener((property, old, now) -> {
            if (old == null) {
                ChartView view = new ChartView(workbench, "sweep", "Variance along a sweep");
                addTab("sweep", "Sweep", showing -> new SweepPane(Sweeping.of(workbench), view));
            }
        });
        Controls.follow(
                () -> tabs.getTabs().stream()
                        .filter(tab -> tab.getUserData().equals(workbench.tab.get()))
                        .forEach(tabs.getSelectionModel()::select),
                workbench.tab);
        tabs.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, old, tab) -> workbench.tab.set((String) tab.getUserData()));
        roomForCurve = heightProperty()
                .greaterThan(TALL)
                .and(workbench.tab.isEqualTo("compare").or(workbench.tab.isEqualTo("history")))
                .and(workbench.presenting.not())
                .and(workbench.resultsHidden.not());
        Controls.follow(this::placeCurve, roomForCurve);
        workbench.playback.scene.addListener((property, old, now) -> followPlayback(old, now));
        Controls.follow(
                this::arrange,
                workbench.resultsHidden,
                Explainer.of(workbench).topic,
                workbench.tab,
                workbench.study.built);
    }

    /** The algorithm comes up with the first step, and gives way again to the tab that was showing. */
    private void followPlayback(Playback.@Nullable Scene old, Playback.@Nullable Scene now) {
        boolean stepping = now != null && !now.live();
        if (stepping && (old == null || old.live()) && !workbench.tab.get().equals(STEPS)) {
            tabBeforeSteps = workbench.tab.get();
            workbench.tab.set(STEPS);
        } else if (!stepping
                && old != null
                && !old.live()
                && workbench.tab.get().equals(STEPS)) {
            workbench.tab.set(tabBeforeSteps);
        }
    }

    private void arrange() {
        boolean hidden = workbench.resultsHidden.get();
        boolean staged = workbench.playback.story() != null;
        boolean onSteps = workbench.tab.get().equals(STEPS);
        if (!staged) {
            tabs.getTabs().remove(stepsTab);
        } else if (onSteps && !tabs.getTabs().contains(stepsTab)) {
            tabs.getTabs().add(stepsTab);
            tabs.getSelectionModel().select(stepsTab);
        }
        if (staged && (hidden || onSteps) && steps.getChildren().isEmpty()) {
            steps.getChildren().add(new StepsPane(workbench.playback, StepValues.of(workbench), workbench.display));
        }
        // The pane is in one place at a time: its tab, or alone while the other tabs are hidden.
        if (hidden) {
            stepsHome.getChildren().clear();
        }
        setCenter(hidden ? staged ? steps : null : Explainer.of(workbench).topic.get() == null ? tabs : formula());
        if (!hidden && stepsHome.getChildren().isEmpty()) {
            stepsHome.getChildren().add(steps);
        }
        StepValues.of(workbench).want(hidden || onSteps);
    }

    private FormulaPane formula() {
        if (formula == null) {
            Explainer explainer = Explainer.of(workbench);
            Button back = Controls.iconButton(
                    "formula-back",
                    "Back to the whole sum",
                    Feather.ARROW_LEFT,
                    () -> explainer.topic.set(
                            explainer.topic.map(Explainer.Topic::from).getValue()));
            back.visibleProperty()
                    .bind(explainer.topic.map(topic -> topic.from() != null).orElse(false));
            FormulaPane pane = new FormulaPane(
                    "formula",
                    workbench.selection,
                    workbench.display,
                    string -> {
                        workbench.selection.string.set(string);
                        explainer.follow(string);
                    },
                    back,
                    new FormulaExport(explainer, workbench.analysis, workbench.exports, workbench.display),
                    Controls.iconButton("close-formula", "Back to the charts", Feather.X, explainer::close));
            Controls.follow(() -> pane.show(explainer.formula.get()), explainer.formula);
            Controls.dimWhile(pane, workbench.analysis.stale);
            formula = Controls.styled(pane, "chart-pane", "stacked");
        }
        return formula;
    }

    private void addTab(String id, String title, Function<ObservableBooleanValue, Node> content) {
        tabs.getTabs().add(Controls.tab(id, title, content));
    }

    private void placeCurve() {
        if (getBottom() == null && roomForCurve.get()) {
            EdgePane curve = Controls.styled(new EdgePane(workbench, "curve", roomForCurve), "stacked");
            curve.setPrefHeight(290);
            setBottom(curve);
        }
        if (getBottom() != null) {
            Controls.setShown(getBottom(), roomForCurve.get());
        }
    }
}
