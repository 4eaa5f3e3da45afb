package org.pauliscope.practice;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pauliscope.construction.Construction;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.construction.Rule;
import org.pauliscope.construction.Stage;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.diagram.DiagramPicture;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;

/** The questions on one small Hamiltonian, in the order of its construction. The window and the handout ask the same. */
@API(status = INTERNAL)
public record Exercise(
        String title,
        Hamiltonian hamiltonian,
        ConstructionOptions options,
        QubitNames names,
        Storyboard story,
        List<Question> questions) {
    public static final int MOST_QUBITS = 8;
    public static final int MOST_TERMS = 20;

    private static final int ZETAS = 2;

    public static boolean suits(Hamiltonian hamiltonian) {
        return hamiltonian.qubits() <= MOST_QUBITS && hamiltonian.terms().size() <= MOST_TERMS;
    }

    /** Throws InputException for a Hamiltonian that is too large to work by hand, or leaves nothing to ask. */
    public static Exercise of(String title, Hamiltonian hamiltonian, ConstructionOptions options, QubitNames names) {
        if (!suits(hamiltonian)) {
            throw new InputException(title + " has "
                    + Numbers.count(hamiltonian.terms().size(), "term") + " on "
                    + Numbers.count(hamiltonian.qubits(), "qubit") + ". To be worked by hand, a Hamiltonian can have "
                    + MOST_TERMS + " on " + MOST_QUBITS + ". Choose a smaller one, or a random one.");
        }
        Exercise exercise = asked(title, hamiltonian, options, names);
        if (exercise.questions.isEmpty()) {
            throw new InputException("The construction for " + title
                    + " leaves nothing to work out. Choose one with more terms, or a random one.");
        }
        return exercise;
    }

    private static Exercise asked(
            String title, Hamiltonian hamiltonian, ConstructionOptions options, QubitNames names) {
        Storyboard story = new Storyboard(Construction.of(hamiltonian, options, Progress.NONE), names);
        StepQuestions steps = new StepQuestions(story, names);
        // Each identity rule has a group of its own, so that all that occur are asked.
        Map<Rule, List<Question>> byRule = IntStream.rangeClosed(0, story.lastStep())
                .mapToObj(steps::at)
                .flatMap(Optional::stream)
                .collect(Collectors.groupingBy(
                        question -> Rule.of(story.construction().steps().get(question.step()))));
        Stream<Question> chosen = byRule.entrySet().stream()
                .flatMap(group -> ends(group.getValue(), group.getKey().stage.compareTo(Stage.MERGED) <= 0));
        return new Exercise(
                title,
                hamiltonian,
                options,
                names,
                story,
                Stream.concat(
                                chosen.sorted(Comparator.comparingInt(Question::step)),
                                ZetaQuestions.of(story, hamiltonian).stream().limit(ZETAS))
                        .toList());
    }

    /** The first and the last of a stage differ most. */
    private static Stream<Question> ends(List<Question> questions, boolean both) {
        return both && questions.size() > 1
                ? Stream.of(questions.get(0), questions.get(questions.size() - 1))
                : Stream.of(questions.get(0));
    }

    /** The same for one seed on every machine. It has every kind of question, and a label on every edge. */
    public static Exercise random(long seed) {
        Random random = new Random(seed);
        while (true) {
            Hamiltonian hamiltonian = drawn(random);
            Exercise exercise = asked(
                    "Random Hamiltonian " + seed,
                    hamiltonian,
                    ConstructionOptions.PAPER,
                    new QubitNames(hamiltonian.qubits(), QubitOrder.LEFT));
            if (exercise.questions.stream().map(Question::kind).distinct().count() == Question.Kind.values().length
                    && exercise.questions.stream()
                            .allMatch(question -> question.posed().diagram().edgeCount() <= DiagramPicture.FEW_EDGES)) {
                return exercise;
            }
        }
    }

    private static Hamiltonian drawn(Random random) {
        int qubits = 3 + random.nextInt(2);
        int terms = 6 + random.nextInt(2);
        Map<String, Term> drawn = new LinkedHashMap<>();
        while (drawn.size() < terms) {
            StringBuilder label = new StringBuilder();
            IntStream.range(0, qubits).forEach(unused -> label.append("IIXXYZZ".charAt(random.nextInt(7))));
            if (!label.toString().matches("I*")) {
                drawn.put(
                        label.toString(),
                        Term.of(label.toString(), (random.nextBoolean() ? 1 : -1) * (1 + random.nextInt(6))));
            }
        }
        return Hamiltonian.sumOf(qubits, List.copyOf(drawn.values()));
    }

    /** At most this many frames, evenly spread, of the steps that lie between a question and the one before it. */
    public List<Frame> leadingTo(int index, int most) {
        int from = index == 0 ? 0 : questions.get(index - 1).step();
        int steps = questions.get(index).step() - 1 - from;
        int shown = Math.max(0, Math.min(most, steps));
        return IntStream.rangeClosed(1, shown)
                .mapToObj(i -> story.frame(from + (i - 1) * steps / shown, from + i * steps / shown))
                .toList();
    }
}
