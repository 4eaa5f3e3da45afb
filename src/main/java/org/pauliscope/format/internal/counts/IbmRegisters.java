package org.pauliscope.format.internal.counts;

import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.containers.NpyArray;
import org.pauliscope.format.internal.literals.Fields;
import org.pauliscope.format.internal.literals.Literal;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;

/** The registers in a result of IBM's SamplerV2: compressed arrays in a download, and hexadecimal samples from REST. */
final class IbmRegisters {
    private final ParseContext parse;
    private final Source source;
    private final UnpackingBudget budget;

    IbmRegisters(ParseContext parse, UnpackingBudget budget) {
        this.parse = parse;
        this.budget = budget;
        source = parse.source;
    }

    /** The object's registers, joined, for each of the circuit's parameter values. Nothing if it has no register. */
    List<OutcomeTable> in(Fields object) {
        if (isRegister(object)) {
            return tables("", object);
        }
        Literal names = object.first("fieldnames");
        Fields holder = names == null ? object : Fields.of(source, object.first("fields"));
        List<String> order = Literal.itemsOf(names).stream()
                .map(name -> Literal.textOf(source, name))
                .toList();
        List<List<OutcomeTable>> registers = holder.entries().stream()
                .filter(entry -> isRegister(Fields.of(source, unwrapped(entry.value()))))
                .sorted(Comparator.comparingInt(entry -> order.indexOf(holder.nameOf(entry))))
                .map(entry -> tables(holder.nameOf(entry), Fields.of(source, unwrapped(entry.value()))))
                .toList();
        return OutcomeTable.eachJoined(registers);
    }

    /** IBM's encoder puts each object's content beside the name of its type. */
    private Literal unwrapped(Literal value) {
        Fields fields = Fields.of(source, value);
        return fields.entries().size() == 2 && fields.first("type") != null
                ? Objects.requireNonNullElse(fields.first("value"), value)
                : value;
    }

    private static boolean isRegister(Fields fields) {
        return fields.entries().size() <= 4 && fields.first("numbits") != null && content(fields) != null;
    }

    private static @Nullable Literal content(Fields register) {
        Literal array = register.first("array");
        return array != null ? array : register.first("samples");
    }

    private List<OutcomeTable> tables(String name, Fields register) {
        Literal bits = Objects.requireNonNull(register.first("numbits"));
        double stated = bits instanceof Literal.Numeric number ? number.real() : -1;
        int width = (int) stated;
        if (width != stated || width < 0 || width > Limits.QUBITS) {
            throw parse.fault(
                    bits.at(), "A register's num_bits is a number from 0 to " + Limits.grouped(Limits.QUBITS) + ".");
        }
        Literal content = unwrapped(Objects.requireNonNull(content(register)));
        return content instanceof Literal.Text packed
                ? unpacked(name, width, packed)
                : sampled(name, width, content).toList();
    }

    /** The array is shots by bytes, with the highest byte first, after any axes of parameters. */
    private List<OutcomeTable> unpacked(String name, int width, Literal.Text packed) {
        byte[] compressed = decoded(parse, packed);
        NpyArray array;
        try {
            array = NpyArray.inflate(compressed, budget.bytesLeft());
        } catch (FormatException e) {
            throw parse.source.fault(packed.at(), e.note());
        }
        int[] shape = array.shape();
        int bytes = (width + 7) / 8;
        if (!array.holdsBytes() || shape.length < 2 || shape[shape.length - 1] != bytes || array.size() == 0) {
            throw parse.fault(
                    packed.at(), "This array is not one of shots by " + bytes + " bytes, as " + width + " bits need.");
        }
        int shots = shape[shape.length - 2];
        int results = array.size() / (shots * bytes);
        budget.spend(array.size(), (double) results * shots, results);
        return IntStream.range(0, results)
                .mapToObj(i -> OutcomeTable.ofShots(
                        name,
                        shots,
                        width,
                        (row, bit) ->
                                (array.byteAt((i * shots + row + 1) * bytes - 1 - (bit >> 3)) >> (bit & 7) & 1) != 0))
                .toList();
    }

    private Stream<OutcomeTable> sampled(String name, int width, Literal samples) {
        if (!(samples instanceof Literal.Items list)) {
            throw parse.fault(samples.at(), "A register's samples are a list such as [\"0x1\", \"0x3\"].");
        }
        if (!list.items().isEmpty() && list.items().get(0) instanceof Literal.Items) {
            return list.items().stream().flatMap(inner -> sampled(name, width, inner));
        }
        OutcomeTable numbers = new SpeltOutcomes(parse, list.items(), List.of()).table(Notation.AS_WRITTEN);
        if (numbers.width() > width) {
            throw parse.fault(
                    list.at(), "A sample here has " + numbers.width() + " bits, but its register has " + width + ".");
        }
        return Stream.of(OutcomeTable.ofShots(name, numbers.rows(), width, numbers.bits()));
    }

    static byte[] decoded(ParseContext parse, Literal.Text base64) {
        try {
            return Base64.getDecoder().decode(parse.source.text(base64.span()).replace("\\/", "/"));
        } catch (IllegalArgumentException e) {
            throw parse.fault(base64.at(), "This array is not Base64.");
        }
    }
}
