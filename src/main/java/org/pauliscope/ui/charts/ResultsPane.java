package org.pauliscope.ui.charts;

import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.value.ObservableBooleanValue;
import javafx.scene.Node;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.Workbench;

/** The right of the window: the variance and its charts. A chart is made when it is first shown. */
public final class ResultsPane extends BorderPane {

    /** From this height on there is room for the edge's curve beneath the other charts. */
    private static final double TALL = 860;

    private final Workbench bench;
    private final TabPane tabs = Controls.styled(new TabPane(), "dense");
    private final BooleanBinding roomForCurve;

    public ResultsPane(Workbench bench, Supplier<Node> lab) {
        this.bench = bench;
        getStyleClass().add("results-pane");
        setMinWidth(345);
        setTop(new Headline(bench));
        setCenter(tabs);
        tabs.setTabClosingPolicy(TabPane.TabClosingPolicy.UNAVAILABLE);
        tabs.setAccessibleText("Charts");
        addTab("compare", "Compare", showing -> new ComparePane(bench, showing));
        addTab("history", "History", showing -> new HistoryPane(bench, showing));
        addTab("edge", "Edge", showing -> new EdgePane(bench, "edge", showing));
        addTab("lab", "Lab", showing -> lab.get());
        bench.sweeping.run.addListener((property, old, now) -> {
            if (old == null) {
                addTab(
                        "sweep",
                        "Sweep",
                        showing ->
                                new SweepPane(bench.sweeping, new ChartView(bench, "sweep", "Variance along a sweep")));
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
                .and(bench.presenting.not());
        Controls.follow(this::placeCurve, roomForCurve);
    }

    private void addTab(String id, String title, Function<ObservableBooleanValue, Node> content) {
        Tab tab = new Tab(title);
        tab.setId("tab-" + id);
        tab.setUserData(id);
        tab.selectedProperty().addListener((property, old, selected) -> {
            if (tab.getContent() == null) {
                tab.setContent(content.apply(tab.selectedProperty()));
            }
        });
        tabs.getTabs().add(tab);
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
