package org.pauliscope.format;

import static org.pauliscope.testing.ResultForms.each;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pauliscope.device.Misreading;

/** One random calibration, and all the ways to write it. */
final class CalibrationForms {
    final Map<Integer, Misreading> rates = new TreeMap<>();
    private final Untidy untidy;
    private final List<Integer> shuffled = new ArrayList<>(List.of(0, 1, 2, 3, 4));

    CalibrationForms(Untidy untidy) {
        this.untidy = untidy;
        Random random = untidy.random();
        shuffled.forEach(qubit -> rates.put(
                qubit, new Misreading((1 + random.nextInt(40)) / 1000.0, (41 + random.nextInt(50)) / 1000.0)));
        Collections.shuffle(shuffled, random);
    }

    /** The form takes the qubit, its two errors, and then how often it reads a 0 and a 1 rightly. */
    private String filled(String form, int qubit) {
        Misreading errors = rates.get(qubit);
        return form.formatted(
                qubit, errors.zeroAsOne(), errors.oneAsZero(), 1 - errors.zeroAsOne(), 1 - errors.oneAsZero());
    }

    private String table(String header, String row) {
        return untidy.table(
                Stream.concat(Stream.of(header), shuffled.stream().map(qubit -> filled(row, qubit)))
                        .map(line -> List.of(line.split(",")))
                        .toList(),
                true);
    }

    private String nested(String around, boolean inOrder, String item) {
        return untidy.nested(
                around.formatted(each(inOrder ? List.copyOf(rates.keySet()) : shuffled, qubit -> filled(item, qubit)))
                        .replace('`', '"'));
    }

    Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        texts.put("own table", table("qubit,zero_read_as_one,one_read_as_zero", "%s,%s,%s"));
        texts.put("IBM's table", table("Qubit,Prob meas1 prep0,Prob meas0 prep1,T1 (us)", "Q%s,%s,%s,120.5"));
        texts.put(
                "IBM's properties",
                nested(
                        "{`qubits`: [%s]}",
                        true,
                        "[{`name`: `prob_meas1_prep0`, `unit`: ``, `value`: ~%2$s~}, {`name`: `prob_meas0_prep1`, `value`: ~%3$s~}]"));
        texts.put("mthree", nested("{`cals`: [%s]}", true, "[[~%4$s~, ~%3$s~], [~%2$s~, ~%5$s~]]"));
        texts.put(
                "records",
                nested("[%s]", false, "{`qubit`: ~%s~, `zero_read_as_one`: ~%s~, `one_read_as_zero`: ~%s~}"));
        texts.put(
                "records by id",
                nested("{`qubits`: [%s]}", false, "{`id`: ~%s~, `prob_meas1_prep0`: ~%s~, `prob_meas0_prep1`: ~%s~}"));
        texts.put(
                "Braket's provider",
                nested(
                        "{`provider`: {`properties`: {`one_qubit`: {%s}}}}",
                        false, "`%s`: {`readout_error_0_to_1`: ~%s~, `readout_error_1_to_0`: ~%s~}"));
        texts.put(
                "Braket's standard",
                nested(
                        "{`standardized`: {`readoutFidelity`: [{`fidelity`: 0.9}], `oneQubitProperties`: {%s}}}",
                        false,
                        "`%s`: {`oneQubitFidelity`: [{`fidelityType`: {`name`: `READOUT_ERROR_0_TO_1`}, `fidelity`: ~%s~}, {`fidelityType`: {`name`: `READOUT_ERROR_1_TO_0`}, `fidelity`: ~%s~}]}"));
        return texts;
    }
}
