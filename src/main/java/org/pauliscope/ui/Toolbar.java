package org.pauliscope.ui;

import static org.pauliscope.ui.common.MenuItems.item;

import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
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
import org.pauliscope.ui.device.DeviceButton;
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

    Toolbar(Workbench workbench, Actions actions) {
        super(6);
        study = workbench.study;
        planning = workbench.planning;
        opening = workbench.opening;
        scoring = workbench.scoring;
        ChoiceBox<Method> method = MethodBox.of("method", planning);
        getStyleClass().add("main-toolbar");
        Button options = Controls.iconButton(
                "method-options", "Options of the construction and the search", Feather.SLIDERS, () -> {});
        options.setOnAction(event -> new OptionsPopup(planning).show(options));
        editBits = Controls.iconButton("edit-bits", "Change the state", Feather.EDIT_2, () -> askFor(state.getValue()));
        Button export = Controls.button("export", "Export", Feather.IMAGE, actions::exportFigure);
        export.disableProperty().bind(workbench.editor.current.isNull());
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
                        new DeviceButton("device", workbench.variants, opening, actions::sweepReadout),
                        caption("Estimator", estimator),
                        Controls.explained(estimator, Glossary.ESTIMATOR),
                        Controls.spacer(),
                        optimise(workbench.editor),
                        search(),
                        export);

        onChange(estimator, chosen -> planning.change(study.settings().with(chosen)));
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
                () -> Controls.setShown(label, getWidth() == 0 || getWidth() >= (encoding.isVisible() ? 1390 : 1250)),
                widthProperty(),
                encoding.visibleProperty());
        return label;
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
                "Tunes the weights for the least variance on the chosen state, which it is allowed to know. It never raises the variance. The paper's optimiser, which knows no state, is under the arrow.",
                item("Tune for this state", "", planning::tune),
                item("The paper's optimiser, until the cost settles", "", () -> planning.optimise(Plan.CONVERGED)),
                item("The paper's optimiser, ten small passes", "", () -> planning.optimise(Plan.PAPER)));
        button.disableProperty().bind(editor.current.isNull());
        return button;
    }

    private SplitMenuButton search() {
        return split(
                "search",
                "Search",
                "Searches all bases for a better diagram than the paper's. Stop at any time to keep the best so far.",
                item("From the Hamiltonian alone", "", () -> planning.search(Methods.SEARCH)),
                item("Also knowing the reference state", "", () -> planning.search(Methods.SEARCH_REF)),
                item("Also splitting the coefficients, knowing a guess", "", () -> planning.search(Methods.SPLIT)));
    }

    /** The button itself does what its first item does. */
    private static SplitMenuButton split(String id, String text, String explanation, MenuItem... items) {
        SplitMenuButton button = Controls.explained(Controls.identified(new SplitMenuButton(items), id), explanation);
        button.setText(text);
        button.setOnAction(event -> items[0].fire());
        button.setMinWidth(USE_PREF_SIZE);
        return button;
    }
}
