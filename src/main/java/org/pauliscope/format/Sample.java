package org.pauliscope.format;

import java.util.List;
import org.pauliscope.format.internal.Bundled;
import org.pauliscope.model.Model;
import org.pauliscope.task.InputException;

/**
 * A Hamiltonian that ships with the program.
 *
 * @param teaches one line for the gallery
 */
public record Sample(String id, String title, String group, String teaches) {
    public Reading read(ReadOptions options) {
        Model model = Samples.modelOf(id);
        if (model != null) {
            Reading built = new Reading(
                    model.build(model.defaultSize(), false), model.title(), QubitOrder.LEFT, List.of(), null);
            return options.flipOrder() ? built.mirrored() : built;
        }
        return HamiltonianReader.read(
                Bundled.text("samples/" + id + (group.equals(Samples.MOLECULES) ? ".fcidump" : ".txt"))
                        .orElseThrow(() -> new InputException("There is no sample named " + id + ".")),
                options);
    }
}
