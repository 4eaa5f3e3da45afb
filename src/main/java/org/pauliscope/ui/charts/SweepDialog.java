package org.pauliscope.ui.charts;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javafx.scene.control.ButtonType;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.apiguardian.api.API;
import org.pauliscope.bench.Variant;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.model.Model;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.state.StateChoice;
import org.pauliscope.sweep.Sweep;
import org.pauliscope.task.InputException;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.common.NumberField;
import org.pauliscope.ui.model.Prompts;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.WindowRemedies;

/** Sets up a sweep: what changes, over which range, and for which methods. */
@API(status = INTERNAL)
public final class SweepDialog {
    private enum Axis {
        SIZE("A model's size"),
        COUPLING("A model's coupling"),
        READOUT("The readout error in %, on the open Hamiltonian"),
        FLOOR("The weight floor, on the open Hamiltonian"),
        HYDROGEN("The bond length of H₂ (sample)"),
        FILES("A series of files…");

        private final String title;

        Axis(String title) {
            this.title = title;
        }
    }

    private final Sweeping sweeping;
    private final Study study;
    private final Prompts prompts;
    private final ChoiceBox<Axis> axis =
            Controls.choice("sweep-axis", "What changes", List.of(Axis.values()), choice -> choice.title);
    private final ChoiceBox<Model> model =
            Controls.choice("sweep-model", "Model", List.of(Model.values()), Model::title);
    private final ChoiceBox<Model.Coupling> coupling =
            Controls.choice("sweep-coupling", "Coupling", List.of(), Model.Coupling::name);
    private final NumberField size = NumberField.whole("sweep-size", "Size", 6, 2, 1000);
    private final NumberField from = NumberField.real("sweep-from", "From", 2, -1e6, 1e6);
    private final NumberField to = NumberField.real("sweep-to", "To", 10, -1e6, 1e6);
    private final Map<Method, CheckBox> methods = new LinkedHashMap<>();
    private final Label fault = Controls.identified(Controls.paragraph("", "problem"), "sweep-problem");
    private final Dialog<ButtonType> dialog;

    public SweepDialog(Sweeping sweeping, Study study, Prompts prompts, Window owner) {
        this.sweeping = sweeping;
        this.study = study;
        this.prompts = prompts;
        GridPane boxes = new GridPane(14, 6);
        for (Method method : Methods.all()) {
            CheckBox box = Controls.explained(
                    Controls.identified(new CheckBox(method.title()), "sweep-" + method.id()), method.description());
            box.setSelected(List.of(Methods.LBCS, Methods.LDF, Methods.DD).contains(method));
            boxes.add(box, methods.size() % 3, methods.size() / 3);
            methods.put(method, box);
        }
        List.of(axis, model).forEach(box -> box.setMaxWidth(Double.MAX_VALUE));
        coupling.setPrefWidth(70);
        GridPane form = Dialogs.form();
        Dialogs.addField(form, "Against", axis);
        Dialogs.addField(form, "Model", model);
        HBox couplingRow = Controls.row(coupling, Controls.label("at the size", "text-muted"), size);
        Dialogs.addField(form, "Coupling", couplingRow);
        HBox range = Controls.row(from, Controls.label("to", "text-muted"), to);
        Dialogs.addField(form, "From", range);
        Dialogs.addField(form, "Methods", boxes);
        Label hint = Controls.paragraph("", "text-muted", "text-small");
        VBox content = new VBox(10, form, hint, fault);
        content.setPrefWidth(470);
        fault.setVisible(false);
        dialog = Dialogs.of(owner, "Sweep", content, "Cancel");
        Dialogs.button(dialog, "start-sweep", "Run", true, this::start);
        Controls.follow(
                () -> {
                    Axis chosen = axis.getValue();
                    model.setDisable(chosen != Axis.SIZE && chosen != Axis.COUPLING);
                    hint.setText(
                            chosen == Axis.FILES
                                    ? "Files are placed by the last number in their names."
                                    : model.isDisabled()
                                            ? ""
                                            : "Models are open chains, with their other couplings at the usual values.");
                    couplingRow.setDisable(chosen != Axis.COUPLING);
                    range.setDisable(chosen == Axis.HYDROGEN || chosen == Axis.FILES);
                    coupling.getItems().setAll(model.getValue().couplings());
                    coupling.getSelectionModel().selectLast();
                    size.value.set(model.getValue().defaultSize());
                    from.value.set(chosen == Axis.SIZE ? 2 : 0);
                    to.value.set(
                            switch (chosen) {
                                case SIZE -> 2 * model.getValue().defaultSize();
                                case READOUT -> 5;
                                case FLOOR -> 0.3;
                                case COUPLING, HYDROGEN, FILES ->
                                    2 * Math.max(1, coupling.getValue().defaultValue());
                            });
                },
                axis.valueProperty(),
                model.valueProperty());
    }

    public void show() {
        fault.setVisible(false);
        dialog.show();
    }

    /** With methods that noise affects differently, as far as they are quick on the open Hamiltonian. */
    public void showForReadout() {
        if (axis.getValue() != Axis.READOUT) {
            axis.setValue(Axis.READOUT);
            List<String> usual = study.hamiltonian().terms().size() <= Variant.QUICK_SEARCH_TERMS
                    ? List.of("lbcs", "ldf", "si", "dd", "search", "split")
                    : List.of("lbcs", "ldf", "si", "dd");
            methods.forEach((method, box) -> box.setSelected(usual.contains(method.id())));
        }
        show();
    }

    private void start() {
        try {
            sweep().ifPresent(sweep -> {
                dialog.close();
                sweeping.start(sweep);
            });
        } catch (InputException e) {
            fault.setText(WindowRemedies.text(e));
            fault.setVisible(true);
        }
    }

    private Optional<Sweep> sweep() {
        List<Method> chosen = methods.keySet().stream()
                .filter(method -> Objects.requireNonNull(methods.get(method)).isSelected())
                .toList();
        if (chosen.isEmpty()) {
            throw new InputException("Choose at least one method.");
        }
        if (chosen.size() > Sweep.MOST_METHODS) {
            throw new InputException(
                    "Choose at most " + Sweep.MOST_METHODS + " methods, so that their lines can be told apart.");
        }
        Settings own = study.settings();
        // Bits, amplitudes and a layout belong to the open Hamiltonian alone.
        Settings settings = (own.state().isSpeltOut() ? own.with(StateChoice.GROUND) : own)
                .guessing(null)
                .with(own.device().evened());
        Model family = model.getValue();
        Sweep.Chain chain = Sweep.Chain.usual(family, size.intValue());
        ElectronSector sector = study.hamiltonian().sector();
        Encoding encoding = sector == null ? Encoding.JW : sector.encoding();
        return switch (axis.getValue()) {
            case SIZE -> Optional.of(Sweep.ofSize(chain, from.intValue(), to.intValue(), settings, chosen));
            case COUPLING ->
                Optional.of(Sweep.ofCoupling(
                        chain,
                        family.couplings().indexOf(coupling.getValue()),
                        from.value.get(),
                        to.value.get(),
                        settings,
                        chosen));
            case READOUT ->
                Optional.of(Sweep.ofReadout(
                        study.document().title(),
                        study.document().reading(),
                        from.value.get(),
                        to.value.get(),
                        own,
                        chosen));
            case FLOOR ->
                Optional.of(Sweep.ofFloor(
                        study.document().title(),
                        study.document().reading(),
                        from.value.get(),
                        to.value.get(),
                        own,
                        chosen));
            case HYDROGEN -> Optional.of(Sweep.ofStretchedHydrogen(encoding, settings, chosen));
            case FILES ->
                Optional.of(prompts.filesToOpen("Choose the files of a series"))
                        .filter(files -> !files.isEmpty())
                        .map(files -> Sweep.ofFiles(files, encoding, settings, chosen));
        };
    }
}
