package org.pauliscope.practice;

import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.pauliscope.construction.Stage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.diagram.DiagramPicture;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.figure.export.Figure;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;

/** Questions on the finished diagram: how often a term is measured. */
final class ZetaQuestions {
    /** More paths only make the sum longer. */
    private static final int MOST_PATHS = 4;

    private ZetaQuestions() {}

    /** One for each set of covering paths, those with most paths first. */
    static List<Question> of(Storyboard story, Hamiltonian hamiltonian) {
        Frame finished = story.stageFrame(Stage.FINAL);
        Diagram diagram = finished.diagram();
        List<Walks.Path> all = Walks.likeliest(diagram, diagram.pathCount().intValueExact());
        Map<List<Walks.Path>, PauliString> terms = new LinkedHashMap<>();
        hamiltonian
                .strings()
                .forEach(term -> terms.putIfAbsent(
                        all.stream()
                                .filter(path -> path.basis().isCompatibleWith(term))
                                .toList(),
                        term));
        return terms.entrySet().stream()
                .filter(entry -> entry.getKey().size() <= MOST_PATHS
                        && entry.getKey().size() < all.size()
                        && entry.getKey().stream()
                                .flatMapToDouble(path -> Walks.factors(diagram, path.basis()))
                                .allMatch(weight -> weight >= StepQuestions.LEGIBLE))
                .sorted(Comparator.comparingLong(entry -> -entry.getKey().stream()
                        .flatMapToDouble(path -> Walks.factors(diagram, path.basis()))
                        .count()))
                .map(entry -> question(story.lastStep(), finished, entry.getValue(), entry.getKey()))
                .toList();
    }

    private static Question question(int step, Frame finished, PauliString term, List<Walks.Path> paths) {
        Diagram diagram = finished.diagram();
        double zeta = Walks.zeta(diagram, term);
        boolean crowded = diagram.edgeCount() > DiagramPicture.FEW_EDGES;
        Frame shown = crowded ? Figure.focusedPart(finished, Lens.covering(term)) : finished;
        String sum = paths.stream()
                .map(path -> Walks.factors(diagram, path.basis())
                        .mapToObj(Numbers::weight)
                        .collect(Collectors.joining(" × ")))
                .collect(Collectors.joining(" + "));
        String answer = Numbers.trimmed(zeta);
        String working = term + " is covered by "
                + paths.stream().map(path -> path.basis().toString()).collect(Collectors.joining(" and ")) + ", so ζ = "
                + (sum.matches("[\\d.]*") ? "" : sum + " = ") + answer + ".";
        return new Question(
                Question.Kind.ZETA,
                step,
                "The remaining steps have finished the diagram" + (crowded ? ", and this is the part that matters" : "")
                        + ". What is ζ of " + term + ", the probability that a shot covers it?",
                StepQuestions.marked(shown, new BitSet(), Set.of(), ""),
                StepQuestions.marked(shown, new BitSet(), Set.of(), working),
                term,
                answer,
                Answers.near(
                        zeta,
                        paths.size() == 1
                                ? "One path covers it, and is now lit. Multiply its weights."
                                : paths.size()
                                        + " paths cover it, and are now lit. Multiply the weights along each, and add."));
    }
}
