package org.pauliscope.method.search;

import org.pauliscope.pauli.PauliString;

/** A basis under consideration, with the strings it covers (terms first) and the probability or shots it has. */
final class Column {
    final byte[] letters;
    final PauliString basis;
    final int[] covered;
    double mass;

    Column(byte[] letters, int[] covered) {
        this.letters = letters;
        this.basis = spell(letters);
        this.covered = covered;
    }

    static PauliString spell(byte[] letters) {
        return PauliString.of(letters.length, k -> letters[k]);
    }

    double worth(double[] byString) {
        double sum = 0;
        for (int s : covered) {
            sum += byString[s];
        }
        return sum;
    }

    void spread(double amount, double[] byString) {
        for (int s : covered) {
            byString[s] += amount;
        }
    }
}
