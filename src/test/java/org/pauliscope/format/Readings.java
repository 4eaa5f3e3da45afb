package org.pauliscope.format;

import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;
import org.pauliscope.state.StateChoice;
import org.pauliscope.testing.Examples;

/** Short ways to read a text and to spell out the result. */
final class Readings {
    private Readings() {}

    static Reading read(String text) {
        return HamiltonianReader.read(text, ReadOptions.DEFAULT);
    }

    static FormatException refusal(String text) {
        FormatException refusal = catchThrowableOfType(FormatException.class, () -> read(text));
        assertNotNull(refusal, () -> text + " was read as " + spelt(read(text)));
        return refusal;
    }

    /** The constant if there is one, then the terms in order: "1.5, 0.5 XZ, -2.0 ZI". */
    static String spelt(Reading reading) {
        StringJoiner text = new StringJoiner(", ");
        if (reading.hamiltonian().constant() != 0) {
            text.add(Double.toString(reading.hamiltonian().constant()));
        }
        for (Term term : reading.hamiltonian().terms()) {
            text.add(term.coefficient() + " " + term.string());
        }
        return text.toString();
    }

    static double energy(Hamiltonian hamiltonian, String state) {
        return Examples.variance(hamiltonian, StateChoice.parse(state), Estimator.WEIGHTED)
                .table()
                .energy();
    }

    /** The cases in a text, each under a line "== heading". */
    static List<Case> cases(String resource) {
        try (InputStream in = Readings.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .transform(text -> Arrays.stream(text.split("(?m)^== ", -1)))
                    .skip(1)
                    .map(part -> new Case(
                            List.of(part.substring(0, part.indexOf('\n')).split(" \\| ", -1)),
                            part.substring(part.indexOf('\n') + 1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    record Case(List<String> heading, String text) {
        @Override
        public String toString() {
            return text.strip().replace('\n', '¶');
        }
    }
}
