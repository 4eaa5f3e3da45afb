package org.pauliscope.ui.lesson;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pauliscope.construction.Stage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.figure.Numbers;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.InputException;

/** The value of a setup or a goal, read as what it should be. Anything else throws InputException. */
record Value(String text) {
    List<Value> split(int least, int most, String expected) {
        List<Value> words = Pattern.compile("\\s+")
                .splitAsStream(text.strip())
                .filter(word -> !word.isEmpty())
                .map(Value::new)
                .toList();
        require(words.size() >= least && words.size() <= most, expected);
        return words;
    }

    List<Value> all() {
        return split(0, Integer.MAX_VALUE, "");
    }

    double number(double least, double most) {
        require(
                text.matches("\\d*\\.?\\d+([eE][-+]?\\d+)?")
                        && Double.parseDouble(text) >= least
                        && Double.parseDouble(text) <= most,
                "a number from " + Numbers.trimmed(least)
                        + (Double.isFinite(most) ? " to " + Numbers.trimmed(most) : " up"));
        return Double.parseDouble(text);
    }

    double number() {
        return number(0, Double.POSITIVE_INFINITY);
    }

    int whole(int least, int most) {
        require(
                text.matches("\\d{1,9}") && Integer.parseInt(text) >= least && Integer.parseInt(text) <= most,
                "a whole number from " + least + (most < Integer.MAX_VALUE ? " to " + most : " up"));
        return Integer.parseInt(text);
    }

    int whole() {
        return whole(0, Integer.MAX_VALUE);
    }

    boolean flag() {
        return among(List.of("true", "false")).equals("true");
    }

    Method method() {
        return Methods.byId(text);
    }

    Stage stage() {
        return Stage.byId(text);
    }

    PauliString string(int qubits) {
        require(text.length() == qubits && text.matches("[IXYZ]*"), qubits + " letters from I, X, Y and Z");
        return PauliString.parse(text);
    }

    /** The vertex that these letters lead to from the root. */
    int vertexIn(Diagram diagram) {
        int vertex = Walks.vertexAfter(diagram, text);
        require(vertex >= 0, "the first letters of a path");
        return vertex;
    }

    String among(List<String> choices) {
        return choices.stream()
                .filter(text::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> wrong("one of " + String.join(", ", choices)));
    }

    /** Spelt in camel case, like the fields. */
    <E extends Enum<E>> E choice(Class<E> type) {
        List<E> constants = List.of(type.getEnumConstants());
        return constants.stream()
                .filter(constant -> plain(constant.name()).equalsIgnoreCase(plain(text)))
                .findFirst()
                .orElseThrow(() -> wrong(
                        "one of " + constants.stream().map(Value::spelling).collect(Collectors.joining(", "))));
    }

    private static String plain(String name) {
        return name.replace("_", "");
    }

    private static String spelling(Enum<?> constant) {
        return Pattern.compile("_(.)")
                .matcher(constant.name().toLowerCase(Locale.ROOT))
                .replaceAll(next -> next.group(1).toUpperCase(Locale.ROOT));
    }

    void require(boolean holds, String expected) {
        if (!holds) {
            throw wrong(expected);
        }
    }

    private InputException wrong(String expected) {
        return new InputException(Source.quote(text) + " should be " + expected + ".");
    }
}
