package org.pauliscope.format.internal.containers;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.InflaterInputStream;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.task.InputException;
import org.pauliscope.task.TooLargeException;

/** An array in numpy's .npy format. Only plain numbers are read, so nothing is ever unpickled. */
public final class NpyArray {
    private static final Pattern TYPE = Pattern.compile("'descr':\\s*'([<>|=]?)([A-Za-z])(\\d{0,6})");
    private static final Pattern SHAPE = Pattern.compile("'shape':\\s*\\(([\\d\\s,L]*)\\)");
    private static final Set<String> NUMBERS =
            Set.of("b1", "i1", "i2", "i4", "i8", "u1", "u2", "u4", "u8", "f2", "f4", "f8", "c8", "c16");
    private static final int LONGEST_HEADER = 1 << 16;

    private final char kind;
    private final int itemBytes;
    private final int[] shape;
    private final boolean columnsFirst;
    private final ByteBuffer data;

    /** The header alone says how large the array is, so one that is too large is refused before it is unpacked. */
    private NpyArray(InputStream in, long mostBytes, Supplier<InputException> tooLarge) throws IOException {
        String header = header(in);
        Matcher type = TYPE.matcher(header);
        Matcher sides = SHAPE.matcher(header);
        if (!type.find() || !sides.find()) {
            throw new FormatException(
                    header.contains("'descr': [")
                            ? "The array holds records with named fields, not plain numbers. Save one of its fields."
                            : "The array's header is damaged.");
        }
        kind = type.group(2).charAt(0);
        if (!NUMBERS.contains(kind + type.group(3))) {
            throw new FormatException(whyNot(kind, type.group(3)));
        }
        itemBytes = Integer.parseInt(type.group(3));
        double[] lengths = Pattern.compile("\\d+")
                .matcher(sides.group(1))
                .results()
                .mapToDouble(side -> Double.parseDouble(side.group()))
                .toArray();
        if (Arrays.stream(lengths).reduce(itemBytes, (a, b) -> a * Math.max(1, b)) > mostBytes) {
            throw tooLarge.get();
        }
        shape = Arrays.stream(lengths).mapToInt(side -> (int) side).toArray();
        columnsFirst = header.contains("True");
        byte[] bytes = new byte[size() * itemBytes];
        if (in.readNBytes(bytes, 0, bytes.length) < bytes.length || in.read() >= 0) {
            throw wrongSize();
        }
        data = ByteBuffer.wrap(bytes).order(type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    }

    public static boolean isOne(byte[] content) {
        return TextDecoder.startsWith(content, 0x93, 'N', 'U', 'M', 'P', 'Y');
    }

    public static NpyArray read(byte[] content) {
        return from(new ByteArrayInputStream(content), content.length, NpyArray::wrongSize);
    }

    /** From zlib's compression of the file, where it unpacks to at most so many bytes. */
    public static NpyArray inflate(byte[] compressed, long mostBytes) {
        return from(
                new InflaterInputStream(new ByteArrayInputStream(compressed)),
                mostBytes,
                () -> new TooLargeException(
                        "The compressed arrays here unpack to more than the limit of " + (Limits.UNPACKED_BYTES >> 20)
                                + " MB. Save their counts instead, as get_counts() gives them."));
    }

    private static NpyArray from(InputStream in, long mostBytes, Supplier<InputException> tooLarge) {
        try (in) {
            return new NpyArray(in, mostBytes, tooLarge);
        } catch (IOException e) {
            throw new FormatException("The compressed array is damaged or incomplete.");
        }
    }

    private static String header(InputStream in) throws IOException {
        byte[] opening = in.readNBytes(8);
        if (opening.length < 8 || !isOne(opening)) {
            throw new FormatException("The array is not in numpy's .npy format, or is cut short.");
        }
        int length = ByteBuffer.wrap(Arrays.copyOf(in.readNBytes(opening[6] == 1 ? 2 : 4), 4))
                .order(ByteOrder.LITTLE_ENDIAN)
                .getInt();
        byte[] header = in.readNBytes(length < 0 ? 0 : Math.min(length, LONGEST_HEADER));
        if (header.length != length) {
            throw new FormatException("The .npy file is cut short in its header.");
        }
        return new String(header, StandardCharsets.ISO_8859_1);
    }

    private static String whyNot(char kind, String bytes) {
        String save = " Save it with np.save(name, np.asarray(array, dtype=complex)).";
        return switch (kind) {
            case 'O' -> "The array holds Python objects, which are never unpickled." + save;
            case 'U', 'S' -> "The array holds text, not numbers." + save;
            case 'f', 'c' -> "The array's numbers are long doubles, whose layout differs between machines." + save;
            default -> "The array's type, " + kind + bytes + ", is not one of numbers.";
        };
    }

    private static FormatException wrongSize() {
        return new FormatException("The .npy file's size does not match its header. Is part of it missing?");
    }

    public int[] shape() {
        return shape.clone();
    }

    /** As Python writes it, such as (4, 4). */
    public String shapeText() {
        return Arrays.stream(shape).mapToObj(Integer::toString).collect(Collectors.joining(", ", "(", ")"));
    }

    public int size() {
        return Arrays.stream(shape).reduce(1, (a, b) -> a * b);
    }

    public boolean isComplex() {
        return kind == 'c';
    }

    public boolean holdsBytes() {
        return kind == 'u' && itemBytes == 1;
    }

    /** Entries are numbered with the last index running fastest, however they are stored. */
    public int byteAt(int index) {
        return data.array()[offset(index)] & 0xFF;
    }

    public double real(int index) {
        return number(offset(index));
    }

    public double imaginary(int index) {
        return isComplex() ? number(offset(index) + itemBytes / 2) : 0;
    }

    private int offset(int index) {
        if (!columnsFirst) {
            return index * itemBytes;
        }
        int stored = 0;
        int rest = index;
        for (int axis = shape.length - 1; axis >= 0; axis--) {
            stored = stored * shape[axis] + rest % shape[axis];
            rest /= shape[axis];
        }
        return stored * itemBytes;
    }

    private double number(int at) {
        int bytes = isComplex() ? itemBytes / 2 : itemBytes;
        if (kind == 'f' || kind == 'c') {
            return bytes == 8 ? data.getDouble(at) : bytes == 4 ? data.getFloat(at) : half(data.getShort(at));
        }
        long signed = switch (bytes) {
            case 1 -> data.get(at);
            case 2 -> data.getShort(at);
            case 4 -> data.getInt(at);
            default -> data.getLong(at);
        };
        return (double) signed + (kind == 'u' && signed < 0 ? Math.scalb(1.0, 8 * bytes) : 0);
    }

    /** Java 17 has no Float.float16ToFloat. */
    private static double half(short bits) {
        int exponent = bits >> 10 & 31;
        double size = Math.scalb((double) ((bits & 1023) + (exponent == 0 ? 0 : 1024)), Math.max(1, exponent) - 25);
        return exponent == 31 ? Double.NaN : bits < 0 ? -size : size;
    }
}
