package org.pauliscope.construction;

import java.util.List;
import org.pauliscope.construction.Step.Change;
import org.pauliscope.diagram.Diagram;

/** A cursor that applies or undoes a construction's recorded steps. For one thread at a time. */
public final class Replay {
    private final List<Step> steps;
    private final VertexTable table;
    private int applied;

    public Replay(Construction construction) {
        steps = construction.steps();
        table = new VertexTable(construction.after(Stage.FINAL).qubits());
    }

    /** The diagram after this step. Costs the steps in between and one pass over the vertices. */
    public Diagram after(int step) {
        while (applied <= step) {
            steps.get(applied++).changes().forEach(change -> table.set(change.id(), change.after()));
        }
        while (applied > step + 1) {
            List<Change> changes = steps.get(--applied).changes();
            for (int i = changes.size() - 1; i >= 0; i--) {
                table.set(changes.get(i).id(), changes.get(i).before());
            }
        }
        return table.toDiagram();
    }
}
