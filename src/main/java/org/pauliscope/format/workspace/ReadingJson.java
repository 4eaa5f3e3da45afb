package org.pauliscope.format.workspace;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;
import org.pauliscope.format.StatedElectrons;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;

/** The Hamiltonian in a workspace, with what was understood when it was first read. */
final class ReadingJson {
    private static final int MOST_QUBITS = 1_000_000;

    private ReadingJson() {}

    static void write(Reading reading, ObjectNode into) {
        Hamiltonian hamiltonian = reading.hamiltonian();
        into.put("format", reading.format())
                .put("qubitOrder", Field.nameOf(reading.order()))
                .put("orderGuessed", reading.orderGuessed())
                .put("qubits", hamiltonian.qubits())
                .put("constant", hamiltonian.constant());
        NotesJson.write(reading.notes(), "warnings", into);
        ArrayNode terms = into.putArray("terms");
        hamiltonian
                .terms()
                .forEach(term -> terms.addArray().add(term.string().toString()).add(term.coefficient()));
        StatedElectrons stated = reading.statedElectrons();
        if (!stated.equals(StatedElectrons.NONE)) {
            into.putObject("statedElectrons")
                    .put("count", stated.count())
                    .put("encoding", stated.encoding() == null ? null : Field.nameOf(stated.encoding()));
        }
        ElectronSector sector = hamiltonian.sector();
        if (sector != null && sector.spinless()) {
            into.putObject("electrons")
                    .put("encoding", Field.nameOf(sector.encoding()))
                    .put("count", sector.up())
                    .put("mirrored", sector.mirrored());
        } else if (sector != null) {
            into.putObject("sector")
                    .put("encoding", Field.nameOf(sector.encoding()))
                    .put("up", sector.up())
                    .put("down", sector.down())
                    .put("mirrored", sector.mirrored())
                    .put("interleaved", sector.interleaved());
        }
        if (reading.integrals() != null) {
            IntegralOptions options = reading.integralOptions();
            into.put("integrals", reading.integrals())
                    .putObject("integralOptions")
                    .put("symmetry", options.symmetry())
                    .put("frozen", options.frozen())
                    .put("orbitals", options.orbitals());
        }
    }

    static Reading read(Field field) {
        int qubits = field.get("qubits").integer();
        field.get("qubits").require(qubits >= 1 && qubits <= MOST_QUBITS, "between 1 and " + MOST_QUBITS);
        List<Term> terms = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Field entry : field.get("terms").items()) {
            String label = entry.item(0).text();
            entry.item(0)
                    .require(
                            label.length() == qubits && label.matches("[IXYZ]*"),
                            qubits + " letters from I, X, Y and Z");
            Term term = Term.of(label, entry.item(1).number());
            entry.require(
                    seen.add(label) && term.coefficient() != 0 && term.string().weight() > 0,
                    "a term that is not repeated, zero or the identity");
            terms.add(term);
        }
        Field sector = field.get("sector");
        sector.require(!sector.isPresent() || qubits % 2 == 0, "on an even number of qubits");
        ElectronSector electrons = !sector.isPresent()
                ? null
                : new ElectronSector(
                        sector.get("encoding").choice(Encoding.class),
                        qubits / 2,
                        sector.get("up").integer(),
                        sector.get("down").integer(),
                        sector.get("mirrored").flag(),
                        sector.get("interleaved").flag());
        Field options = field.get("integralOptions");
        Hamiltonian hamiltonian = new Hamiltonian(qubits, field.get("constant").number(), terms, electrons);
        return new Reading(
                electrons == null && field.get("electrons").isPresent()
                        ? withTotal(hamiltonian, field.get("electrons"))
                        : hamiltonian,
                field.get("format").text(),
                field.get("qubitOrder").choice(QubitOrder.class),
                NotesJson.read("warnings", field),
                field.get("integrals").isPresent() ? field.get("integrals").text() : null,
                field.get("orderGuessed").flag(),
                !options.isPresent() || electrons == null
                        ? IntegralOptions.DEFAULT
                        : new IntegralOptions(
                                options.get("symmetry").integer(),
                                electrons.interleaved(),
                                options.get("frozen").integer(),
                                options.get("orbitals").integer()),
                stated(field.get("statedElectrons")));
    }

    private static Hamiltonian withTotal(Hamiltonian hamiltonian, Field total) {
        int modes = ActiveLetters.of(hamiltonian).count();
        int count = total.get("count").integer();
        total.get("count").require(count >= 0 && count <= modes, "between 0 and " + modes);
        return hamiltonian.inSector(ElectronSector.ofTotal(
                total.get("encoding").choice(Encoding.class),
                modes,
                count,
                total.get("mirrored").flag()));
    }

    private static StatedElectrons stated(Field field) {
        return !field.isPresent()
                ? StatedElectrons.NONE
                : new StatedElectrons(
                        field.get("count").integer(),
                        field.get("encoding").isPresent()
                                ? field.get("encoding").choice(Encoding.class)
                                : null);
    }
}
