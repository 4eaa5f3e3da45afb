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
    private final Workbench bench;
    private final Actions actions;
    private final MainWindow window;

    Menus(Workbench bench, Actions actions, MainWindow window) {
        this.bench = bench;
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
        return unless(bench.editor.current.isNull(), item);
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
            for (Path file : bench.preferences.recent) {
                recent.getItems().add(item(file.toString(), "", () -> bench.opening.file(file)));
            }
            recent.setDisable(recent.getItems().isEmpty());
        };
        bench.preferences.recent.addListener((InvalidationListener) unused -> list.run());
        list.run();
        Menu write = new Menu("Export the Hamiltonian");
        for (HamiltonianWriter writer : HamiltonianWriter.values()) {
            write.getItems().add(item(writer.title() + "…", "", () -> actions.exportHamiltonian(writer)));
        }
        return new Menu(
                "_File",
                null,
                item("Open…", "Shortcut+O", bench.opening::chooseFile),
                recent,
                item("Open a state…", "", bench.opening::chooseState),
                item("Type a Hamiltonian…", "Shortcut+N", () -> actions.type("")),
                item("Paste a Hamiltonian", "Shortcut+V", actions::paste),
                new SeparatorMenuItem(),
                item("Save the workspace", "Shortcut+S", bench.saving::save),
                item("Save the workspace as…", "Shortcut+Shift+S", bench.saving::saveAs),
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
        menu.getItems().addAll(samples(bench.opening));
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
                .bind(bench.study.subject.map(subject ->
                        subject.document().reading().integrals() == null ? "Electrons…" : "Orbitals and spins…"));
        electrons
                .disableProperty()
                .bind(bench.study.subject.map(
                        subject -> subject.document().reading().integrals() == null
                                && subject.document().hamiltonian().molecule() != null));
        return new Menu(
                "_Edit",
                null,
                unless(bench.editor.canUndo.not(), item("Undo", "Shortcut+Z", bench.editor::undo)),
                unless(bench.editor.canRedo.not(), item("Redo", "Shortcut+Shift+Z", bench.editor::redo)),
                unless(
                        bench.editor.edited.not(),
                        item("Back to the method's diagram", "Shortcut+R", bench.editor::reset)),
                filledWhenOpened("Reshape", window.diagram::reshapeItems),
                filledWhenOpened("Variants", () -> VariantMenu.all(bench.variants, bench.opening, () -> window.stage)),
                new SeparatorMenuItem(),
                item("Find a term", "Shortcut+F", window.side::focusSearch),
                withDiagram(item("Copy the view as an image", "Shortcut+Shift+C", actions::copyView)),
                new SeparatorMenuItem(),
                item("Edit the Hamiltonian…", "", actions::editHamiltonian),
                electrons,
                item("Where is qubit 0…", "", bench.opening::chooseQubitOrder),
                item("Flip the qubit order", "", bench.opening::flipOrder),
                unless(
                        bench.study.subject.map(
                                subject -> subject.settings().state().amplitudes() == null),
                        item("Reverse the opened state", "", StateDoubt.of(bench)::reverse)));
    }

    private Menu view() {
        Menu menu = new Menu(
                "_View",
                null,
                item("Zoom in", "Shortcut+Equals", () -> window.diagram.zoomBy(DiagramPane.ZOOM_STEP)),
                item("Zoom out", "Shortcut+Minus", () -> window.diagram.zoomBy(1 / DiagramPane.ZOOM_STEP)),
                item("Fit the diagram", "Shortcut+0", () -> bench.selection.camera.set(Camera.FIT)),
                item("Go to the diagram", "F6", window.diagram::focusPicture),
                item("Next variant", "Shortcut+Page Down", () -> bench.variants.cycle(1)),
                item("Previous variant", "Shortcut+Page Up", () -> bench.variants.cycle(-1)),
                item("Side by side", "Shortcut+T", actions::toggleSideBySide),
                toggle("Map of bases", "Shortcut+M", bench.display.viewing.map),
                toggle("Left to right", "Shortcut+Shift+L", bench.display.viewing.sideways),
                toggle("Colour by gradient", "Shortcut+Shift+G", bench.selection.showLeverage),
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
                            () -> bench.tab.set(tab.toLowerCase(Locale.ROOT))));
        }
        menu.getItems()
                .addAll(
                        item("Enlarge the chart", "Shortcut+Shift+E", actions::toggleEnlargedChart),
                        new SeparatorMenuItem(),
                        explain(),
                        toggle("Hide the results", "Shortcut+Shift+H", bench.resultsHidden),
                        toggle("Dark theme", "Shortcut+D", bench.preferences.dark),
                        toggle("Present", "F5", bench.presenting));
        return menu;
    }

    private Menu explain() {
        Explainer explainer = Explainer.of(bench);
        SingleShots shots = LabModel.of(bench).singleShots;
        ObservableValue<Integer> term = bench.selection
                .string
                .map(string -> bench.study.hamiltonian().strings().indexOf(string))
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
                    bench.tab.set("lab");
                    shots.explaining.set(true);
                })));
    }

    private Menu measure() {
        return new Menu(
                "_Measure",
                null,
                withDiagram(item("Optimise for this state", "Shortcut+P", bench::tune)),
                withDiagram(item(
                        "The paper's optimiser, until settled",
                        "Shortcut+Alt+P",
                        () -> bench.optimise(Plan.CONVERGED))),
                withDiagram(item(
                        "The paper's optimiser, ten passes", "Shortcut+Shift+P", () -> bench.optimise(Plan.PAPER))),
                item("Search", "Shortcut+K", () -> bench.search(Methods.SEARCH)),
                item("Search with the reference state", "Shortcut+Shift+K", () -> bench.search(Methods.SEARCH_REF)),
                item("Search and split the coefficients", "Shortcut+Alt+K", () -> bench.search(Methods.SPLIT)),
                unless(bench.jobs.activity.isEmpty(), item("Stop", "Shortcut+Period", bench.jobs::stop)),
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
                        () -> PracticeDialog.of(bench).show(window.stage)),
                item("Glossary", "F2", () -> HelpSheets.glossary(window.stage)),
                item("Keyboard shortcuts", "F1", () -> HelpSheets.shortcuts(window.stage, getMenus())),
                item("About PauliScope", "", () -> HelpSheets.about(window.stage)));
    }
}
