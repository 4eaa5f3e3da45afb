package org.pauliscope.ui.diagram;

import java.util.List;
import javafx.scene.control.MenuItem;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.edit.Reshaping;
import org.pauliscope.ui.common.MenuItems;
import org.pauliscope.ui.model.Editor;
import org.pauliscope.ui.model.Playback;
import org.pauliscope.ui.model.Reshaper;
import org.pauliscope.ui.model.Selection;

/** The changes of shape, as the diagram's keys and menus offer them. */
record ReshapeCommands(Reshaper reshaper, Selection selection, Editor editor, Playback playback, DiagramCanvas canvas) {

    void addBasis() {
        Diagram diagram = editor.diagram();
        if (diagram != null) {
            playback.seek(playback.lastStep());
            BasisDialog.show(
                    reshaper,
                    diagram.qubits(),
                    reshaper.selectedPath().isPresent() ? null : selection.string.get(),
                    canvas.getScene().getWindow());
        }
    }

    void remove() {
        playback.seek(playback.lastStep());
        reshaper.removeSelection();
    }

    void split() {
        reshaper.split(selection.vertex.get());
    }

    /** Proposes the selected vertex's next partner to the right or, with -1, to the left. */
    void chooseMergePartner(int direction) {
        int vertex = selection.vertex.get();
        Reshaper.Proposal proposal = reshaper.proposal.get();
        int partner = vertex < 0 ? -1 : canvas.vertexBeside(proposal == null ? vertex : proposal.onto(), direction);
        partner = partner == vertex && vertex >= 0 ? canvas.vertexBeside(vertex, direction) : partner;
        if (partner == vertex) {
            editor.refuse(
                    vertex < 0
                            ? "To merge two vertices, drag one onto the other, or select one first: V takes the selected edge's vertex."
                            : "This vertex is alone on its level, so there is none to merge it with.");
        } else {
            canvas.requestFocus();
            reshaper.propose(vertex, partner);
        }
    }

    /** Each names its key, which works while the diagram has the focus. */
    List<MenuItem> items() {
        Diagram diagram = editor.diagram();
        int vertex = selection.vertex.get();
        boolean edge = selection.edge.get() >= 0;
        return List.of(
                MenuItems.item("reshape-add", "Add a basis…  (A)", diagram != null, this::addBasis),
                MenuItems.item(
                        "reshape-remove",
                        (edge
                                        ? "Remove this edge"
                                        : reshaper.selectedPath().isPresent()
                                                ? "Remove the lit path"
                                                : "Remove an edge or a path")
                                + "  (Delete)",
                        edge || reshaper.selectedPath().isPresent(),
                        this::remove),
                MenuItems.item(
                        "reshape-merge",
                        "Merge this vertex with…  (M)",
                        vertex >= 0 && canvas.vertexBeside(vertex, 1) != vertex,
                        () -> chooseMergePartner(1)),
                MenuItems.item(
                        "reshape-split",
                        "Split this shared vertex  (S)",
                        diagram != null && vertex >= 0 && Reshaping.isShared(diagram, vertex),
                        this::split));
    }
}
