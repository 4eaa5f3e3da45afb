package org.pauliscope.task;

import java.io.Serializable;
import java.util.List;

/**
 * What a user can do about a {@link Note}.
 *
 * @param values what the action needs to be carried out, as each action describes
 */
public record Remedy(Action action, List<String> values) implements Serializable {
    /** What there is to do. Later releases may add actions. */
    public enum Action {
        /** Name one of the input's operators. In an error, the values are their keys. */
        CHOOSE_OPERATOR,
        /** Say which symmetry the integrals have. The value is 4 or 8, or absent if either may be right. */
        CHOOSE_SYMMETRY,
        /** Choose another active space. A value is the fewest orbitals that would do. */
        CHOOSE_ORBITALS,
        /** Map the integrals again. The value is "interleaved" or "blocks". */
        CHOOSE_SPIN_ORDER,
        /** Name the encoding in which the electrons are counted. */
        CHOOSE_ENCODING,
        /** Fix the number of electrons. The values are that number and the encoding. */
        GIVE_ELECTRONS,
        /** Say where qubit 0 is in the labels. */
        GIVE_QUBIT_ORDER,
        /** Read the amplitudes from their other end. A value names an order of spins to take as well. */
        REVERSE_STATE,
        /** Score on the guess of the ground state. */
        USE_GUESS,
        /** Give other readout errors. */
        CHANGE_READOUT,
        /** Give another mixing. */
        CHANGE_MIXING,
        /** Name the device's qubit for each of the Hamiltonian's. */
        GIVE_LAYOUT,
        /** Name one of the runs or registers in the results. In an error, the values are their keys. */
        CHOOSE_COUNTS,
        /** Say in which basis the counts were measured. */
        GIVE_BASIS,
        /** Give the schedule that a list of results follows. */
        GIVE_SCHEDULE,
        /** Say how many shots the probabilities stand for. */
        GIVE_SHOTS,
        /** Give counts from before any error mitigation, with the readout errors. */
        GIVE_RAW_COUNTS,
        /** Read the bit strings from their other end. A value names an order of spins to take as well. */
        REVERSE_BITS,
        /** Leave out the basis, which the results do not need. */
        OMIT_BASIS,
        /** Leave out the schedule, which the results do not need. */
        OMIT_SCHEDULE,
        /** Leave out the shots, which the results do not need. */
        OMIT_SHOTS,
        /** Do not reverse the bits, whose order the results state. */
        OMIT_BIT_REVERSAL,
        /** Name a dialect of OpenQASM, which also gives the files names that sort. */
        CHOOSE_DIALECT,
        /** Do not reverse the amplitudes, whose order their file states. */
        OMIT_STATE_REVERSAL,
        /** Do not colour the edges by a variance that is not there. */
        OMIT_COLOURING,

        /** Name the variant whose Hamiltonian the counts are for. */
        CHOOSE_VARIANT,
        /** Build a method's own diagram, in place of a workspace's. The value is the method. */
        BUILD_AFRESH,
        /** Tune the weights to the end. */
        TUNE,
        /** Say how to read an input that could mean two things. The values are the formats. In a warning, the first was taken. */
        CHOOSE_FORMAT,
        /** Leave out a format that does not apply. The value is its name. */
        OMIT_FORMAT
    }

    public Remedy {
        values = List.copyOf(values);
    }

    /** The first value, or an empty string. */
    public String value() {
        return values.isEmpty() ? "" : values.get(0);
    }
}
