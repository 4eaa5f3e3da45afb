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

    private final Workbench bench;
    private final TabPane tabs = Controls.styled(new TabPane(), "dense");
    private final BooleanBinding roomForCurve;
    private final StackPane steps = new StackPane();
    private final StackPane stepsHome = new StackPane();
    private final Tab stepsTab = new Tab("Steps", stepsHome);
    private String tabBeforeSteps = "compare";
    private @Nullable FormulaPane formula;

    public ResultsPane(Workbench bench, Supplier<Node> lab) {
        this.bench = bench;
        getStyleClass().add("results-pane");
        setMinWidth(345);
        FloorProof floor = new FloorProof(bench.study, bench.tab.isEqualTo("history"), bench.jobs);
        Headline headline = new Headline(bench, floor);
        Button reveal = Controls.styled(
                Controls.button(
                        "reveal-results", "Reveal the results", Feather.EYE, () -> bench.resultsHidden.set(false)),
                "accent");
        VBox curtain = Controls.styled(new VBox(reveal), "headline-pane");
        curtain.setAlignment(Pos.CENTER);
        Controls.follow(() -> setTop(bench.resultsHidden.get() ? curtain : headline), bench.resultsHidden);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setAccessibleText("Charts");
        stepsTab.setId("tab-steps");
        stepsTab.setUserData(STEPS);
        steps.setMinHeight(0);
        tabs.setMinHeight(0);
        addTab("compare", "Compare", showing -> new ComparePane(bench, showing));
        addTab(
                "history",
                "History",
                showing -> new HistoryPane(
                        new ChartView(bench, "history", "Variance and cost over edits and passes"),
                        bench.study,
                        bench.analysis,
                        floor,
                        showing));
        addTab("edge", "Edge", showing -> new EdgePane(bench, "edge", showing));
        addTab("lab", "Lab", showing -> lab.get());
        Sweeping.of(bench).run.addListener((property, old, now) -> {
            if (old == null) {
                ChartView view = new ChartView(bench, "sweep", "Variance along a sweep");
                addTab("sweep", "Sweep", showing -> new SweepPane(Sweeping.of(bench), view));
            }
        });
        Controls.follow(
                () -> tabs.getTabs().stream()
                        .filter(tab -> tab.getUserData().equals(bench.tab.get()))
                        .forEach(tabs.getSelectionModel()::select),
                bench.tab);
        tabs.getSelectionModel()
                .selectedItemProperty()
                .addListener((property, old, tab) -> bench.tab.set((String) tab.getUserData()));
        roomForCurve = heightProperty()
                .greaterThan(TALL)
                .and(bench.tab.isEqualTo("compare").or(bench.tab.isEqualTo("history")))
                .and(bench.presenting.not())
                .and(bench.resultsHidden.not());
        Controls.follow(this::placeCurve, roomForCurve);
        bench.playback.scene.addListener((property, old, now) -> followPlayback(old, now));
        Controls.follow(this::arrange, bench.resultsHidden, Explainer.of(bench).topic, bench.tab, bench.study.built);
    }

    /** The algorithm comes up with the first step, and gives way again to the tab that was showing. */
    private void followPlayback(Playback.@Nullable Scene old, Playback.@Nullable Scene now) {
        boolean stepping = now != null && !now.live();
        if (stepping && (old == null || old.live()) && !bench.tab.get().equals(STEPS)) {
            tabBeforeSteps = bench.tab.get();
            bench.tab.set(STEPS);
        } else if (!stepping && old != null && !old.live() && bench.tab.get().equals(STEPS)) {
            bench.tab.set(tabBeforeSteps);
        }
    }

    private void arrange() {
        boolean hidden = bench.resultsHidden.get();
        boolean staged = bench.playback.story() != null;
        boolean onSteps = bench.tab.get().equals(STEPS);
        if (!staged) {
            tabs.getTabs().remove(stepsTab);
        } else if (onSteps && !tabs.getTabs().contains(stepsTab)) {
            tabs.getTabs().add(stepsTab);
            tabs.getSelectionModel().select(stepsTab);
        }
        if (staged && (hidden || onSteps) && steps.getChildren().isEmpty()) {
            steps.getChildren().add(new StepsPane(bench.playback, StepFigures.of(bench), bench.display));
        }
        // The pane is in one place at a time: its tab, or alone while the other tabs are hidden.
        if (hidden) {
            stepsHome.getChildren().clear();
        }
        setCenter(hidden ? staged ? steps : null : Explainer.of(bench).topic.get() == null ? tabs : formula());
        if (!hidden && stepsHome.getChildren().isEmpty()) {
            stepsHome.getChildren().add(steps);
        }
        StepFigures.of(bench).want(hidden || onSteps);
    }

    private FormulaPane formula() {
        if (formula == null) {
            Explainer explainer = Explainer.of(bench);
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
                    bench.selection,
                    bench.display,
                    string -> {
                        bench.selection.string.set(string);
                        explainer.follow(string);
                    },
                    back,
                    new FormulaExport(explainer, bench.analysis, bench.exports, bench.display),
                    Controls.iconButton("close-formula", "Back to the charts", Feather.X, explainer::close));
            Controls.follow(() -> pane.show(explainer.formula.get()), explainer.formula);
            Controls.dimWhile(pane, bench.analysis.stale);
            formula = Controls.styled(pane, "chart-pane", "stacked");
        }
        return formula;
    }

    private void addTab(String id, String title, Function<ObservableBooleanValue, Node> content) {
        tabs.getTabs().add(Controls.tab(id, title, content));
    }

    private void placeCurve() {
        if (getBottom() == null && roomForCurve.get()) {
            EdgePane curve = Controls.styled(new EdgePane(bench, "curve", roomForCurve), "stacked");
            curve.setPrefHeight(290);
            setBottom(curve);
        }
        if (getBottom() != null) {
            Controls.setShown(getBottom(), roomForCurve.get());
        }
    }
}
