package org.pauliscope.format.internal.circuits;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.format.JsonText;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.ScheduleFormat;
import org.pauliscope.pauli.PauliString;

/** A schedule as JSON. */
public final class ScheduleJson {
    private ScheduleJson() {}

    public static String text(
            Schedule schedule, QubitOrder order, @Nullable Function<PauliString, Map<String, Double>> coefficients) {
        ObjectNode root = JsonText.object()
                .put("qubitOrder", ScheduleFormat.describe(order))
                .put("bitOrder", "digit k of a bit string belongs to letter k of its basis")
                .put("shots", schedule.shots());
        ArrayNode circuits = root.putArray("circuits");
        schedule.shotsByBasis().forEach((basis, shots) -> {
            ObjectNode circuit =
                    circuits.addObject().put("basis", basis.toString()).put("shots", shots);
            if (coefficients != null) {
                ObjectNode parts = circuit.putObject("coefficients");
                coefficients.apply(basis).forEach(parts::put);
            }
        });
        return JsonText.of(root, 2);
    }
}
