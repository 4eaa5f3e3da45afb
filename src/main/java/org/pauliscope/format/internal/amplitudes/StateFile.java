package org.pauliscope.format.internal.amplitudes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.containers.InputFile;
import org.pauliscope.format.internal.containers.NpyArray;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.task.Quotes;
import org.pauliscope.task.Remedy;
import org.pauliscope.task.TooLargeException;

/**
 * A state from a file, lined up with a Hamiltonian's labels.
 *
 * @param orderStated whether both the file and the Hamiltonian say where qubit 0 is, which leaves nothing to reverse
 */
public record StateFile(Amplitudes amplitudes, boolean orderStated) {
    /** Unless both state their order, the first digit of a bit string belongs to the first letter, or if {@code reversed} to the last. */
    public static StateFile read(Path file, Reading reading, boolean reversed, Progress progress) {
        String name = Quotes.printable(String.valueOf(file.getFileName()));
        InputFile.Content content;
        try {
            content = InputFile.contentOf(file, progress);
        } catch (FormatException | TooLargeException e) {
            throw e.in(name);
        }
        ActiveLetters letters = ActiveLetters.of(reading.hamiltonian());
        WrittenState written = new WrittenState(letters, progress);
        List<Note> notes = new ArrayList<>();
        try {
            QubitOrder order = QubitOrder.UNKNOWN;
            NpyArray array = content.array();
            if (array != null) {
                addArray(array, written);
            } else {
                order = StateText.read(content.text(), written, notes::add);
            }
            boolean stated = order != QubitOrder.UNKNOWN && !reading.isOrderInDoubt();
            if (order != QubitOrder.UNKNOWN && !stated) {
                notes.add(
                        Note.assumption(
                                "In the state " + order.description()
                                        + ", but the Hamiltonian does not state its order. It is taken to be the same, unless the state is reversed."));
            } else if (order == QubitOrder.UNKNOWN && !reversed && isIndexedByQiskit(reading)) {
                notes.add(Note.doubt(
                                "These labels have qubit 0 leftmost, and Qiskit's states have it rightmost. If the state is Qiskit's, it must be reversed.")
                        .with(Remedy.Action.REVERSE_STATE));
            }
            if (stated && reversed) {
                notes.add(Note.unused("Both " + name + " and the Hamiltonian say where qubit 0 is.")
                        .with(Remedy.Action.OMIT_STATE_REVERSAL));
            }
            Amplitudes state = written.normalised("state in " + name, notes);
            state = (stated ? order != reading.order() : reversed) ? state.mirrored() : state;
            return withIdleQubits(state, letters, stated);
        } catch (InputException e) {
            throw e.in(name);
        } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory().in(name);
        }
    }

    /** From plain values. Without {@code bits} the amplitudes are a whole vector. */
    public static StateFile of(
            List<String> bits,
            double[] real,
            double[] imaginary,
            Reading reading,
            boolean reversed,
            Progress progress) {
        ActiveLetters letters = ActiveLetters.of(reading.hamiltonian());
        WrittenState written = new WrittenState(letters, progress);
        if (bits.isEmpty()) {
            written.addVector(real.length, i -> real[i], i -> imaginary[i]);
        }
        for (int i = 0; i < bits.size(); i++) {
            written.add(bits.get(i), real[i], imaginary[i], FormatException::new);
        }
        Amplitudes state = written.normalised("given state", List.of());
        return withIdleQubits(reversed ? state.mirrored() : state, letters, false);
    }

    private static StateFile withIdleQubits(Amplitudes state, ActiveLetters letters, boolean orderStated) {
        return new StateFile(state.qubits() < letters.qubits() ? state.widened(letters) : state, orderStated);
    }

    private static boolean isIndexedByQiskit(Reading reading) {
        return reading.format().contains("Qiskit")
                && reading.order() == QubitOrder.LEFT
                && reading.hamiltonian().qubits() > 1;
    }

    private static void addArray(NpyArray array, WrittenState state) {
        int[] sides = Arrays.stream(array.shape()).filter(side -> side != 1).toArray();
        boolean tensor = Arrays.stream(sides).allMatch(side -> side == 2);
        if (sides.length == 2 && sides[1] == 2 && !array.isComplex() && !(tensor && state.takes(4))) {
            state.addVector(sides[0], i -> array.real(2 * i), i -> array.real(2 * i + 1));
        } else if (sides.length <= 1 || tensor) {
            state.addVector(array.size(), array::real, array::imaginary);
        } else {
            throw new FormatException("The array has the shape " + array.shapeText()
                    + ", but a state is a vector. If it is no density matrix, save state.reshape(-1).");
        }
    }
}
