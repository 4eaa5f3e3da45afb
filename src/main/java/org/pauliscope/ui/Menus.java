package org.pauliscope.ui;

import static org.pauliscope.ui.common.MenuItems.item;
import static org.pauliscope.ui.common.MenuItems.keyed;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import javafx.beans.InvalidationListener;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.pauliscope.figure.diagram.Camera;
import org.pauliscope.format.HamiltonianWriter;
import org.pauliscope.format.Sample;
import org.pauliscope.format.Samples;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Optimiser.Plan;
import org.pauliscope.ui.diagram.DiagramPane;
import org.pauliscope.ui.diagram.VariantMenu;
import org.pauliscope.ui.formula.Explainer;
import org.pauliscope.ui.formula.Explainer.Quantity;
import org.pauliscope.ui.lab.LabModel;
import org.pauliscope.ui.lab.SingleShots;
import org.pauliscope.ui.lesson.LessonPicker;
import org.pauliscope.ui.model.Opening;
import org.pauliscope.ui.model.StateDoubt;
import org.pauliscope.ui.model.Workbench;
import org.pauliscope.ui.practice.PracticeDialog;

/** The menu bar, which holds every command and its shortcut. */
final class Menus extends MenuBar {
    private final Workbench workbench;
    private final Actions actions;
    private final MainWindow window;

    Menus(Workbench workbench, Actions actions, MainWindow window) {
        this.workbench = workbench;
        this.actions = actions;
        this.window = window;
        setAccessibleText("Menus");
        getMenus().addAll(file(), samples(), edit(), view(), measure(), learn());
    }

    private static MenuItem unless(ObservableValue<Boolean> disabled, MenuItem item) {
        item.disableProperty().bind(disabled);
        return item;
    }

    private MenuItem withDiagram(MenuItem item) {
        return unless(workbench.editor.current.isNull(), item);
    }

    private static MenuItem toggle(String text, String keys, BooleanProperty property) {
        CheckMenuItem item = keyed(new CheckMenuItem(text), keys);
        item.selectedProperty().bindBidirectional(property);
        return item;
    }

    private static Menu filledWhenOpened(String title, Supplier<List<MenuItem>> items) {
        // An empty menu would never open.
        Menu menu = new Menu(title, null, new MenuItem());
        menu.setOnShowing(event -> menu.getItems().setAll(items.get()));
        return menu;
    }

    private Menu file() {
        Menu recent = new Menu("Open recent");
        Runnable list = () -> {
            recent.getItems().clear();
            for (Path file : workbench.preferences.recent) {
                recent.getItems().add(item(file.toString(), "", () -> workbench.opening.file(file)));
            }
            recent.setDisable(recent.getItems().isEmpty());
        };
        workbench.preferences.recent.addListener((InvalidationListener) unused -> list.run());
        list.run();
        Menu write = new Menu("Export the Hamiltonian");
        for (HamiltonianWriter writer : HamiltonianWriter.values()) {
            write.getItems().add(item(writer.title() + "…", "", () -> actions.exportHamiltonian(writer)));
        }
        return new Menu(
                "_File",
                null,
                item("Open…", "Shortcut+O", workbench.opening::chooseFile),
                recent,
                item("Open a state…", "", workbench.opening::chooseState),
                item("Type a Hamiltonian…", "Shortcut+N", () -> actions.type("")),
                item("Paste a Hamiltonian", "Shortcut+V", actions::paste),
                new SeparatorMenuItem(),
                item("Save the workspace", "Shortcut+S", () -> workbench.saving.saveInBackground(false)),
                item("Save the workspace as…", "Shortcut+Shift+S", () -> workbench.saving.saveInBackground(true)),
                new SeparatorMenuItem(),
                withDiagram(item("Export a figure…", "Shortcut+E", actions::exportFigure)),
                write,
                new SeparatorMenuItem(),
                item("Quit", "Shortcut+Q", window::requestClose));
    }

    private Menu samples() {
        Menu menu = new Menu(
                "_Samples",
                null,
                item("Gallery…", "Shortcut+G", actions::samples),
                item("Build a model…", "Shortcut+B", actions::buildModel));
        menu.getItems().add(new SeparatorMenuItem());
        menu.getItems().addAll(samples(workbench.opening));
        return menu;
    }

    /** Group by group. */
    static List<MenuItem> samples(Opening opening) {
        List<MenuItem> items = new ArrayList<>();
        String group = Samples.all().get(0).group();
        for (Sample sample : Samples.all()) {
            if (!sample.group().equals(group)) {
                group = sample.group();
                items.add(new SeparatorMenuItem());
            }
            items.add(item(sample.title(), "", () -> opening.sample(sample)));
        }
        return items;
    }

    private Menu edit() {
        MenuItem electrons = item("", "", actions::chooseElectrons);
        electrons
                .textProperty()
                .bind(workbench.study.subject.map(subject ->
                        subject.document().reading().integrals() == null ? "Electrons…" : "Orbitals and spins…"));
        electrons
                .disableProperty()
                .bind(workbench.study.subject.map(
                        subject -> subject.document().reading().integrals() == null
                                && subject.document().hamiltonian().molecule() != null));
        return new Menu(
                "_Edit",
                null,
                unless(workbench.editor.canUndo.not(), item("Undo", "Shortcut+Z", workbench.editor::undo)),
                unless(workbench.editor.canRedo.not(), item("Redo", "Shortcut+Shift+Z", workbench.editor::redo)),
                unless(
                        workbench.editor.edited.not(),
                        item("Back to the method's diagram", "Shortcut+R", workbench.editor::reset)),
                filledWhenOpened("Reshape", window.diagram::reshapeItems),
                filledWhenOpened(
                        "Variants", () -> VariantMenu.all(workbench.variants, workbench.opening, () -> window.stage)),
                new SeparatorMenuItem(),
                item("Find a term", "Shortcut+F", window.side::focusSearch),
                withDiagram(item("Copy the view as an image", "Shortcut+Shift+C", actions::copyView)),
                new SeparatorMenuItem(),
                item("Edit the Hamiltonian…", "", actions::editHamiltonian),
                electrons,
                item("Where is qubit 0…", "", workbench.opening::chooseQubitOrder),
                item("Flip the qubit order", "", workbench.opening::flipOrder),
                unless(
                        workbench.study.subject.map(
                                subject -> subject.settings().state().amplitudes() == null),
                        item("Reverse the opened state", "", StateDoubt.of(workbench)::reverse)));
    }

    private Menu view() {
        Menu menu = new Menu(
                "_View",
                null,
                item("Zoom in", "Shortcut+Equals", () -> window.diagram.zoomBy(DiagramPane.ZOOM_STEP)),
                item("Zoom out", "Shortcut+Minus", () -> window.diagram.zoomBy(1 / DiagramPane.ZOOM_STEP)),
                item("Fit the diagram", "Shortcut+0", () -> workbench.selection.camera.set(Camera.FIT)),
                item("Go to the diagram", "F6", window.diagram::focusPicture),
                item("Next variant", "Shortcut+Page Down", () -> workbench.variants.cycle(1)),
                item("Previous variant", "Shortcut+Page Up", () -> workbench.variants.cycle(-1)),
                item("Side by side", "Shortcut+T", actions::toggleSideBySide),
                toggle("Map of bases", "Shortcut+M", workbench.display.viewing.map),
                toggle("Left to right", "Shortcut+Shift+L", workbench.display.viewing.sideways),
                toggle("Colour by gradient", "Shortcut+Shift+G", workbench.selection.showLeverage),
                new SeparatorMenuItem());
        Menu sort = new Menu("Sort the terms by");
        List<String> columns = List.of("Label", "Coefficient", "ζ", "Share of the variance");
        columns.forEach(column ->
                sort.getItems().add(item(column, "", () -> window.side.sortTermsBy(columns.indexOf(column)))));
        menu.getItems().addAll(sort, new SeparatorMenuItem());
        List<String> tabs = List.of("Compare", "History", "Edge", "Lab");
        for (String tab : tabs) {
            menu.getItems()
                    .add(item(
                            tab,
                            "Shortcut+" + (tabs.indexOf(tab) + 1),
                            () -> workbench.tab.set(tab.toLowerCase(Locale.ROOT))));
        }
        menu.getItems()
                .addAll(
                        item("Enlarge the chart", "Shortcut+Shift+E", actions::toggleEnlargedChart),
                        new SeparatorMenuItem(),
                        explain(),
                        toggle("Hide the results", "Shortcut+Shift+H", workbench.resultsHidden),
                        toggle("Dark theme", "Shortcut+D", workbench.preferences.dark),
                        toggle("Present", "F5", workbench.presenting));
        return menu;
    }

    private Menu explain() {
        Explainer explainer = Explainer.of(workbench);
        SingleShots shots = LabModel.of(workbench).singleShots;
        ObservableValue<Integer> term = workbench
                .selection
                .string
                .map(string -> workbench.study.hamiltonian().strings().indexOf(string))
                .orElse(-1);
        ObservableValue<Boolean> noTerm = term.map(index -> index < 0);
        return new Menu(
                "Show the formula of",
                null,
                item("The variance", "F4", () -> explainer.open(Quantity.VARIANCE)),
                item("The diagonal cost", "", () -> explainer.open(Quantity.COST)),
                item("The number of shots", "", () -> explainer.open(Quantity.SHOTS)),
                unless(noTerm, item("The selected term's ζ", "", () -> explainer.open(Quantity.ZETA, term.getValue()))),
                unless(
                        noTerm,
                        item("The selected term's share", "", () -> explainer.open(Quantity.SHARE, term.getValue()))),
                unless(shots.latest.isNull(), item("The lab's estimate", "", () -> {
                    workbench.tab.set("lab");
                    shots.explaining.set(true);
                })));
    }

    private Menu measure() {
        return new Menu(
                "_Measure",
                null,
                withDiagram(item("Optimise for this state", "Shortcut+P", workbench::tune)),
                withDiagram(item(
                        "The paper's optimiser, until settled",
                        "Shortcut+Alt+P",
                        () -> workbench.optimise(Plan.CONVERGED))),
                withDiagram(item(
                        "The paper's optimiser, ten passes", "Shortcut+Shift+P", () -> workbench.optimise(Plan.PAPER))),
                item("Search", "Shortcut+K", () -> workbench.search(Methods.SEARCH)),
                item("Search with the reference state", "Shortcut+Shift+K", () -> workbench.search(Methods.SEARCH_REF)),
                item("Search and split the coefficients", "Shortcut+Alt+K", () -> workbench.search(Methods.SPLIT)),
                unless(workbench.jobs.activity.isEmpty(), item("Stop", "Shortcut+Period", workbench.jobs::stop)),
                new SeparatorMenuItem(),
                item("Device and noise…", "", actions::device),
                item("Sweep…", "Shortcut+J", actions::sweep),
                item("Experiment…", "Shortcut+U", actions::experiment),
                item("Estimate from counts…", "Shortcut+I", actions::estimate));
    }

    private Menu learn() {
        return new Menu(
                "_Learn",
                null,
                item("Lessons…", "Shortcut+L", () -> LessonPicker.show(window.tutor, window.stage)),
                item(
                        "Practice and handouts…",
                        "Shortcut+Shift+A",
                        () -> PracticeDialog.of(workbench).show(window.stage)),
                item("Glossary", "F2", () -> HelpSheets.glossary(window.stage)),
                item("Keyboard shortcuts", "F1", () -> HelpSheets.shortcuts(window.stage, getMenus())),
                item("About PauliScope", "", () -> HelpSheets.about(window.stage)));
    }
}
