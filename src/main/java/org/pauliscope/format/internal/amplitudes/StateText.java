package org.pauliscope.format.internal.amplitudes;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.internal.literals.Fields;
import org.pauliscope.format.internal.literals.Literal;
import org.pauliscope.format.internal.literals.LiteralParser;
import org.pauliscope.format.internal.literals.LiteralParts;
import org.pauliscope.format.internal.literals.LiteralTerms;
import org.pauliscope.format.internal.text.Lexer;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Refusals;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.format.internal.text.StatedOrder;
import org.pauliscope.task.Note;

/** Reads a printed state: a list of amplitudes, columns of their parts, a map from bit strings, or a sum of kets. */
final class StateText {
    private static final int MOST_TITLES = 15;
    private static final Pattern NAME = Pattern.compile("(?:[\\w ]{1,40}|\\|[\\p{L}\\\\_\\d]{1,20}[>⟩]\\h*)=\\s*+");

    /** Words with nothing that a state is written in, or the heading of Qulacs's print. */
    private static final Pattern TITLE = Pattern.compile("\\*[* ].*|(?!(?i:nan|inf))\"?\\p{L}[^\\[\\]{}()|]*+");

    private static final Pattern CIRCUIT = Pattern.compile(
            "(?m)^\\h*(?:OPENQASM\\b|qreg\\h|qubit\\[)|QuantumCircuit\\(|cirq\\.Circuit\\(|\"moments\"|──");
    private static final Pattern LOWEST_BIT_FIRST =
            Pattern.compile("\\bStatevector\\(|\\*\\*\\* Quantum State \\*\\*\\*");
    private static final Set<String> HOLDERS =
            Set.of("state", "statevector", "amplitudes", "vector", "wavefunction", "psi");
    private static final int DIAGNOSED = 4096;

    private final ParseContext parse;
    private final Source source;
    private final WrittenState state;
    private QubitOrder stated = QubitOrder.UNKNOWN;

    private StateText(String text, WrittenState state) {
        source = new Source(text, state.progress);
        parse = new ParseContext(source, LiteralTerms::call).forData();
        this.state = state;
    }

    /** Returns where qubit 0 is in the state's bit strings, if the text says so or names its library. */
    static QubitOrder read(String text, WrittenState state, Consumer<Note> warn) {
        String head = text.substring(0, Math.min(text.length(), DIAGNOSED));
        if (CIRCUIT.matcher(head).find()) {
            throw new FormatException(
                    "This is a circuit, not a state. Save the state that it prepares: in Qiskit, write repr(Statevector(circuit)) to a file, or use np.save.");
        }
        if (head.contains("DensityMatrix(")) {
            throw new FormatException(
                    "This is a density matrix, and only pure states are read. If it is pure, save to_statevector().");
        }
        if (head.contains(Refusals.PACKED_ARRAY)) {
            throw new FormatException(
                    "Here RuntimeEncoder has packed the amplitudes, which is read only in results. Save them with np.save.");
        }
        StateText reader = new StateText(text, state);
        reader.add(reader.afterTitles(warn));
        reader.parse.notes().forEach(warn);
        return LOWEST_BIT_FIRST.matcher(head).find() ? QubitOrder.RIGHT : reader.stated;
    }

    private Span afterTitles(Consumer<Note> warn) {
        Span line = source.nextLine(0);
        for (int count = 0;
                count < MOST_TITLES
                        && line != null
                        && source.lineAfter(line) != null
                        && TITLE.matcher(source.text())
                                .region(line.start(), line.end())
                                .matches();
                count++) {
            if (source.at(line.start()) != '*') {
                warn.accept(Note.assumption("Line " + source.lineOf(line.start())
                        + " of the state was taken as a title: " + source.quote(line) + "."));
            }
            line = source.lineAfter(line);
        }
        if (line == null) {
            throw new FormatException("There are no amplitudes here.");
        }
        stated = StatedOrder.in(StatedOrder.textAbove(source, line.start()));
        Matcher name = NAME.matcher(source.text()).region(line.start(), line.end());
        return new Span(name.lookingAt() ? name.end() : line.start(), source.length());
    }

    private void add(Span body) {
        int cut = source.text().indexOf("...", body.start());
        if (cut >= 0) {
            throw source.fault(
                    cut, "The print was cut short with \"...\". Save the state with np.save, or print state.tolist().");
        }
        if (!source.contains(body, '{') || !source.contains(body, ':')) {
            if (Kets.read(source, body, state) || BareAmplitudes.read(source, body, state)) {
                return;
            }
        }
        parse.countCommas();
        add(new LiteralParser(parse, new Lexer(parse, body, '.')).all());
    }

    private void add(Literal value) {
        LiteralParts parts = new LiteralParts(parse);
        if (value instanceof Literal.Call call && !call.arguments().isEmpty()) {
            add(call.arguments().get(0));
        } else if (value instanceof Literal.Entries map) {
            Fields fields = new Fields(source, map.entries());
            Literal held = fields.get(HOLDERS);
            if (held == null) {
                addMap(parts, map);
            } else {
                QubitOrder order = fields.statedOrder(parse::note);
                stated = order == QubitOrder.UNKNOWN ? stated : order;

                add(held);
            }
        } else if (value instanceof Literal.Items list) {
            List<Literal.Numeric> numbers = list.items().stream()
                    .map(item ->
                            item instanceof Literal.Items row && row.items().size() == 1
                                    ? row.items().get(0)
                                    : item)
                    .map(parts::coefficient)
                    .toList();
            state.addVector(
                    numbers.size(),
                    i -> numbers.get(i).real(),
                    i -> numbers.get(i).imaginary());
        } else {
            throw source.fault(
                    value.at(), "A state is a list of amplitudes, or a map such as {\"00\": 0.6, \"11\": 0.8}.");
        }
    }

    private void addMap(LiteralParts parts, Literal.Entries map) {
        Set<String> seen = new HashSet<>();
        for (Literal.Entry entry : map.entries()) {
            Function<String, FormatException> fault =
                    cause -> source.fault(entry.key().at(), cause);
            String bits = entry.key() instanceof Literal.Text text
                    ? source.text(text.span()).replaceAll("[ |>⟩]", "")
                    : "";
            if (!bits.matches("[01]+")) {
                throw fault.apply("A key must be a string of 0s and 1s.");
            }
            if (!seen.add(bits)) {
                throw fault.apply("This key is given twice.");
            }
            Literal.Numeric amplitude = parts.coefficient(entry.value());
            state.add(bits, amplitude.real(), amplitude.imaginary(), fault);
        }
    }
}
