package org.pauliscope.format.internal.circuits;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.BiConsumer;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.ScheduleFormat;
import org.pauliscope.format.internal.text.JsonText;
import org.pauliscope.pauli.PauliString;

/** A schedule as JSON. */
public final class ScheduleJson {
    private ScheduleJson() {}

    /** {@code more} may add to each circuit's object. */
    public static String text(Schedule schedule, QubitOrder order, BiConsumer<PauliString, ObjectNode> more) {
        ObjectNode root = JsonText.object()
                .put("qubitOrder", ScheduleFormat.describe(order))
                .put("bitOrder", "digit k of a bit string belongs to letter k of its basis")
                .put("shots", schedule.shots());
        ArrayNode circuits = root.putArray("circuits");
        schedule.shotsByBasis()
                .forEach((basis, shots) -> more.accept(
                        basis,
                        circuits.addObject().put("basis", basis.toString()).put("shots", shots)));
        return JsonText.of(root, 2);
    }
}
