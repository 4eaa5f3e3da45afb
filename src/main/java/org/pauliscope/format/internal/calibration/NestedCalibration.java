package org.pauliscope.format.internal.calibration;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.calibration.QubitRates.Kind;

/** Finds readout errors wherever they are nested. A qubit is named by its key, or by its place in a list of qubits. */
final class NestedCalibration {
    private static final int NO_QUBIT = -1;
    private static final Set<String> QUBIT_LISTS = Set.of("qubits", "cals", "");

    private final QubitRates rates;

    private NestedCalibration(QubitRates rates) {
        this.rates = rates;
    }

    static void read(String text, QubitRates rates) {
        try {
            JsonNode root = JsonMapper.builder()
                    .enable(
                            JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
                            JsonReadFeature.ALLOW_SINGLE_QUOTES,
                            JsonReadFeature.ALLOW_TRAILING_COMMA)
                    .build()
                    .readTree(text);
            new NestedCalibration(rates).visit(root, "", NO_QUBIT);
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation();
            throw new FormatException("Its JSON breaks off or is malformed"
                    + (place == null ? "" : " at line " + place.getLineNr()) + ". " + CalibrationReader.SHAPE);
        }
    }

    private void visit(JsonNode node, String key, int qubit) {
        if (node.isArray()) {
            boolean ofQubits = qubit == NO_QUBIT && QUBIT_LISTS.contains(key);
            for (int i = 0; i < node.size(); i++) {
                if (ofQubits && isMatrix(node.get(i))) {
                    matrix(node.get(i), i);
                } else {
                    visit(node.get(i), "item", ofQubits ? i : qubit);
                }
            }
        } else if (node.isObject()) {
            int own = QubitRates.qubitIn(node.path("qubit").asText()).orElse(qubit);
            figure(node.path("name").asText(), node.path("value"), own);
            figure(node.path("fidelityType").path("name").asText(), node.path("fidelity"), own);
            for (Map.Entry<String, JsonNode> entry : node.properties()) {
                figure(entry.getKey(), entry.getValue(), own);
                visit(
                        entry.getValue(),
                        entry.getKey(),
                        QubitRates.qubitIn(entry.getKey()).orElse(own));
            }
        }
    }

    private void figure(String name, JsonNode value, int qubit) {
        if (qubit != NO_QUBIT && value.isNumber() && !Double.isNaN(value.doubleValue())) {
            Kind.named(name).ifPresent(kind -> rates.put(qubit, kind, value.doubleValue()));
        }
    }

    private static boolean isMatrix(JsonNode node) {
        return node.size() == 2
                && IntStream.range(0, 4)
                        .allMatch(i -> node.path(i / 2).size() == 2
                                && node.path(i / 2).path(i % 2).isNumber());
    }

    /** mthree's matrices are [read][prepared], so their columns add up to 1. */
    private void matrix(JsonNode matrix, int qubit) {
        for (int prepared = 0; prepared < 2; prepared++) {
            if (Math.abs(matrix.get(0).get(prepared).doubleValue()
                            + matrix.get(1).get(prepared).doubleValue()
                            - 1)
                    > 1e-4) {
                throw new FormatException(
                        "The columns of qubit " + qubit
                                + "'s matrix do not add up to 1. Its rows must be what is read, and its columns what is prepared.");
            }
        }
        rates.put(qubit, Kind.ZERO_AS_ONE, matrix.get(1).get(0).doubleValue());
        rates.put(qubit, Kind.ONE_AS_ZERO, matrix.get(0).get(1).doubleValue());
    }
}
