package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.text.Normalizer;
import java.util.Arrays;
import org.apiguardian.api.API;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.format.Reading;
import org.pauliscope.model.Model;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.sweep.Sweep;

/** The open Hamiltonian, with the name it goes by. */
public record Document(String title, Reading reading) {
    public static Document of(Model model, int size, boolean periodic, double... couplings) {
        Sweep.Chain chain = new Sweep.Chain(
                model, size, periodic, Arrays.stream(couplings).boxed().toList());
        return new Document(chain.title(), chain.reading());
    }

    public Hamiltonian hamiltonian() {
        return reading.hamiltonian();
    }

    public QubitNames names() {
        return QubitNames.of(reading);
    }

    /** The label of the term at this index, shortened if it is long. */
    public String termLabel(int term) {
        return names().label(hamiltonian().terms().get(term).string());
    }

    /** A few of these terms by name, and how many more there are. */
    public String termLabels(int[] terms) {
        StringBuilder text = new StringBuilder();
        int named = terms.length <= 4 ? terms.length : 3;
        for (int i = 0; i < named; i++) {
            text.append(i == 0 ? "" : i == terms.length - 1 ? " and " : ", ").append(termLabel(terms[i]));
        }
        return text + (named < terms.length ? " and " + (terms.length - named) + " more" : "");
    }

    /** The title, made fit to begin a file name. */
    @API(status = INTERNAL)
    public String fileStem() {
        String plain = Normalizer.normalize(title, Normalizer.Form.NFKD)
                .replaceFirst("\\.\\p{Alpha}\\w{1,9}$", "")
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        return plain.isEmpty() ? "hamiltonian" : plain.substring(0, Math.min(80, plain.length()));
    }
}
