package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Plan;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.edit.Reshaping;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.InputException;

/** Changes the shape of the user's diagram, and says why where it cannot. */
@API(status = INTERNAL)
public final class Reshaper {
    /** Two vertices that are about to be merged, and the variance that would give once it is known. */
    public record Proposal(int moved, int onto, @Nullable Evaluation outcome) {}

    private static final double MOST_COVERING_SHARE = 0.5;
    private static final double LEAST_COVERING_SHARE = 1e-6;

    public final ObjectProperty<@Nullable Proposal> proposal = new SimpleObjectProperty<>();

    private final Editor editor;

    private final Selection selection;
    private final Study study;
    private final Scoring scoring;

    private final Lane previewing;

    Reshaper(Editor editor, Selection selection, Study study, Scoring scoring, Jobs jobs) {
        this.editor = editor;
        this.selection = selection;
        this.study = study;
        this.scoring = scoring;
        previewing = jobs.lane(Lane.Kind.QUIET);
        editor.current.addListener((property, old, now) -> withdraw());
    }

    public void addBasis(PauliString basis, double share) {
        if (apply(diagram -> Reshaping.withBasis(diagram, basis, share))) {
            light(basis);
        }
    }

    /** Adds a basis for this term and the other uncovered ones that fit it, with their share of the coefficients. */
    public void cover(int term, int[] uncovered) {
        add(List.of(
                basisFor(term, Arrays.stream(uncovered).boxed().collect(Collectors.toCollection(LinkedHashSet::new)))));
    }

    /** As many such bases as it takes, for the largest terms first, as one step to undo. */
    public void coverAll(int[] uncovered) {
        double[] coefficients = study.hamiltonian().coefficients();
        Set<Integer> left = Arrays.stream(uncovered)
                .boxed()
                .sorted(Comparator.comparingDouble(term -> -Math.abs(coefficients[term])))
                .collect(Collectors.toCollection(LinkedHashSet::new));
        List<Term> bases = new ArrayList<>();
        while (!left.isEmpty()) {
            bases.add(basisFor(left.iterator().next(), left));
        }
        add(bases);
    }

    /** Takes the terms that it covers out of {@code left}. */
    private Term basisFor(int term, Set<Integer> left) {
        Hamiltonian hamiltonian = study.hamiltonian();
        PauliString joint = hamiltonian.terms().get(term).string();
        double weight = Math.abs(hamiltonian.terms().get(term).coefficient());
        left.remove(term);
        for (int other : List.copyOf(left)) {
            Term fellow = hamiltonian.terms().get(other);
            if (fellow.string().isCompatibleWith(joint)) {
                joint = joint.union(fellow.string());
                weight += Math.abs(fellow.coefficient());
                left.remove(other);
            }
        }
        return new Term(joint.completed(), Math.max(LEAST_COVERING_SHARE, weight / hamiltonian.l1Norm()));
    }

    private void add(List<Term> bases) {
        double wanted = bases.stream().mapToDouble(Term::coefficient).sum();
        double scale = Math.min(1, MOST_COVERING_SHARE / wanted);
        apply(diagram -> Reshaping.withBases(
                diagram,
                bases.stream()
                        .map(basis -> new Term(basis.string(), scale * basis.coefficient()))
                        .toList()));
        selection.clear();
    }

    private void light(PauliString basis) {
        selection.clear();
        selection.string.set(basis);
    }

    public void removeEdge(int edge) {
        apply(diagram -> Reshaping.withoutEdge(diagram, edge));
    }

    public void removePath(PauliString basis) {
        if (apply(diagram -> Reshaping.withoutPath(diagram, basis))) {
            selection.clear();
        }
    }

    /** The lit string, if it spells one of the diagram's paths. */
    public Optional<PauliString> selectedPath() {
        Diagram diagram = editor.diagram();
        return Optional.ofNullable(selection.string.get())
                .filter(string -> diagram != null && Reshaping.hasPath(diagram, string));
    }

    /** Removes the selected edge, or else the lit path. */
    public void removeSelection() {
        if (selection.edge.get() >= 0) {
            removeEdge(selection.edge.get());
        } else {
            selectedPath()
                    .ifPresentOrElse(
                            this::removePath,
                            () -> editor.refuse(
                                    "To remove something, first select an edge, or a path under Likeliest bases."));
        }
    }

    public void split(int vertex) {
        if (vertex < 0) {
            editor.refuse("To split a vertex, select it first.");
        } else {
            apply(diagram -> Reshaping.split(diagram, vertex));
        }
    }

    /** Works out what merging two vertices would give, and changes nothing yet. */
    public void propose(int moved, int onto) {
        Diagram diagram = editor.diagram();

        Proposal old = proposal.get();
        if (diagram == null || (old != null && old.moved() == moved && old.onto() == onto)) {
            return;
        }
        proposal.set(new Proposal(moved, onto, null));
        previewing.cancel();
        Plan plan = scoring.plan();
        if (plan != null) {
            previewing.run(
                    "",
                    job -> plan.withDiagram(Reshaping.merged(diagram, moved, onto))
                            .withProgress(job)
                            .score()
                            .evaluation(),
                    outcome -> proposal.set(new Proposal(moved, onto, outcome)));
        }
    }

    public void withdraw() {
        previewing.cancel();
        proposal.set(null);
    }

    public void accept() {
        Proposal accepted = proposal.get();
        if (accepted != null) {
            apply(diagram -> Reshaping.merged(diagram, accepted.moved(), accepted.onto()));
        }
    }

    private boolean apply(UnaryOperator<Diagram> change) {
        Diagram diagram = editor.diagram();
        if (diagram == null || editor.adjusting.get()) {
            return false;
        }
        try {
            editor.reshape(change.apply(diagram));
            return true;
        } catch (InputException e) {
            editor.refuse(WindowRemedies.text(e));
            return false;
        }
    }
}
