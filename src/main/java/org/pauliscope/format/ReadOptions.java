package org.pauliscope.format;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.pauli.Encoding;

/**
 * The choices that a file leaves to its reader.
 *
 * @param encoding how molecular integrals are mapped to qubits
 * @param key the entry to read from a file that holds several
 * @param flipOrder whether to mirror the labels
 * @param formats settle an input that could mean two things, by the names that its warning or its refusal gives
 */
public record ReadOptions(
        Encoding encoding, @Nullable String key, boolean flipOrder, IntegralOptions integrals, List<String> formats) {
    public static final ReadOptions DEFAULT = new ReadOptions(Encoding.JW, null, false);

    public ReadOptions {
        formats = List.copyOf(formats);
    }

    public ReadOptions(Encoding encoding, @Nullable String key, boolean flipOrder) {
        this(encoding, key, flipOrder, IntegralOptions.DEFAULT);
    }

    public ReadOptions(Encoding encoding, @Nullable String key, boolean flipOrder, IntegralOptions integrals) {
        this(encoding, key, flipOrder, integrals, List.of());
    }

    /** The same choices, with one more format, such as "matrix", to settle an input that could mean two things. */
    public ReadOptions withFormat(String name) {
        return new ReadOptions(
                encoding,
                key,
                flipOrder,
                integrals,
                Stream.concat(formats.stream(), Stream.of(name)).toList());
    }
}
