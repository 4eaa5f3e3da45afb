package org.pauliscope.format.workspace;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.stream.IntStream;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.state.Amplitudes;

/** The user's state in a workspace. It may have millions of amplitudes, so they are binary, in Base64. */
final class AmplitudesJson {
    private static final int PIECE = 3 << 18;

    private AmplitudesJson() {}

    static void write(Amplitudes state, ObjectNode into) {
        int words = PauliString.wordsFor(state.qubits());
        ByteBuffer data = ByteBuffer.allocate(state.size() * Long.BYTES * (words + 2));
        for (int i = 0; i < state.size(); i++) {
            for (int w = 0; w < words; w++) {
                data.putLong(state.word(i, w));
            }
            data.putDouble(state.real(i)).putDouble(state.imaginary(i));
        }
        NotesJson.write(state.notes(), "notes", into.put("name", state.name()));
        // In pieces, since JSON readers limit the length of a string.
        ArrayNode pieces = into.putArray("data");
        for (int at = 0; at < data.limit(); at += PIECE) {
            pieces.add(Base64.getEncoder()
                    .encodeToString(Arrays.copyOfRange(data.array(), at, Math.min(data.limit(), at + PIECE))));
        }
    }

    static Amplitudes read(Field field, int qubits) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        field.get("data")
                .items()
                .forEach(piece -> bytes.writeBytes(Base64.getDecoder().decode(piece.text())));
        ByteBuffer data = ByteBuffer.wrap(bytes.toByteArray());
        int words = PauliString.wordsFor(qubits);
        int size = data.limit() / (Long.BYTES * (words + 2));
        long[] states = new long[size * words];
        double[] parts = new double[2 * size];
        for (int i = 0; i < size; i++) {
            for (int w = 0; w < words; w++) {
                states[i * words + w] = data.getLong();
            }
            parts[2 * i] = data.getDouble();
            parts[2 * i + 1] = data.getDouble();
        }
        Amplitudes state =
                new Amplitudes(field.get("name").text(), qubits, states, parts, NotesJson.read("notes", field));
        field.get("data")
                .require(
                        !data.hasRemaining()
                                && Math.abs(Arrays.stream(parts)
                                                        .map(part -> part * part)
                                                        .sum()
                                                - 1)
                                        < 1e-9
                                && IntStream.range(0, size)
                                        .allMatch(i -> state.state(i).length() <= qubits),
                        "a normalised state on " + qubits + " qubits");
        return state;
    }
}
