package org.pauliscope.ui;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.SplitMenuButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Optimiser.Plan;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.state.StateChoice;
import org.pauliscope.state.StateChoice.Kind;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Glossary;
import org.pauliscope.ui.common.MenuItems;
import org.pauliscope.ui.model.Document;
import org.pauliscope.ui.model.Editor;
import org.pauliscope.ui.model.Opening;
import org.pauliscope.ui.model.Planning;
import org.pauliscope.ui.model.Scoring;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.Workbench;

/** The settings in force, and the commonest commands. */
final class Toolbar extends HBox {
    private final Study study;
    private final Planning planning;
    private final Opening opening;
    private final Scoring scoring;

    private final ChoiceBox<Kind> state = Controls.choice(
            "state",
            "State",
            List.of(Kind.GROUND, Kind.GUESS, Kind.REFERENCE, Kind.MIXED, Kind.BITS, Kind.FILE),
            kind -> List.of("Ground", "Reference", "Mixed", "Bit string…", "My own…", "Guess")
                    .get(kind.ordinal()));
    private final ChoiceBox<Estimator> estimator = Controls.choice(
            "estimator",
            "Estimator",
            List.of(Estimator.values()),
            choice -> choice == Estimator.WEIGHTED ? "Weighted" : "Averaged");
    private final ChoiceBox<Encoding> encoding =
            Controls.choice("encoding", "Encoding", List.of(Encoding.values()), Encoding::title);
    private final Button editBits;
    private boolean following;

    Toolbar(Workbench bench, Actions actions) {
        super(6);
        study = bench.study;
        planning = bench.planning;
        opening = bench.opening;
        scoring = bench.scoring;
        ChoiceBox<Method> method = MethodBox.of("method", planning);
        getStyleClass().add("main-toolbar");
        Button options = Controls.iconButton(
                "method-options", "Options of the construction and the search", Feather.SLIDERS, () -> {});
        options.setOnAction(event -> new OptionsPopup(planning).show(options));
        editBits = Controls.iconButton("edit-bits", "Change the state", Feather.EDIT_2, () -> askFor(state.getValue()));
        Button export = Controls.button("export", "Export", Feather.IMAGE, actions::exportFigure);
        export.disableProperty().bind(bench.editor.current.isNull());
        getChildren()
                .addAll(
                        Controls.explained(
                                Controls.button("open", "Open", Feather.FOLDER, opening::chooseFile),
                                "Open a Hamiltonian or a workspace. You can also drop a file on the window, or paste text."),
                        Controls.button("samples", "Samples", Feather.GRID, actions::samples),
                        Controls.explained(encoding, Glossary.ENCODING),
                        caption("Method", method),
                        method,
                        options,
                        caption("State", state),
                        Controls.explained(state, Glossary.STATE),
                        editBits,
                        caption("Estimator", estimator),
                        Controls.explained(estimator, Glossary.ESTIMATOR),
                        Controls.spacer(),
                        optimise(bench.editor),
                        search(),
                        export);

        applyOnChange(estimator, chosen -> study.settings().with(chosen));
        onChange(state, kind -> {
            if (kind == Kind.BITS || kind == Kind.FILE) {
                askFor(kind);
            } else {
                planning.change(study.settings().with(new StateChoice(kind, "")));
            }
        });
        onChange(encoding, chosen -> opening.encode(chosen, this::follow));
        Controls.follow(this::follow, study.subject);
    }

    /** Captions go, rather than be cut short, when the window is too narrow for them and the encoding. */
    private Label caption(String text, ChoiceBox<?> box) {
        Label label = Controls.styled(new Label(text), "text-muted", "toolbar-caption");
        label.setLabelFor(box);
        Controls.follow(
                () -> Controls.setShown(label, getWidth() == 0 || getWidth() >= (encoding.isVisible() ? 1250 : 1110)),
                widthProperty(),
                encoding.visibleProperty());
        return label;
    }

    private <T> void applyOnChange(ChoiceBox<T> box, Function<T, Settings> settings) {
        onChange(box, chosen -> {
            planning.change(settings.apply(chosen));
            follow();
        });
    }

    /** Later, so that the box's menu has closed before any question is asked. */
    private <T> void onChange(ChoiceBox<T> box, Consumer<T> action) {
        box.setMinWidth(USE_PREF_SIZE);
        box.valueProperty().addListener((property, old, chosen) -> {
            if (!following) {
                Platform.runLater(() -> action.accept(chosen));
            }
        });
    }

    private void askFor(Kind kind) {
        if (kind == Kind.FILE) {
            opening.chooseState();
        } else {
            BitsDialog.ask(study, scoring, getScene().getWindow())
                    .ifPresent(bits -> planning.change(study.settings().with(bits)));
        }
        follow();
    }

    private void follow() {
        Settings settings = study.settings();
        Document document = study.document();
        ElectronSector sector = document.hamiltonian().sector();
        following = true;

        state.setValue(settings.state().kind());
        estimator.setValue(settings.estimator());
        if (sector != null) {
            encoding.setValue(sector.encoding());
        }
        following = false;

        Controls.setShown(encoding, sector != null && document.reading().integrals() != null);
        Controls.setShown(editBits, settings.state().isSpeltOut());
    }

    private SplitMenuButton optimise(Editor editor) {
        SplitMenuButton button = split(
                "optimise",
                "Optimise",
                "Tunes the weights for the least variance on the chosen state, which it is allowed to know. It never raises the variance. The paper's optimiser, which knows no state, is under the arrow.");
        button.getItems()
                .addAll(
                        MenuItems.item("tune", "Tune for this state", true, planning::tune),
                        MenuItems.item(
                                "optimise-settled",
                                "The paper's optimiser, until the cost settles",
                                true,
                                () -> planning.optimise(Plan.CONVERGED)),
                        MenuItems.item(
                                "optimise-ten",
                                "The paper's optimiser, ten small passes",
                                true,
                                () -> planning.optimise(Plan.PAPER)));
        button.setOnAction(event -> planning.tune());
        button.disableProperty().bind(editor.current.isNull());
        return button;
    }

    private SplitMenuButton search() {
        SplitMenuButton button = split(
                "search",
                "Search",
                "Searches all bases for a better diagram than the paper's. Stop at any time to keep the best so far.");
        button.getItems()
                .addAll(
                        MenuItems.item("From the Hamiltonian alone", "", () -> planning.search(Methods.SEARCH)),
                        MenuItems.item(
                                "Also knowing the reference state", "", () -> planning.search(Methods.SEARCH_REF)),
                        MenuItems.item(
                                "search-split",
                                "Also splitting the coefficients, knowing a guess",
                                true,
                                () -> planning.search(Methods.SPLIT)));
        button.setOnAction(event -> planning.search(Methods.SEARCH));
        return button;
    }

    private static SplitMenuButton split(String id, String text, String explanation) {
        SplitMenuButton button = Controls.explained(Controls.identified(new SplitMenuButton(), id), explanation);
        button.setText(text);
        button.setMinWidth(USE_PREF_SIZE);
        return button;
    }
}
