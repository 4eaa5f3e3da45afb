package org.pauliscope.format.internal.amplitudes;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.containers.TextDecoder;

/** Reads numpy's .npy format. Only plain numbers are read, so nothing is ever unpickled. */
final class NpyVector {
    private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>|=]?)([A-Za-z])(\\d{0,2})'");
    private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(([\\d\\s,L]*)\\)");
    private static final Set<String> NUMBERS = Set.of("f4", "f8", "c8", "c16", "i4", "i8");

    private NpyVector() {}

    static boolean isOne(byte[] content) {
        return TextDecoder.startsWith(content, 0x93, 'N', 'U', 'M', 'P', 'Y');
    }

    /** The real and the imaginary part of each entry. */
    static double[] read(byte[] content) {
        ByteBuffer buffer = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
        int start = content.length < 12 ? 0 : content[6] == 1 ? 10 : 12;
        long length = start == 0
                ? Long.MAX_VALUE
                : start == 10 ? buffer.getChar(8) : Integer.toUnsignedLong(buffer.getInt(8));
        if (length > content.length - start) {
            throw new FormatException("The .npy file is cut short in its header.");
        }
        String header = new String(content, start, (int) length, StandardCharsets.ISO_8859_1);
        Matcher type = TYPE.matcher(header);
        Matcher shape = SHAPE.matcher(header);
        if (!type.find() || !NUMBERS.contains(type.group(2) + type.group(3)) || !shape.find()) {
            throw new FormatException(
                    "This .npy file does not hold plain numbers, and Python objects are never unpickled. Save the state with np.save(name, np.asarray(state, dtype=complex)).");
        }
        List<Double> sides = Pattern.compile("\\d+")
                .matcher(shape.group(1))
                .results()
                .map(side -> Double.valueOf(side.group()))
                .filter(side -> side != 1)
                .toList();
        if (sides.size() > 1 && (sides.stream().anyMatch(side -> side != 2) || header.contains("True"))) {
            throw new FormatException(
                    "The array has the shape (" + shape.group(1).strip()
                            + "), but a state is a vector. If it is no density matrix, save state.reshape(-1).");
        }
        double entries = sides.stream().reduce(1.0, (a, b) -> a * b);
        int size = Integer.parseInt(type.group(3));
        buffer.position(start + (int) length)
                .order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        if (entries * size != buffer.remaining()) {
            throw new FormatException("The .npy file's size does not match its header. Is part of it missing?");
        }
        boolean complex = type.group(2).equals("c");
        boolean wide = size == (complex ? 16 : 8);
        double[] parts = new double[2 * (int) entries];
        for (int i = 0; i < parts.length; i += complex ? 1 : 2) {
            parts[i] = type.group(2).equals("i")
                    ? (wide ? (double) buffer.getLong() : buffer.getInt())
                    : wide ? buffer.getDouble() : buffer.getFloat();
        }
        return parts;
    }
}
