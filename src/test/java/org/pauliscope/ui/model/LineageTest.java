package org.pauliscope.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.pauli.Pauli;

class LineageTest {
    @Test
    void ancestorsBeyondTheUndoHistoryAreLetGo() {
        Lineage lineage = new Lineage();
        List<Diagram> all = new ArrayList<>(List.of(Diagram.product(new double[][] {{0, 0.3, 0.3, 0.4}})));
        for (int step = 1; step <= 700; step++) {
            all.add(all.get(step - 1).withWeight(Diagram.edge(0, Pauli.Z), step / 1000.0));
            lineage.record(all.get(step - 1), all.get(step));
        }

        assertThat(lineage.trail(all.get(700))).containsExactlyElementsOf(all.subList(200, 701));
        assertThat(lineage.isParent(all.get(199), all.get(200))).isFalse();
    }
}
