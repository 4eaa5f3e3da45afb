package org.pauliscope.format.internal.amplitudes;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.containers.InputFile;
import org.pauliscope.format.internal.containers.TextDecoder;
import org.pauliscope.format.internal.literals.Literal;
import org.pauliscope.format.internal.literals.LiteralParser;
import org.pauliscope.format.internal.literals.LiteralParts;
import org.pauliscope.format.internal.literals.LiteralTerms;
import org.pauliscope.format.internal.text.Lexer;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.task.InputException;

/** Reads a state vector or a map of amplitudes. A label's leftmost letter is the highest bit of an index. */
public final class StateFile {
    private static final String REAL = "(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][-+]?\\d++)?";

    /** numpy pads a complex number inside, and parts numbers by spaces alone. */
    private static final Pattern SPACED =
            Pattern.compile("[\\s\\[\\]()]*+(?:([-+]?" + REAL + ")(?![jJi]))?+(?:\\h*+([-+]?" + REAL + ")[jJi])?");

    private static final Pattern NAME = Pattern.compile("[\\w ]{1,40}=\\s*+");
    private static final int PICKLE = 0x80;

    private final int qubits;
    private final Amplitudes.Builder state;

    private StateFile(int qubits) {
        this.qubits = qubits;
        state = new Amplitudes.Builder(qubits);
    }

    public static Amplitudes read(Path file, int qubits) {
        String name = Source.printable(String.valueOf(file.getFileName()));
        byte[] content = InputFile.bytesOf(file);
        StateFile reader = new StateFile(qubits);
        try {
            if (NpyVector.isOne(content)) {
                reader.addVector(NpyVector.read(content));
            } else if (TextDecoder.startsWith(content, PICKLE)) {
                throw new FormatException(
                        "This is a Python pickle, which can run code and is never opened. Save the state with np.save.");
            } else {
                reader.addText(new ParseContext(new Source(TextDecoder.decode(content)), LiteralTerms::call)
                        .withoutListLimits());
            }
            return reader.state.normalised("state in " + name, List.of());
        } catch (InputException e) {
            throw new InputException("In " + name + ": " + e.getMessage(), e);
        }
    }

    private void addText(ParseContext parse) {
        Source source = parse.source;
        Span first = source.nextLine(0);
        if (first == null) {
            throw new FormatException("There are no amplitudes here.");
        }
        int cut = source.text().indexOf("...", first.start());
        if (cut >= 0) {
            throw source.fault(
                    cut, "The print was cut short with \"...\". Save the state with np.save, or print state.tolist().");
        }
        Matcher name = NAME.matcher(source.text()).region(first.start(), first.end());
        Span body = new Span(name.lookingAt() ? name.end() : first.start(), source.length());
        if (!source.contains(body, ',') && !source.contains(body, ':')) {
            addVector(spaced(source, body));
            return;
        }
        Literal value = new LiteralParser(parse, new Lexer(parse, body, '.')).all();
        value = value instanceof Literal.Call call && !call.arguments().isEmpty()
                ? call.arguments().get(0)
                : value;
        LiteralParts parts = new LiteralParts(parse);
        if (value instanceof Literal.Entries map) {
            addMap(source, parts, map);
        } else if (value instanceof Literal.Items list) {
            addVector(list.items().stream()
                    .map(item ->
                            item instanceof Literal.Items row && row.items().size() == 1
                                    ? row.items().get(0)
                                    : item)
                    .map(parts::coefficient)
                    .flatMapToDouble(number -> DoubleStream.of(number.real(), number.imaginary()))
                    .toArray());
        } else {
            throw source.fault(
                    body.start(), "A state is a list of amplitudes, or a map such as {\"00\": 0.6, \"11\": 0.8}.");
        }
    }

    private static double[] spaced(Source source, Span body) {
        DoubleStream.Builder parts = DoubleStream.builder();
        Matcher number = SPACED.matcher(source.text());
        for (Span line = source.nextLine(body.start()); line != null; line = source.lineAfter(line)) {
            for (int at = line.start(); at < line.end(); at = number.end()) {
                boolean found = number.region(at, line.end()).lookingAt()
                        && (number.group(1) != null || number.group(2) != null);
                if (found) {
                    parts.add(Double.parseDouble(Objects.requireNonNullElse(number.group(1), "0")))
                            .add(Double.parseDouble(Objects.requireNonNullElse(number.group(2), "0")));
                } else if (number.end() < line.end()) {
                    throw source.fault(
                            number.end(),
                            "Expected an amplitude, a finite number, but found "
                                    + source.quote(new Span(number.end(), line.end())) + ".");
                }
            }
        }
        return parts.build().toArray();
    }

    private void addMap(Source source, LiteralParts parts, Literal.Entries map) {
        Set<String> seen = new HashSet<>();
        for (Literal.Entry entry : map.entries()) {
            String bits = entry.key() instanceof Literal.Text text
                    ? source.text(text.span()).replaceAll("[ |>⟩]", "")
                    : "";
            if (!bits.matches("[01]+") || bits.length() != qubits || !seen.add(bits)) {
                throw source.fault(
                        entry.key().at(),
                        !bits.matches("[01]+")
                                ? "A key must be a string of 0s and 1s."
                                : bits.length() == qubits
                                        ? "This key is given twice."
                                        : "This key has " + bits.length() + (bits.length() == 1 ? " bit" : " bits")
                                                + ", but the Hamiltonian's qubits need " + qubits + " bits.");
            }
            Literal.Numeric amplitude = parts.coefficient(entry.value());
            add(BitSet.valueOf(Outcomes.words(bits)), amplitude.real(), amplitude.imaginary(), bits);
        }
    }

    private void addVector(double[] parts) {
        if (qubits > 30 || parts.length != 2L << qubits) {
            throw new FormatException("The state has " + Limits.grouped(parts.length / 2)
                    + " amplitudes, but the Hamiltonian's " + qubits + " qubits need "
                    + (qubits > 30
                            ? "2^" + qubits + ". Give the non-zero ones as a map from bit strings."
                            : Limits.grouped(1L << qubits) + "."));
        }
        for (int index = 0; index < parts.length / 2; index++) {
            add(
                    BitSet.valueOf(new long[] {Long.reverse(index) >>> (64 - qubits)}),
                    parts[2 * index],
                    parts[2 * index + 1],
                    index);
        }
    }

    private void add(BitSet bits, double real, double imaginary, Object place) {
        if (!Double.isFinite(real) || !Double.isFinite(imaginary)) {
            throw new FormatException("The amplitude at " + place + " is not a finite number.");
        }
        state.add(bits, real, imaginary);
    }
}
