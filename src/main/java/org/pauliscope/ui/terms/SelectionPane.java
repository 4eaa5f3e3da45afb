package org.pauliscope.ui.terms;

import java.util.Arrays;
import java.util.stream.Collectors;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.diagram.edit.Reshaping;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.NumberField;
import org.pauliscope.ui.common.PauliText;
import org.pauliscope.ui.model.Editor;
import org.pauliscope.ui.model.Playback;
import org.pauliscope.ui.model.Reshaper;
import org.pauliscope.ui.model.Selection;
import org.pauliscope.ui.model.Study;
import org.pauliscope.ui.model.Viewing;
import org.pauliscope.ui.model.Workbench;

/** Says what is selected, and edits a selected edge's weight, or a basis's share, by slider or by typing. */
final class SelectionPane extends VBox {
    final NumberField typed = NumberField.real("weight-field", "Weight", 0, 0, 1);

    private final Selection selection;
    private final Editor editor;
    private final Study study;
    private final Playback playback;
    private final Reshaper reshaper;
    private final Viewing viewing;
    private final Label title = Controls.styled(new Label(), "text-bold");
    private final Label details = Controls.identified(Controls.paragraph("", "text-muted"), "selection-details");
    private final Slider slider = Controls.styled(Controls.identified(new Slider(0, 1, 0), "weight-slider"), "small");
    private final HBox weightRow = Controls.row(slider, typed);
    private final PauliText spelled = new PauliText();
    private final Button clear;
    private final Button remove;
    private final Button split;
    private boolean following;
    private boolean pressed;

    SelectionPane(Workbench workbench) {
        selection = workbench.selection;
        editor = workbench.editor;
        study = workbench.study;
        playback = workbench.playback;
        reshaper = workbench.reshaper;
        viewing = workbench.display.viewing;

        getStyleClass().add("selection-pane");
        clear = Controls.iconButton("clear-selection", "Clear the selection", Feather.X, selection::clear);
        remove = Controls.iconButton(
                "remove-selection", "Remove it from the diagram", Feather.TRASH_2, reshaper::removeSelection);
        split = Controls.smallButton("split-selection", "Split", () -> reshaper.split(selection.vertex.get()));
        Controls.explained(
                split, "Gives each edge that leads here its own copy of this vertex, whose weights can then differ.");
        getChildren().addAll(Controls.row(title, Controls.spacer(), split, remove, clear), weightRow, details);
        slider.setAccessibleText("Weight");
        slider.setBlockIncrement(0.01);
        HBox.setHgrow(slider, Priority.ALWAYS);
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> pressed = true);
        slider.addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            pressed = false;
            editor.commit();
        });
        slider.valueProperty().addListener((property, old, now) -> {
            if (!following) {
                apply(now.doubleValue());
            }
        });
        typed.onEntered(this::apply);
        Controls.follow(
                this::update,
                selection.edge,
                selection.vertex,
                selection.string,
                selection.basis,
                viewing.map,
                playback.scene);
    }

    private void apply(double weight) {
        int edge = selection.adjustableEdge();
        PauliString basis = selection.basis.get();
        if (edge >= 0) {
            editor.preview(edge, weight);
        } else if (basis != null) {
            editor.previewShare(basis, weight);
        }
        if (!pressed) {
            editor.commit();
        }
    }

    private void update() {
        Diagram diagram = editor.diagram();
        int edge = selection.edge.get();
        int vertex = selection.vertex.get();
        PauliString string = selection.string.get();
        QubitNames names = study.names();
        boolean live = playback.isLive();
        Controls.setShown(remove, live && (edge >= 0 || reshaper.selectedPath().isPresent()));
        Controls.setShown(split, diagram != null && vertex >= 0 && Reshaping.isShared(diagram, vertex));
        title.setGraphic(null);
        PauliString basis = live && reshaper.selectedPath().isPresent() ? selection.basis.get() : null;
        Controls.setShown(
                weightRow, selection.adjustableEdge() >= 0 || (basis != null && editor.hasAdjustablePath(basis)));
        clear.setVisible(edge >= 0 || vertex >= 0 || string != null);
        if (diagram != null && edge >= 0) {
            showEdge(diagram, edge, names);
        } else if (diagram != null && basis != null) {
            title.setText("");
            spelled.setLabel(names.label(basis));
            title.setGraphic(spelled);
            details.setText(
                    "Its share of the shots. The other bases keep their ratio. The table lists the terms it measures.");
            showValue(Walks.probability(diagram, basis));
        } else if (diagram != null && string != null && string.length() == diagram.qubits()) {
            double zeta = Walks.zeta(diagram, string);
            title.setText("");
            spelled.setLabel(names.label(string));
            title.setGraphic(spelled);
            details.setText(
                    Walks.covers(diagram, string)
                            ? (live
                                            ? (viewing.map.get() ? "The lit rows" : "The lit paths")
                                                    + " cover it. Together they have"
                                            : "In the finished diagram, the paths that cover it have")
                                    + " the probability ζ = " + Numbers.brief(zeta) + "."
                            : "No path covers it, so it is never measured.");
        } else if (diagram != null && vertex >= 0) {
            boolean terminal = vertex == diagram.terminal();
            double reach = terminal
                    ? 1
                    : Arrays.stream(Walks.flow(diagram), 4 * vertex, 4 * vertex + 4)
                            .sum();
            title.setText(terminal ? "The terminal" : "Vertex at " + names.level(diagram.level(vertex)));
            details.setText(Numbers.percent(reach) + " of all shots pass here"
                    + (terminal ? "" : " and go on by " + edges(diagram, vertex, -1))
                    + ". The table lists the terms they can measure.");
        } else {
            title.setText("Nothing selected");
            details.setText(
                    viewing.map.get()
                            ? "Click a row for its terms, or pull it down to give it more shots. Click a term for the rows that cover it."
                            : live
                                    ? "Drag a labelled or selected edge sideways to change its weight. Click a term or a vertex for its paths; right-click to reshape."
                                    : "Click a term to see its paths. Weights are edited at the last step.");
        }
    }

    private void showEdge(Diagram diagram, int edge, QubitNames names) {
        int source = Diagram.source(edge);
        title.setText("Edge " + Diagram.letter(edge) + " on " + names.level(diagram.level(source)));
        details.setText((selection.adjustableEdge() < 0
                        ? "It is its vertex's only edge, so its weight is 1."
                        : "The rest goes to " + edges(diagram, source, edge) + ".")
                + " The table lists the terms it can measure.");
        showValue(diagram.weight(edge));
    }

    private void showValue(double value) {
        following = true;
        slider.setValue(value);
        typed.value.set(value);
        following = false;
    }

    private static String edges(Diagram diagram, int vertex, int except) {
        return Arrays.stream(diagram.edgesFrom(vertex))
                .filter(edge -> edge != except)
                .mapToObj(edge -> Numbers.weight(diagram.weight(edge)) + "\u00a0" + Diagram.letter(edge))
                .collect(Collectors.joining(" / "));
    }
}
