package org.pauliscope.ui;

import java.nio.file.Path;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.geometry.Side;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.pauliscope.format.workspace.WorkspaceFile;
import org.pauliscope.ui.charts.ResultsPane;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.diagram.DiagramPane;
import org.pauliscope.ui.formula.Explainer;
import org.pauliscope.ui.lab.LabPane;
import org.pauliscope.ui.lesson.LessonCard;
import org.pauliscope.ui.lesson.LessonPicker;
import org.pauliscope.ui.lesson.Tutor;
import org.pauliscope.ui.lesson.WindowPart;
import org.pauliscope.ui.model.Workbench;
import org.pauliscope.ui.terms.SidePane;
import org.pauliscope.ui.timeline.TimelineBar;

/** Puts the panes together into the window. */
final class MainWindow {
    private static final double RESULTS_SHARE = 0.24;
    private static final double RESULTS_SHARE_PRESENTING = 0.32;

    final Stage stage;
    final SidePane side;
    final DiagramPane diagram;
    final Tutor tutor;

    final Workbench workbench;
    private final Drawer left;
    private final Drawer right;
    private final BorderPane root = new BorderPane();
    private final VBox bars;
    private final HBox menuRow;
    private final Toolbar toolbar;
    private final TimelineBar timeline;
    private @Nullable PresenterBar presenterBar;
    private final StatusLine status;

    MainWindow(Stage stage, Workbench workbench) {
        this.stage = stage;
        this.workbench = workbench;
        side = new SidePane(workbench);
        diagram = new DiagramPane(workbench, side::focusWeight);
        left = new Drawer(side, Side.LEFT, 0.19, workbench.preferences);
        right = new Drawer(
                new ResultsPane(workbench, () -> new LabPane(workbench)),
                Side.RIGHT,
                RESULTS_SHARE,
                workbench.preferences);
        tutor = new Tutor(workbench);
        status = new StatusLine(workbench.study, workbench.jobs, workbench.notices);
        Actions actions = new Actions(workbench, stage, diagram.canvas);
        StackPane chartStage = Controls.identified(new StackPane(diagram), "chart-stage");
        chartStage.setMinSize(0, 0);
        timeline = new TimelineBar(workbench);
        BorderPane work = new BorderPane(chartStage, new LessonCard(tutor), null, timeline, left);
        work.setMinSize(0, 0);
        menuRow = menuRow(new Menus(workbench, actions, this));
        toolbar = new Toolbar(workbench, actions);
        bars = new VBox(menuRow, toolbar);
        BorderPane panes = new BorderPane(work, null, right, null, null);
        panes.setMinSize(0, 0);
        root.setTop(bars);
        root.setCenter(new Banner(workbench.notices, panes));
        root.setMinSize(0, 0);
        root.setBottom(status);

        Scene scene = new Scene(root);
        Theme.style(scene, workbench.preferences.dark);
        new WindowKeys(
                        workbench.display,
                        workbench.playback,
                        workbench.selection,
                        workbench.reshaper,
                        Explainer.of(workbench),
                        tutor)
                .install(scene);
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() || event.getDragboard().hasString()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            actions.take(event.getDragboard());
            event.setDropCompleted(true);
        });
        stage.setScene(scene);
        stage.setUserData(this);
        stage.getIcons().add(new Image("/org/pauliscope/icons/pauliscope.png"));
        stage.setFullScreenExitHint("");
        stage.setFullScreenExitKeyCombination(KeyCombination.NO_MATCH);
        stage.setOnCloseRequest(event -> {
            event.consume();
            requestClose();
        });
        workbench.presenting.addListener((property, old, presenting) -> present(presenting));
        Controls.follow(this::placeBars, workbench.presenting, workbench.display.presentsTerms, tutor.place);
        // The platform can end full screen too.
        stage.fullScreenProperty()
                .addListener((property, old, full) -> workbench.presenting.set(workbench.presenting.get() && full));
    }

    void show() {
        WindowPlacement.show(stage, workbench.preferences);
        diagram.focusPicture();
    }

    private HBox menuRow(Menus menus) {
        Label title = Controls.identified(Controls.styled(new Label(), "text-bold"), "document-title");
        title.setMnemonicParsing(false);
        Controls.follow(
                () -> {
                    Path file = workbench.saving.file.get();
                    String workspace = file == null
                            ? ""
                            : String.valueOf(file.getFileName()).replaceFirst("\\." + WorkspaceFile.EXTENSION + "$", "")
                                    + "  ·  ";
                    title.setText((workspace.equals(workbench.fileStem() + "  ·  ") ? "" : workspace)
                            + workbench.study.document().title()
                            + (workbench.saving.unsaved.get() ? " (unsaved)" : ""));
                    stage.setTitle(title.getText() + " – PauliScope");
                },
                workbench.study.subject,
                workbench.saving.file,
                workbench.saving.unsaved);
        menus.setMinWidth(Menus.USE_PREF_SIZE);
        Button lessons =
                Controls.button("lessons", "Lessons", Feather.BOOK_OPEN, () -> LessonPicker.show(tutor, stage));
        Button present = Controls.button("present", "Present", Feather.MONITOR, () -> workbench.presenting.set(true));
        List.of(lessons, present).forEach(button -> Controls.styled(button, "flat", "small"));
        BooleanProperty dark = workbench.preferences.dark;
        Button theme = Controls.iconButton(
                "theme", "Switch between light and dark", Feather.MOON, () -> dark.set(!dark.get()));
        return Controls.styled(
                Controls.row(menus, Controls.spacer(), title, Controls.spacer(), lessons, present, theme), "menu-row");
    }

    /** A lesson's page has the panels that it uses, even while presenting. */
    private void placeBars() {
        Tutor.Place place = tutor.place.get();
        boolean presenting = workbench.presenting.get();
        if (workbench.presenting.get() && presenterBar == null) {
            presenterBar = new PresenterBar(
                    workbench.planning,
                    workbench.opening,
                    workbench.display,
                    tutor.place.isNull(),
                    () -> LessonPicker.show(tutor, stage));
            bars.getChildren().add(0, presenterBar);
        }
        if (presenterBar != null) {
            Controls.setShown(presenterBar, workbench.presenting.get());
        }
        Controls.setShown(menuRow, !workbench.presenting.get());
        Controls.setShown(toolbar, place == null ? !presenting : place.page().shows(WindowPart.TOOLBAR));
        Controls.setShown(
                left,
                place == null
                        ? !presenting || workbench.display.presentsTerms.get()
                        : place.page().shows(WindowPart.TERMS));
        Controls.setShown(timeline, place == null || place.page().shows(WindowPart.TIMELINE));
        Controls.setShown(right, place == null || place.page().shows(WindowPart.RESULTS));
    }

    /** The lecture hall's layout: the terms, the diagram, its caption and the variance, in large type. */
    private void present(boolean presenting) {
        if (presenting) {
            root.getStyleClass().add("presenting");
        } else {
            root.getStyleClass().remove("presenting");
        }

        Controls.setShown(status, !presenting);
        left.fixAt(presenting ? 0.1 : Double.NaN);
        left.magnify(presenting ? 1.25 : 1);
        right.fixAt(presenting ? RESULTS_SHARE_PRESENTING : Double.NaN);
        WindowPlacement.setFullScreen(stage, workbench.preferences, presenting);
        diagram.focusPicture();
    }

    void requestClose() {
        if (workbench.saving.mayClose()) {
            WindowPlacement.remember(stage, workbench.preferences);
            workbench.close();
            stage.hide();
        }
    }
}
