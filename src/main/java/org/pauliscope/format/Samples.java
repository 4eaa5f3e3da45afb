package org.pauliscope.format;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pauliscope.model.Model;
import org.pauliscope.task.InputException;

/** The samples gallery. */
public final class Samples {
    static final String PAPER = "From the paper";
    static final String MOLECULES = "Molecules";
    static final String MODELS = "Models";

    private static final List<Sample> ALL = List.of(
            new Sample(
                    "h2-jw",
                    "H₂, Jordan-Wigner",
                    PAPER,
                    "The paper's running example: 14 terms need only five measurement bases."),
            new Sample(
                    "h2-bk", "H₂, Bravyi-Kitaev", PAPER, "The same molecule in another encoding: two paths cover it."),
            new Sample(
                    "identity-rules",
                    "Identity rules",
                    PAPER,
                    "Five terms, left unreduced so that all three rules for identity edges fire."),
            new Sample(
                    "xx-zz",
                    "X…X + Z…Z",
                    PAPER,
                    "Two paths are enough, where choosing each qubit's basis alone costs exponentially many shots."),
            new Sample(
                    "h2",
                    "H₂, STO-3G",
                    MOLECULES,
                    "Four qubits from integrals: switch the encoding and watch the diagram change."),
            new Sample("h2-631g", "H₂, 6-31G", MOLECULES, "A larger basis set doubles the qubits and gives 184 terms."),
            new Sample(
                    "lih", "LiH", MOLECULES, "Twelve qubits, where shared vertices begin to keep the diagram small."),
            new Sample("beh2", "BeH₂", MOLECULES, "A linear molecule: its symmetry keeps 14 qubits to 665 terms."),
            new Sample(
                    "h2o", "H₂O", MOLECULES, "The largest molecule in the paper's tables: 1,085 terms on 14 qubits."),
            new Sample("nh3", "NH₃", MOLECULES, "Sixteen qubits and over 2,000 terms, to see how each method scales."),
            new Sample(
                    "heh-cation",
                    "HeH⁺",
                    MOLECULES,
                    "An ion: its ground state has two electrons, although three would lie lower."),
            new Sample(
                    "h3",
                    "H₃",
                    MOLECULES,
                    "A radical from unrestricted integrals, with one more spin-up electron than spin-down."),
            new Sample(
                    "ising", "Transverse-field Ising", MODELS, "All X and all Z: two bases measure the whole chain."),
            new Sample(
                    "heisenberg",
                    "Heisenberg chain",
                    MODELS,
                    "Three bases suffice, because neighbours need the same letter."),
            new Sample(
                    "hubbard",
                    "Fermi-Hubbard",
                    MODELS,
                    "Hopping needs X and Y, repulsion needs Z: three sites at half filling."),
            new Sample(
                    "star-bell",
                    "Star-graph Bell",
                    MODELS,
                    "One string across all qubits beside many short ones, as in a Bell test."));

    private Samples() {}

    public static List<Sample> all() {
        return ALL;
    }

    /** The model that a sample is built from, or nothing when it is a file. */
    static @Nullable Model modelOf(String id) {
        return switch (id) {
            case "ising" -> Model.ISING;
            case "heisenberg" -> Model.HEISENBERG;
            case "hubbard" -> Model.HUBBARD;
            case "star-bell" -> Model.STAR_BELL;
            default -> null;
        };
    }

    /** The sample with this id, or an {@link InputException} that lists the ids. */
    public static Sample byId(String id) {
        for (Sample sample : ALL) {
            if (sample.id().equals(id)) {
                return sample;
            }
        }
        throw new InputException("There is no sample named " + id + ". The samples are "
                + ALL.stream().map(Sample::id).collect(Collectors.joining(", ")) + ".");
    }
}
