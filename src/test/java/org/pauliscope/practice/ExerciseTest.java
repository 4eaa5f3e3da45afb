package org.pauliscope.practice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.construction.Stage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.InputException;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;
import org.pauliscope.testing.RandomHamiltonians;

/** Each answer is worked out again from the picture that poses the question, as a learner would. */
class ExerciseTest {
    static Stream<Exercise> exercises() {
        Stream<Exercise> samples = Stream.of("h2-jw", "h2-bk", "identity-rules", "ising", "heisenberg")
                .map(id -> of(Examples.sample(id), !id.equals("identity-rules")));
        Stream<Exercise> larger = IntStream.range(0, 12)
                .mapToObj(seed -> of(RandomHamiltonians.of(3 + seed % 6, 9 + seed, seed), seed % 3 > 0));
        return Stream.of(samples, larger, LongStream.range(0, 40).mapToObj(Exercise::random))
                .flatMap(some -> some);
    }

    private static Exercise of(Hamiltonian hamiltonian, boolean reduce) {
        return Exercise.of(
                "H",
                hamiltonian,
                new ConstructionOptions(0.1, false, reduce),
                new QubitNames(hamiltonian.qubits(), QubitOrder.LEFT));
    }

    private static int ringed(Frame frame) {
        assertThat(frame.ringedIds()).hasSize(1);
        return frame.diagram().vertexWithId(frame.ringedIds().iterator().next());
    }

    private static void each(Question.Kind kind, BiConsumer<Exercise, Question> check) {
        AtomicInteger count = new AtomicInteger();
        exercises()
                .forEach(exercise -> exercise.questions().stream()
                        .filter(question -> question.kind() == kind)
                        .forEach(question -> {
                            assertThat(question.marker().hintFor(question.answer()))
                                    .as(question.prompt())
                                    .isEmpty();
                            assertThat(question.posed().caption()).isEmpty();
                            check.accept(exercise, question);
                            count.incrementAndGet();
                        }));
        assertThat(count.get()).isGreaterThan(40);
    }

    @Test
    void theStringWithMostPartnersAloneIsRight() {
        each(Question.Kind.STRING, (exercise, question) -> {
            List<PauliString> list = question.posed().list().after().values().stream()
                    .map(Term::string)
                    .toList();
            PauliString best = list.stream()
                    .min(Comparator.<PauliString>comparingLong(string -> -list.stream()
                                    .filter(string::isCompatibleWith)
                                    .count())
                            .thenComparingInt(PauliString::weight)
                            .thenComparingInt(list::indexOf))
                    .orElseThrow();
            list.forEach(string -> assertThat(question.marker()
                            .hintFor(string.toString().toLowerCase(Locale.ROOT))
                            .isEmpty())
                    .isEqualTo(string.equals(best)));
        });
    }

    @Test
    void aWeightFollowsFromTheNumbersThatAreShown() {
        each(Question.Kind.WEIGHT, (exercise, question) -> {
            Diagram diagram = question.posed().diagram();
            double floor = exercise.story().stageAt(question.step()) == Stage.FLOORED ? 0.1 : 0;
            boolean spelt = question.prompt().contains("Its edges are");
            IntToDoubleFunction shown = edge -> Math.max(
                    floor,
                    Double.parseDouble(
                            spelt
                                    ? Numbers.trimmed(diagram.weight(edge)).replace('−', '-')
                                    : Numbers.weight(diagram.weight(edge))));
            double part = shown.applyAsDouble(question.posed().changedEdges().nextSetBit(0));
            double sum = Arrays.stream(diagram.edgesFrom(ringed(question.posed())))
                    .mapToDouble(shown)
                    .sum();

            assertThat(question.marker().hintFor(part + " / " + sum)).isEmpty();
            assertThat(question.marker().hintFor(String.valueOf(1.1 * part / sum)))
                    .get()
                    .asString()
                    .startsWith("Too large");
            assertThat(question.marker().hintFor(String.valueOf(0.9 * part / sum)))
                    .get()
                    .asString()
                    .startsWith("Too small");
        });
    }

    @Test
    void everyEqualVertexAndNoOtherIsRight() {
        each(Question.Kind.VERTEX, (exercise, question) -> {
            Diagram diagram = question.posed().diagram();
            int marked = ringed(question.posed());
            IntFunction<List<String>> edges = vertex -> Arrays.stream(diagram.edgesFrom(vertex))
                    .mapToObj(edge ->
                            Diagram.letter(edge) + " " + diagram.target(edge) + " " + (float) diagram.weight(edge))
                    .toList();
            IntStream.range(1, diagram.vertexCount())
                    .filter(vertex -> vertex != marked)
                    .forEach(vertex -> assertThat(question.marker()
                                    .hintFor(Walks.lettersTo(diagram, vertex))
                                    .isEmpty())
                            .isEqualTo(edges.apply(vertex).equals(edges.apply(marked))));
        });
    }

    @Test
    void theRuleIsTheOneThatThePictureCallsFor() {
        each(Question.Kind.RULE, (exercise, question) -> {
            Diagram diagram = question.posed().diagram();
            int identity = 4 * ringed(question.posed());
            int[] family = diagram.edgesFrom(identity / 4);
            int rule = family.length == 1
                    ? 2
                    : Arrays.stream(family)
                                    .anyMatch(edge ->
                                            edge != identity && diagram.target(edge) == diagram.target(identity))
                            ? 1
                            : 3;
            IntStream.rangeClosed(1, 3)
                    .forEach(given -> assertThat(
                                    question.marker().hintFor("rule " + given).isEmpty())
                            .isEqualTo(given == rule));
        });
    }

    @Test
    void zetaIsTheSumOverTheCoveringPaths() {
        each(Question.Kind.ZETA, (exercise, question) -> {
            double zeta = BruteForce.zeta(BruteForce.paths(question.posed().diagram()), new Term(question.lit(), 1));
            assertThat(question.marker()
                            .hintFor(new BigDecimal(zeta)
                                    .round(new MathContext(2))
                                    .toPlainString()))
                    .isEmpty();
            assertThat(question.marker().hintFor(String.valueOf(0.9 * zeta))).isPresent();
        });
    }

    @Test
    void aSeedGivesOneExerciseWithEveryKindOfQuestion() {
        assertThat(Exercise.random(1).hamiltonian())
                .isEqualTo(Examples.parse("-5 IIZZ + 4 XZZZ + 6 XXII - 6 XZYX + 5 ZIZX - 1 XXYX"));
        assertThat(Exercise.random(7).questions()).extracting(Question::kind).contains(Question.Kind.values());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"1/4|0.25", "0,25|0.25", " .25 |0.25", "25 %|0.25", "1.5 ÷ 6|0.25", "2.5e-1|0.25"})
    void numbersAreReadAsPeopleWriteThem(String typed, double value) {
        assertThat(Answers.number(typed)).isEqualTo(value);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1/0", "a half", "1/2/3", "NaN", "1e999"})
    void whatIsNoNumberIsNoWrongAnswer(String typed) {
        assertThatThrownBy(() -> Answers.number(typed))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("1/4");
    }

    @Test
    void tooMuchOrTooLittleIsRefusedWithItsCause() {
        assertThatThrownBy(() -> of(Examples.sample("lih"), true)).hasMessageContaining("630 terms on 12 qubits");
        assertThatThrownBy(() -> of(Examples.parse("ZZ"), true)).hasMessageContaining("nothing to work out");
    }
}
