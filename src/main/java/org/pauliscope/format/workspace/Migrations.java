package org.pauliscope.format.workspace;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.pauliscope.format.HamiltonianReader;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.task.InputException;

/** Rewrites the JSON of an earlier format version as the current one. A damaged part is left for the reader to name. */
final class Migrations {
    private Migrations() {}

    static void fromVersion1(ObjectNode root) {
        if (root.get("hamiltonian") instanceof ObjectNode hamiltonian) {
            readingFromVersion1(hamiltonian);
        }
    }

    private static void readingFromVersion1(ObjectNode hamiltonian) {
        hamiltonian.put("orderGuessed", hamiltonian.path("format").asText().equals("Qiskit opflow"));
        if (hamiltonian.get("sector") instanceof ObjectNode sector) {
            sector.put("interleaved", false);
        }
        if (hamiltonian.path("integrals").isTextual()) {
            // Version 1 took all integrals for eightfold. Its terms are kept, but not in silence.
            hamiltonian
                    .putObject("integralOptions")
                    .put("symmetry", 8)
                    .put("frozen", 0)
                    .put("orbitals", IntegralOptions.ALL);
            if (!areEightfold(hamiltonian.path("integrals").asText())
                    && hamiltonian.get("warnings") instanceof ArrayNode warnings) {
                warnings.add(
                        "These terms were saved by a release that read all integrals as eightfold, and this file's may be fourfold. Open the FCIDUMP again, or pass --integral-symmetry 4.");
            }
        }
    }

    private static boolean areEightfold(String integrals) {
        try {
            return HamiltonianReader.read(integrals, ReadOptions.DEFAULT)
                            .integralOptions()
                            .symmetry()
                    == 8;
        } catch (InputException e) {
            return false;
        }
    }
}
