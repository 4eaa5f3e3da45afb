package org.pauliscope.format;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.pauliscope.experiment.Counts;
import org.pauliscope.format.internal.containers.FileFaults;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.InputException;

/** Measured counts as JSON: basis → bit string → count. A basis or an outcome that is given twice adds up. */
public final class CountsFile {
    private static final String SHAPE = "Counts look like {\"XZ\": {\"00\": 12, \"10\": 8}}.";
    private static final long MAX_SHOTS = 1_000_000_000_000_000L;

    /** Python prints a dictionary with single quotes. */
    private static final JsonFactory JSON =
            JsonFactory.builder().enable(JsonReadFeature.ALLOW_SINGLE_QUOTES).build();

    private final JsonParser parser;
    private long shots;

    private CountsFile(JsonParser parser) {
        this.parser = parser;
    }

    public static Counts read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return parse(in);
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + FileFaults.describe(e, "no such file") + ".", e);
        }
    }

    public static Counts read(String text) {
        try {
            return parse(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw new InputException("The counts are not text. " + SHAPE, e);
        }
    }

    /** One basis to a line. */
    public static String text(Counts counts) {
        return counts.byBasis().entrySet().stream()
                .map(circuit -> circuit.getValue().entrySet().stream()
                        .map(outcome -> "\"" + outcome.getKey() + "\": " + outcome.getValue())
                        .collect(Collectors.joining(", ", "  \"" + circuit.getKey() + "\": {", "}")))
                .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
    }

    private static Counts parse(InputStream in) throws IOException {
        try (JsonParser parser = JSON.createParser(in)) {
            return new CountsFile(parser).counts();
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation();
            String where = place == null ? "" : " at line " + place.getLineNr() + ", column " + place.getColumnNr();
            throw new InputException("The counts are not valid JSON" + where + ". " + SHAPE, e);
        }
    }

    private Counts counts() throws IOException {
        if (parser.nextToken() != JsonToken.START_OBJECT) {
            throw fault("there is no JSON object. " + SHAPE);
        }
        Map<PauliString, Map<String, Long>> byBasis = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String basis = parser.currentName();
            if (!basis.matches("[IXYZ]+")) {
                throw fault("'" + basis + "' is not a basis of the letters X, Y and Z. " + SHAPE);
            }
            if (parser.nextToken() != JsonToken.START_OBJECT) {
                throw fault("the basis " + basis + " has no object of outcomes. " + SHAPE);
            }
            Map<String, Long> outcomes =
                    byBasis.computeIfAbsent(PauliString.parse(basis), unused -> new LinkedHashMap<>());
            while (parser.nextToken() == JsonToken.FIELD_NAME) {
                String outcome = parser.currentName();
                outcomes.merge(bits(outcome, basis.length()), count(outcome + " in the basis " + basis), Long::sum);
            }
        }
        if (parser.nextToken() != null) {
            throw fault("there is more text after the counts.");
        }
        return new Counts(byBasis);
    }

    /** Qiskit puts spaces between registers, and its raw results are hexadecimal. */
    private static String bits(String outcome, int qubits) {
        if (!outcome.matches("0x[0-9a-fA-F]+")) {
            return outcome.replace(" ", "");
        }
        String digits = new BigInteger(outcome.substring(2), 16).toString(2);
        return "0".repeat(Math.max(0, qubits - digits.length())) + digits;
    }

    private long count(String of) throws IOException {
        JsonToken token = parser.nextToken();
        if (token == null || !token.isNumeric()) {
            throw fault("the count of " + of + " is not a number.");
        }
        BigDecimal count = parser.getDecimalValue();
        if (count.signum() < 0 || count.stripTrailingZeros().scale() > 0) {
            throw fault("the count of " + of + " is " + parser.getText() + ", not a whole number of shots.");
        }
        if (count.compareTo(BigDecimal.valueOf(MAX_SHOTS - shots)) > 0) {
            throw fault("the counts add up to more than 10^15 shots.");
        }
        shots += count.longValue();
        return count.longValue();
    }

    private InputException fault(String cause) {
        return new InputException(
                "Counts, line " + Math.max(1, parser.currentTokenLocation().getLineNr()) + ": " + cause);
    }
}
