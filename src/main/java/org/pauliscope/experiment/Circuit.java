package org.pauliscope.experiment;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.pauli.PauliString;

/**
 * What one row of a schedule runs: the state measured in a basis, or else every qubit prepared as 0 or as 1 and read at
 * once, which measures the readout errors.
 */
@API(status = INTERNAL)
public record Circuit(@Nullable PauliString basis, boolean preparesOnes) {
    public static final Circuit ZEROS = new Circuit(null, false);
    public static final Circuit ONES = new Circuit(null, true);
    public static final List<Circuit> CALIBRATING = List.of(ZEROS, ONES);

    /** The names that {@link #parse} reads, as a regular expression. */
    public static final String NAME = "[IXYZ]++|[ixyz]++|(?i:prepared[-_][01])";

    public static Circuit of(PauliString basis) {
        return new Circuit(basis, false);
    }

    public static Circuit parse(String name) {
        return name.endsWith("0")
                ? ZEROS
                : name.endsWith("1") ? ONES : of(PauliString.parse(name.toUpperCase(Locale.ROOT)));
    }

    @Override
    public String toString() {
        return basis != null ? basis.toString() : preparesOnes ? "prepared-1" : "prepared-0";
    }
}
