package org.pauliscope.format;

import java.util.List;
import java.util.stream.Collectors;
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
                    "A small Hamiltonian that shows how identity edges are removed."),
            new Sample(
                    "xx-zz",
                    "X…X + Z…Z",
                    PAPER,
                    "Two paths are enough, where choosing each qubit's basis alone costs exponentially many shots."));

    private Samples() {}

    public static List<Sample> all() {
        return ALL;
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
