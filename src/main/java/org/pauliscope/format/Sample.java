package org.pauliscope.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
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
        String name = "/org/pauliscope/samples/" + id + (group.equals(Samples.MOLECULES) ? ".fcidump" : ".txt");
        try (InputStream in = Sample.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new InputException("There is no sample named " + id + ".");
            }
            return HamiltonianReader.read(new String(in.readAllBytes(), StandardCharsets.UTF_8), options);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
