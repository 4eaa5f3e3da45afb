package org.pauliscope.ui.charts;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.Event;
import org.pauliscope.construction.Rule;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.chart.StageChart;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.DrawingView;
import org.pauliscope.ui.common.MenuItems;
import org.pauliscope.ui.model.Display;
import org.pauliscope.ui.model.Playback;

/** The construction's pseudocode with the current line lit, above a chart of what each stage buys. */
final class StepsPane extends VBox {
    private static final PseudoClass CURRENT = PseudoClass.getPseudoClass("current");
    private final Playback playback;
    private final Map<Rule, Label> lines = new EnumMap<>(Rule.class);
    private final ScrollPane scroll = new ScrollPane();
    private final MenuButton examples =
            Controls.styled(Controls.identified(new MenuButton("Show me one"), "show-me"), "small");
    private @Nullable Storyboard listed;

    StepsPane(Playback playback, StepValues values, Display display) {
        super(4);
        this.playback = playback;
        getStyleClass().addAll("chart-pane", "steps-pane");
        VBox code = new VBox();
        for (Rule rule : Rule.values()) {
            Label line = Controls.identified(
                    Controls.paragraph(rule.line, "code-line"),
                    "rule-" + rule.name().toLowerCase(Locale.ROOT));
            line.setPadding(new Insets(0.5, 2, 0.5, 4 + 14 * rule.indent));
            if (!rule.example.isEmpty()) {
                line.setOnMouseClicked(event -> showOne(rule));
                line.setCursor(Cursor.HAND);
            }
            lines.put(rule, line);
            code.getChildren().add(line);
        }
        scroll.setContent(code);
        scroll.setFitToWidth(true);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        scroll.setMinHeight(60);
        DrawingView chart = Controls.identified(new DrawingView(), "stage-chart");
        chart.setAccessibleText("Vertices, edges and variance along the construction");
        chart.setMinHeight(120);
        chart.setPrefHeight(120);
        chart.setMaxHeight(300);
        VBox.setVgrow(chart, Priority.ALWAYS);
        Controls.explained(examples, "Goes to the clearest example of a rule. So does a click on its line.");
        getChildren()
                .addAll(
                        Controls.row(Controls.label("The algorithm", "text-bold"), Controls.spacer(), examples),
                        scroll,
                        chart);
        Controls.follow(this::light, playback.scene);
        Controls.follow(
                () -> {
                    StageChart shown = values.chart.get();
                    Palette colours = display.palette();
                    boolean withVariance = !display.resultsHidden.get();
                    if (shown == null) {
                        chart.clear();
                    } else {
                        chart.show((width, height) -> shown.draw(width, height, colours, withVariance));
                    }
                },
                values.chart,
                display.resultsHidden,
                display.dark);
    }

    private void showOne(Rule rule) {
        Storyboard story = playback.story();
        if (story != null) {
            rule.clearestIn(story.construction()).ifPresent(playback::glideTo);
        }
    }

    private void light() {
        Storyboard story = playback.story();
        if (story == null) {
            return;
        }
        if (!story.equals(listed)) {
            listed = story;
            Map<Rule, Long> uses = story.construction().steps().stream()
                    .filter(step -> !(step.event() instanceof Event.Idle))
                    .collect(Collectors.groupingBy(Rule::of, Collectors.counting()));
            examples.getItems().clear();
            Arrays.stream(Rule.values()).filter(rule -> !rule.example.isEmpty()).forEach(rule -> {
                long times = uses.getOrDefault(rule, 0L);
                String text = rule.example + " ("
                        + (times > 0 ? Numbers.count((double) times, "time") : "not needed here") + ")";
                examples.getItems()
                        .add(MenuItems.item(
                                "show-" + rule.name().toLowerCase(Locale.ROOT), text, times > 0, () -> showOne(rule)));
            });
        }
        Set<Rule> current = playback.rules();
        lines.forEach((rule, line) -> line.pseudoClassStateChanged(CURRENT, current.contains(rule)));
        current.stream().findFirst().ifPresent(rule -> scroll.setVvalue(rule.ordinal() / (lines.size() - 1.0)));
    }
}
