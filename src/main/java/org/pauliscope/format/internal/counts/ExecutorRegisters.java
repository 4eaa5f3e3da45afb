package org.pauliscope.format.internal.counts;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.literals.Fields;
import org.pauliscope.format.internal.literals.Literal;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;

/**
 * The registers in a result of IBM's Executor. Each is a tensor of bits, packed from the lowest bit of a byte up, whose
 * last two axes are the shots and the register's bits.
 */
final class ExecutorRegisters {
    private static final String FLIPS = "measurement_flips.";

    private record Tensor(int at, List<Integer> shape, BitSet bits) {
        int width() {
            return shape.get(shape.size() - 1);
        }

        int shots() {
            return shape.get(shape.size() - 2);
        }

        /** The axes of the parameters and the randomisations. */
        List<Integer> outerAxes() {
            return shape.subList(0, shape.size() - 2);
        }

        /** Flips may have one row for all shots. */
        boolean get(int outer, int shot, int bit) {
            return bits.get((outer * shots() + shot % shots()) * width() + bit);
        }
    }

    private final ParseContext parse;
    private final Source source;
    private final UnpackingBudget budget;

    ExecutorRegisters(ParseContext parse, UnpackingBudget budget) {
        this.parse = parse;
        this.budget = budget;
        source = parse.source;
    }

    /** The object's registers, joined, for each of the circuit's parameter values. Nothing if it is not made of tensors. */
    List<OutcomeTable> in(Fields results) {
        Map<String, Tensor> tensors = new LinkedHashMap<>();
        for (Literal.Entry entry : results.entries()) {
            Fields tensor = Fields.of(source, entry.value());
            if (!(tensor.first("data") instanceof Literal.Text data) || tensor.first("dtype") == null) {
                return List.of();
            }
            if (results.nameOf(entry).equals("pauli_signs")) {
                throw parse.fault(
                        data.at(),
                        "These shots have the signs of error cancellation, which counts cannot hold. Run the circuits without it.");
            }
            tensors.put(results.nameOf(entry), unpacked(tensor, data));
        }
        boolean twirled = tensors.keySet().stream().anyMatch(name -> name.startsWith(FLIPS));
        List<List<OutcomeTable>> registers = new ArrayList<>();
        tensors.forEach((name, tensor) -> {
            if (!name.startsWith(FLIPS)) {
                registers.add(tables(name, tensor, tensors.get(FLIPS + name), twirled));
            }
        });
        return OutcomeTable.eachJoined(registers);
    }

    private Tensor unpacked(Fields tensor, Literal.Text data) {
        List<Integer> shape = Facts.integers(source, tensor.first("shape"));
        if (!Literal.textOf(source, tensor.first("dtype")).equals("bool") || shape.size() < 2 || shape.contains(0)) {
            throw parse.fault(
                    data.at(),
                    "This array does not hold shots of bits. Run the circuits with classified measurements.");
        }
        double size = shape.stream().mapToDouble(side -> side).reduce(1, (a, b) -> a * b);
        int width = shape.get(shape.size() - 1);
        double shots = size / width;
        budget.spend(size / 8, shots, shots / shape.get(shape.size() - 2));
        if (width > Limits.QUBITS || size > Integer.MAX_VALUE) {
            throw parse.fault(data.at(), "This register is too wide. " + Limits.tooManyQubits());
        }
        int length = (int) Math.ceil(size / 8);
        byte[] stored = IbmRegisters.decoded(parse, data);
        byte[] bytes = inflated(stored, length).orElse(stored);
        if (bytes.length != length) {
            throw parse.fault(data.at(), "This array does not fill its shape. Is part of it missing?");
        }
        return new Tensor(data.at(), shape, BitSet.valueOf(bytes));
    }

    /** Later versions compress the bytes and do not say so, but zlib's checksum shows it. */
    private static Optional<byte[]> inflated(byte[] stored, int length) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(stored))) {
            return Optional.of(in.readNBytes(length + 1)).filter(bytes -> bytes.length == length);
        } catch (IOException e) {
            return Optional.empty();
        }
    }

    private List<OutcomeTable> tables(String name, Tensor bits, @Nullable Tensor flips, boolean twirled) {
        if (flips != null
                && !(flips.outerAxes().equals(bits.outerAxes())
                        && flips.width() == bits.width()
                        && (flips.shots() == 1 || flips.shots() == bits.shots()))) {
            throw parse.fault(flips.at(), "These flips differ in shape from their register.");
        }
        int rounds = twirled && !bits.outerAxes().isEmpty() ? bits.shape().get(0) : 1;
        if (rounds > 1) {
            parse.warn("The flips of twirling were undone. The first axis was taken for its " + rounds
                    + " randomisations, and their shots were pooled.");
        }
        int results = bits.outerAxes().stream().reduce(1, (a, b) -> a * b) / rounds;
        int shots = bits.shots();
        return IntStream.range(0, results)
                .mapToObj(result -> OutcomeTable.ofShots(name, rounds * shots, bits.width(), (row, bit) -> {
                    int outer = row / shots * results + result;
                    return bits.get(outer, row % shots, bit) ^ (flips != null && flips.get(outer, row % shots, bit));
                }))
                .toList();
    }
}
