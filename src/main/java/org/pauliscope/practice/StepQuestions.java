package org.pauliscope.practice;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pauliscope.construction.Event;
import org.pauliscope.construction.Event.LetterWeight;
import org.pauliscope.construction.Rule;
import org.pauliscope.construction.Stage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.diagram.DiagramPicture;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.ListStep;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.InputException;

/** Turns a recorded step into a question. */
record StepQuestions(Storyboard story, QubitNames names) {
    /** Below this, a weight's three decimals in a picture are too few to work with. */
    static final double LEGIBLE = 0.04;

    /** Nothing for a step that leaves nothing to work out. */
    Optional<Question> at(int step) {
        Event event = story.construction().steps().get(step).event();
        if (event instanceof Event.Absorbed absorbed) {
            return Optional.of(sharedString(step, absorbed));
        }
        if (event instanceof Event.Normalised normalised && normalised.weights().size() > 1) {
            return Optional.of(weight(
                    step,
                    normalised,
                    normalised.weights(),
                    "The marked vertex is normalised next.",
                    "Its weights add up to " + Numbers.brief(normalised.sum()) + ". Each is divided by that sum."));
        }
        if (event instanceof Event.Floored floored) {
            String floor = Numbers.weight(floored.floor());
            return Optional.of(weight(
                    step,
                    floored,
                    floored.after(),
                    "The marked vertex meets the floor of " + floor + " next.",
                    "Weights below " + floor
                            + " are raised to it. Then all of the vertex's weights are divided by their new sum."));
        }
        if (event instanceof Event.Merged merged && story.stageAt(step) == Stage.MERGED) {
            // A crowded picture may leave out the weights that would have to be compared.
            return Optional.of(twin(step, merged))
                    .filter(question -> merged.weights().size() == 1
                            || question.posed().diagram().edgeCount() <= DiagramPicture.FEW_EDGES);
        }
        int rule = List.of(Rule.JOIN, Rule.SPLIT, Rule.BLEND)
                        .indexOf(Rule.of(story.construction().steps().get(step)))
                + 1;
        return rule > 0 ? Optional.of(rule(step, rule, event)) : Optional.empty();
    }

    private Question question(
            Question.Kind kind, int step, String prompt, Frame posed, String answer, Question.Marker marker) {
        Frame solved = story.frame(step);
        return new Question(
                kind,
                step,
                prompt,
                posed,
                marked(solved, solved.changedEdges(), solved.ringedIds(), solved.caption()),
                null,
                answer,
                marker);
    }

    /** Without an inset, which would give the step away. */
    static Frame marked(Frame frame, BitSet edges, Set<Integer> ringed, String caption) {
        return new Frame(frame.diagram(), frame.layout(), edges, ringed, frame.bareEdges(), frame.list(), caption);
    }

    private Question sharedString(int step, Event.Absorbed absorbed) {
        SortedMap<Integer, Term> list = story.construction().listAfter(step - 1);
        Frame before = story.frame(step - 1);
        List<PauliString> strings = list.values().stream().map(Term::string).toList();
        PauliString chosen = absorbed.term().string();
        return question(
                Question.Kind.STRING,
                step,
                "Which string is shared out among its partners next? It is the one that is compatible with most others. Ties go to the one with most I, then to the first.",
                new Frame(
                        before.diagram(),
                        before.layout(),
                        new BitSet(),
                        Set.of(),
                        new BitSet(),
                        new ListStep(list, list, -1),
                        ""),
                chosen.toString(),
                given -> {
                    PauliString string = strings.stream()
                            .filter(each -> each.toString().equals(Answers.letters(given)))
                            .findFirst()
                            .orElseThrow(() -> new InputException(
                                    "That is not in the list. Click one of its strings, or type it."));
                    int partners = (int) strings.stream()
                                    .filter(string::isCompatibleWith)
                                    .count()
                            - 1;
                    return string.equals(chosen)
                            ? Optional.empty()
                            : Optional.of(string + " is compatible with " + Numbers.count(partners, "other")
                                    + (partners < absorbed.partners().length
                                            ? ", and one string is with " + absorbed.partners().length + "."
                                            : ", and none has more. But one with as many "
                                                    + (chosen.weight() < string.weight()
                                                            ? "has more I."
                                                            : "I comes earlier.")));
                });
    }

    /** Of the lightest edge, which cannot be guessed from its look. */
    private Question weight(int step, Event.AtVertex event, List<LetterWeight> after, String happening, String hint) {
        Frame before = story.frameBefore(step);
        Diagram diagram = before.diagram();
        int vertex = diagram.vertexWithId(event.vertex());
        LetterWeight asked = Collections.min(after, Comparator.comparingDouble(LetterWeight::weight));
        BitSet edge = new BitSet();
        edge.set(Diagram.edge(vertex, asked.letter()));
        int[] family = diagram.edgesFrom(vertex);
        boolean legible = diagram.edgeCount() <= DiagramPicture.FEW_EDGES
                && Arrays.stream(family).allMatch(each -> diagram.weight(each) >= LEGIBLE);
        String weights = Arrays.stream(family)
                .mapToObj(each -> Numbers.trimmed(diagram.weight(each)) + "\u00a0" + Diagram.letter(each))
                .collect(Collectors.joining(" / "));
        return question(
                Question.Kind.WEIGHT,
                step,
                happening + (legible ? "" : " Its edges are " + weights + ".") + " What will its " + asked.letter()
                        + " edge weigh?",
                marked(before, edge, before.ringedIds(), ""),
                Numbers.trimmed(asked.weight()),
                Answers.near(asked.weight(), hint));
    }

    private Question twin(int step, Event.Merged merged) {
        Frame before = story.frameBefore(step);
        Diagram diagram = before.diagram();
        int kept = diagram.vertexWithId(merged.vertex());
        // Any vertex that this step or a later one merges into the marked one is equal to it already.
        List<Integer> twins = IntStream.rangeClosed(step, story.construction().lastStep(Stage.MERGED))
                .filter(later -> story.construction().steps().get(later).event() instanceof Event.Merged other
                        && other.vertex() == merged.vertex())
                .boxed()
                .flatMap(later -> story.frameBefore(later).ringedIds().stream())
                .filter(id -> id != merged.vertex())
                .map(diagram::vertexWithId)
                .toList();
        String letters =
                merged.weights().stream().map(each -> each.letter().name()).collect(Collectors.joining(" and "));
        return question(
                Question.Kind.VERTEX,
                step,
                twins.size() > 1
                        ? "Several vertices can be merged with the marked one. Which is one of them?"
                        : "Which vertex can be merged with the marked one?",
                marked(before, new BitSet(), Set.of(merged.vertex()), ""),
                Walks.lettersTo(diagram, twins.get(0)),
                given -> {
                    int vertex = Answers.vertex(diagram, given);
                    if (vertex == kept) {
                        throw new InputException("That is the marked vertex itself. Choose another.");
                    }
                    return twins.contains(vertex)
                            ? Optional.empty()
                            : Optional.of(
                                    diagram.level(vertex) != merged.level()
                                            ? "Only vertices of one level can merge. Look among those that choose the letter for "
                                                    + names.level(merged.level()) + "."
                                            : "Its edges differ. Look for the same " + letters
                                                    + " below it, with the same weights and to the same vertices.");
                });
    }

    private Question rule(int step, int rule, Event event) {
        Frame before = story.frameBefore(step);
        String hint = event instanceof Event.IdentityJoined joined
                ? "Follow the I edge and the " + joined.sibling().letter() + " edge beside it to their ends."
                : event instanceof Event.IdentityMerged merged
                        ? "The vertex also has the edge " + merged.sibling().letter()
                                + ". Does that end where the I edge does?"
                        : "Count the edges that leave the marked vertex.";
        return question(
                Question.Kind.RULE,
                step,
                "Which rule removes the marked I edge?",
                marked(before, before.changedEdges(), before.ringedIds(), ""),
                String.valueOf(rule),
                given -> {
                    String number = Answers.letters(given).replaceFirst("^RULE", "");
                    if (!number.matches("[123]")) {
                        throw new InputException("The rules are 1, 2 and 3.");
                    }
                    return number.equals(String.valueOf(rule)) ? Optional.empty() : Optional.of(hint);
                });
    }
}
