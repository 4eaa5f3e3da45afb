package org.pauliscope.format;

import org.jspecify.annotations.Nullable;
import org.pauliscope.pauli.Encoding;

/**
 * The choices that a file leaves to its reader.
 *
 * @param encoding how molecular integrals are mapped to qubits
 * @param key the entry to read from a file that holds several
 * @param flipOrder whether to mirror the labels
 */
public record ReadOptions(Encoding encoding, @Nullable String key, boolean flipOrder, IntegralOptions integrals) {
    public static final ReadOptions DEFAULT = new ReadOptions(Encoding.JW, null, false);

    public ReadOptions(Encoding encoding, @Nullable String key, boolean flipOrder) {
        this(encoding, key, flipOrder, IntegralOptions.DEFAULT);
    }
}
