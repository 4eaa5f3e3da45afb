package org.pauliscope.format.internal.circuits;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Circuit;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.format.JsonText;
import org.pauliscope.format.ScheduleFormat;
import org.pauliscope.format.internal.text.StatedOrder;
import org.pauliscope.pauli.PauliString;

/** A schedule as JSON. */
public final class ScheduleJson {
    private ScheduleJson() {}

    public static ObjectNode tree(
            Circuits all, QubitMeaning meaning, @Nullable Function<PauliString, Map<String, Double>> coefficients) {
        ObjectNode root = JsonText.object()
                .put("qubitOrder", ScheduleFormat.describe(meaning.order()))
                .put("bitOrder", StatedOrder.LIKE_THE_BASIS)
                .put("shots", all.shots());
        if (!meaning.encoding().isEmpty()) {
            root.put("encoding", meaning.encoding());
        }
        if (all.block() > 0) {
            root.put("block", all.block());
        }
        ArrayNode circuits = root.putArray("circuits");
        Map<Circuit, Long> total =
                all.distinct().stream().collect(Collectors.toMap(Circuits.Row::circuit, Circuits.Row::shots));
        // The blocks of one basis are alike, and share one node.
        Map<Circuits.Row, ObjectNode> nodes = new HashMap<>();
        for (Circuits.Row row : all.rows()) {
            circuits.add(nodes.computeIfAbsent(row, unused -> {
                ObjectNode circuit =
                        root.objectNode().put("basis", row.circuit().toString()).put("shots", row.shots());
                PauliString basis = row.circuit().basis();
                if (coefficients != null && basis != null) {
                    // The rows of one basis share its fragment, so that a term's parts add up to its α over all rows.
                    double share = row.shots() / (double) Objects.requireNonNull(total.get(row.circuit()));
                    ObjectNode parts = circuit.putObject("coefficients");
                    coefficients.apply(basis).forEach((label, part) -> parts.put(label, share * part));
                }
                return circuit;
            }));
        }
        return root;
    }
}
