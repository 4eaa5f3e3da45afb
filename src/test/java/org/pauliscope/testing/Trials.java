package org.pauliscope.testing;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.pauliscope.format.HamiltonianReader;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.model.Model;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;

/** Inputs on which a guess is more or less to be trusted. */
public final class Trials {
    private Trials() {}

    /** Those on which the constants of trust were chosen. */
    public static Map<String, Hamiltonian> chosenOn() {
        Map<String, Hamiltonian> inputs = new LinkedHashMap<>();
        inputs.put("Heisenberg, 12 spins", Model.HEISENBERG.build(12, false));
        inputs.put("Ferromagnetic XXZ, 10 spins, Jz = −0.9", Model.HEISENBERG.build(10, false, -1, -1, -0.9, 0));
        inputs.put("Ising, 10 spins, h = 3", Model.ISING.build(10, false, 1, 3));
        inputs.put("Hubbard, 5 sites, U = 4", Model.HUBBARD.build(5, false));
        inputs.put("Hubbard as spins, 6 sites, U = 1", hubbardAsSpins(6, 1));
        inputs.put("Hubbard as spins, 6 sites, U = 4", hubbardAsSpins(6, 4));
        inputs.put("H₂ at 3 Å, any electrons", anyElectrons(molecule("h2-stretched/h2-3.00", Encoding.JW, 0)));
        inputs.put("H₄ at 2 Å", molecule("trials/h4-stretched", Encoding.JW, 0));
        inputs.put("H₄ at 2 Å, any electrons", anyElectrons(molecule("trials/h4-stretched", Encoding.JW, 0)));
        inputs.put("N₂ at 1.098 Å, two orbitals frozen", molecule("trials/n2", Encoding.JW, 2));
        inputs.put("LiH at 3 Å", molecule("trials/lih-stretched", Encoding.JW, 0));
        return inputs;
    }

    public static Map<String, Hamiltonian> heldOut() {
        Map<String, Hamiltonian> inputs = new LinkedHashMap<>();
        inputs.put("H₄ at 1 Å", molecule("trials/h4", Encoding.JW, 0));
        inputs.put("H₆ at 1 Å", molecule("trials/h6", Encoding.JW, 0));
        inputs.put("H₆ at 1 Å, Bravyi-Kitaev", molecule("trials/h6", Encoding.BK, 0));
        inputs.put("H₆ at 1.8 Å", molecule("trials/h6-stretched", Encoding.JW, 0));
        inputs.put(
                "H₆ at 1.8 Å, parity, any electrons",
                anyElectrons(molecule("trials/h6-stretched", Encoding.PARITY, 0)));
        inputs.put("H₂O at 1.8 Å", molecule("trials/h2o-stretched", Encoding.JW, 0));
        inputs.put("H₂O at 1.8 Å, any electrons", anyElectrons(molecule("trials/h2o-stretched", Encoding.JW, 0)));
        inputs.put("N₂ at 1.6 Å, two orbitals frozen", molecule("trials/n2-stretched", Encoding.JW, 2));
        inputs.put("Heisenberg ring, 14 spins, Jz = 0.5", Model.HEISENBERG.build(14, true, 1, 1, 0.5, 0));
        inputs.put("Heisenberg, 11 spins, h = 1", Model.HEISENBERG.build(11, false, 1, 1, 1, 1));
        inputs.put("Ising ring, 14 spins, h = 1.5", Model.ISING.build(14, true, 1, 1.5));
        inputs.put("Hubbard ring, 6 sites, U = 8", Model.HUBBARD.build(6, true, 1, 8));
        inputs.put("Hubbard, 7 sites, U = 2", Model.HUBBARD.build(7, false, 1, 2));
        return inputs;
    }

    private static Hamiltonian molecule(String name, Encoding encoding, int frozen) {
        return HamiltonianReader.read(
                        Path.of("samples", name + ".fcidump"),
                        new ReadOptions(
                                encoding, null, false, new IntegralOptions(0, false, frozen, IntegralOptions.ALL)))
                .hamiltonian();
    }

    /** As a file of Pauli strings gives it, which states no electron number. */
    private static Hamiltonian anyElectrons(Hamiltonian molecule) {
        return Hamiltonian.sumOf(molecule.qubits(), molecule.terms());
    }

    /** (U/4) Σ ZᵢZᵢ₊ₙ − ½ Σ (XX + YY), whose lowest bit string is highly degenerate. */
    public static Hamiltonian hubbardAsSpins(int sites, double repulsion) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 2 * sites; i++) {
            text.append(i < sites ? repulsion / 4 + " Z" + i + " Z" + (i + sites) + "\n" : "");
            text.append(
                    (i + 1) % sites == 0 ? "" : "-0.5 X" + i + " X" + (i + 1) + "\n-0.5 Y" + i + " Y" + (i + 1) + "\n");
        }
        return Examples.parse(text.toString());
    }
}
