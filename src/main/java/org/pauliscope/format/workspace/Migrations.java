package org.pauliscope.format.workspace;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.pauliscope.bench.Bench;
import org.pauliscope.format.HamiltonianReader;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.task.InputException;

/** Rewrites the JSON of an earlier format version as the next one. A damaged part is left for the reader to name. */
final class Migrations {
    private Migrations() {}

    static void fromVersion1(ObjectNode root) {
        if (root.get("hamiltonian") instanceof ObjectNode hamiltonian) {
            readingFromVersion1(hamiltonian);
        }
        root.putArray("hamiltonians").add(root.remove("hamiltonian"));
        JsonNode settings = root.path("settings");
        root.putObject("scoring")
                .put("hamiltonian", 0)
                .put("state", settings.path("state").textValue())
                .put("estimator", settings.path("estimator").textValue());
        // The one diagram becomes the one variant. Whether it was edited shows once its method's own is built.
        ObjectNode variant = root.put("active", 0)
                .put("beside", Bench.NONE)
                .putArray("variants")
                .addObject();
        variant.put("id", 0)
                .put("hamiltonian", 0)
                .put("name", "")
                .put("kept", false)
                .put("stopped", false)
                .put("tunedOn", "");
        variant.set("settings", root.remove("settings"));
        variant.set("original", root.remove("searchResult"));
        variant.set("diagram", root.remove("diagram"));
    }

    /** Every value was for a perfect device. There was no experiment, which needs no key. */
    static void fromVersion2(ObjectNode root) {
        if (root.get("scoring") instanceof ObjectNode scoring) {
            scoring.putObject("device").put("readout", 0).put("mixing", 0).putArray("layout");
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
