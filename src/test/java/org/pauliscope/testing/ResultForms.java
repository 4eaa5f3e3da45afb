package org.pauliscope.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;

/** Writes shots as the libraries do. A shot is a string of bits, in the order in which the library would print it. */
public final class ResultForms {
    private ResultForms() {}

    public static <T> String each(List<T> items, Function<T, String> text) {
        return items.stream().map(text).collect(Collectors.joining(", "));
    }

    /** A dict from each distinct shot's key to its count. */
    public static String counted(List<String> shots, UnaryOperator<String> key, LongFunction<String> count) {
        Map<String, Long> counts =
                shots.stream().collect(Collectors.groupingBy(key, TreeMap::new, Collectors.counting()));
        return "{"
                + each(List.copyOf(counts.entrySet()), entry -> entry.getKey() + ": " + count.apply(entry.getValue()))
                + "}";
    }

    public static String counted(List<String> shots, UnaryOperator<String> key) {
        return counted(shots, key, Long::toString);
    }

    public static String quoted(String text) {
        return '"' + text + '"';
    }

    public static String hex(String bits) {
        return quoted("0x" + new BigInteger(bits, 2).toString(16));
    }

    public static String rows(List<String> shots) {
        return "[" + each(shots, shot -> "[" + String.join(", ", shot.split("")) + "]") + "]";
    }

    private static String typed(String type, String value) {
        return "{\"__type__\": \"" + type + "\", \"__value__\": " + value + "}";
    }

    /** One register of a SamplerV2 download. */
    public static String bitArray(List<String> shots) {
        int width = shots.get(0).length();
        int bytes = (width + 7) / 8;
        byte[] data = new byte[shots.size() * bytes];
        for (int shot = 0; shot < shots.size(); shot++) {
            String padded = "0".repeat(8 * bytes - width) + shots.get(shot);
            for (int b = 0; b < bytes; b++) {
                data[shot * bytes + b] = (byte) Integer.parseInt(padded, 8 * b, 8 * b + 8, 2);
            }
        }
        return bitArray(Npy.of("|u1", shots.size() + ", " + bytes, data), width);
    }

    public static String bitArray(byte[] npy, int width) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(packed)) {
            out.write(npy);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return typed(
                "BitArray",
                "{\"array\": " + typed("ndarray", quoted(Base64.getEncoder().encodeToString(packed.toByteArray())))
                        + ", \"num_bits\": " + width + "}");
    }

    /** One circuit of a download. Its fields are sorted by name, so only field_names keeps their order. */
    public static String pub(List<String> names, List<String> bitArrays) {
        String fields = each(
                names.stream().sorted().toList(), name -> quoted(name) + ": " + bitArrays.get(names.indexOf(name)));
        return typed(
                "SamplerPubResult",
                "{\"data\": "
                        + typed(
                                "DataBin",
                                "{\"field_names\": [" + each(names, ResultForms::quoted)
                                        + "], \"shape\": [], \"fields\": {" + fields + "}}")
                        + ", \"metadata\": {\"circuit_metadata\": {}}}");
    }

    public static String download(List<String> pubs) {
        return typed(
                "PrimitiveResult",
                "{\"pub_results\": [" + String.join(", ", pubs) + "], \"metadata\": {\"version\": 2}}");
    }

    /** One register of a result from REST. */
    public static String samples(List<String> shots) {
        return "{\"samples\": [" + each(shots, ResultForms::hex) + "], \"num_bits\": "
                + shots.get(0).length() + "}";
    }

    /** One key of cirq.to_json. */
    public static String packedDigits(List<String> shots) {
        String bits = String.join("", shots);
        String padded = bits + "0".repeat(Math.floorMod(-bits.length(), 8));
        String hex = IntStream.range(0, padded.length() / 4)
                .mapToObj(i -> Integer.toHexString(Integer.parseInt(padded, 4 * i, 4 * i + 4, 2)))
                .collect(Collectors.joining());
        return "{\"packed_digits\": \"" + hex + "\", \"binary\": true, \"dtype\": \"int8\", \"shape\": [" + shots.size()
                + ", 1, " + shots.get(0).length() + "]}";
    }
}
