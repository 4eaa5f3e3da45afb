package org.pauliscope.figure.diagram;

import static org.pauliscope.figure.Numbers.count;
import static org.pauliscope.figure.Numbers.weight;

import java.util.List;
import java.util.stream.Collectors;
import org.pauliscope.construction.Event;
import org.pauliscope.construction.Event.LetterWeight;
import org.pauliscope.construction.Stage;
import org.pauliscope.construction.Step;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.QubitNames;

/** Says what a step did, with its real numbers. */
public final class Captions {
    private Captions() {}

    /** "10 vertices, 12 edges and 5 paths". */
    public static String size(Diagram diagram) {
        return count(diagram.vertexCount(), "vertex", "vertices") + ", " + count(diagram.edgeCount(), "edge") + " and "
                + count(diagram.pathCount().doubleValue(), "path");
    }

    static String of(Step step, Diagram diagram, QubitNames names) {
        return switch (step.stage()) {
            case REDUCED -> listing(step.event());
            case IDENTITIES_REMOVED -> identities(step.event(), names);
            default -> shaping(step, diagram, names);
        };
    }

    /** {@code listed} is the length of the list before the step. */
    static String of(Event.Absorbed absorbed, int listed, QubitNames names) {
        int partners = absorbed.partners().length;
        double coefficient = absorbed.term().coefficient();
        int equals = listed - 1 - absorbed.remaining();
        return names.label(absorbed.term().string()) + " is compatible with " + count(partners, "partner")
                + ", and no string has more (ties go to the one with most I, then the first). "
                + (partners == 1
                        ? "It goes, and its partner gains its letters and its weight, " + weight(coefficient)
                        : "It goes, and each gains its letters and " + weight(coefficient) + "\u00a0÷\u00a0" + partners
                                + "\u00a0=\u00a0" + weight(coefficient / partners))
                + (equals == 0 ? "." : ". Strings that are now equal add up.");
    }

    private static String listing(Event event) {
        if (event instanceof Event.Grouped grouped) {
            return "LDF has put the " + count(grouped.terms(), "term") + " into " + count(grouped.groups(), "group")
                    + ". Each group's joint string, weighted by the sum of its terms' sizes, starts the list.";
        }
        Event.Listed listed = (Event.Listed) event;
        if (listed.terms() == 0) {
            return "The Hamiltonian is a constant, so there is nothing to measure. Any one basis will do.";
        }
        return (listed.constant() == 0 ? "" : "The constant, " + weight(listed.constant()) + ", needs no measuring. ")
                + "The list starts as " + count(listed.terms(), "string")
                + ", each weighted by the size of its coefficient. "
                + (listed.reducing()
                        ? "Strings are compatible when they differ only where one has I: one basis measures both."
                        : "Merging compatible terms is switched off here, so every identity reaches the diagram.");
    }

    private static String identities(Event event, QubitNames names) {
        if (event instanceof Event.IdentityJoined joined) {
            return "Rule 1. The I edge had the same two ends as the "
                    + joined.sibling().letter() + " edge, which measures its terms as well and takes its weight: "
                    + sum(joined.sibling(), joined.weight()) + ".";
        }
        if (event instanceof Event.IdentitySplit split) {
            return "Rule 2. This vertex had only an I edge, so any letter will do for " + names.level(split.level())
                    + ". It becomes three virtual edges of 1/3 each, which keep the choice open.";
        }
        if (event instanceof Event.IdentityMerged merged) {
            return "Rule 3. The I edge joins its lightest sibling, "
                    + merged.sibling().letter() + ": "
                    + sum(merged.sibling(), merged.weight()) + ". What lay below the two is merged, "
                    + count(merged.pairs(), "pair")
                    + " of vertices in all. Each letter gets the average of its weights in the pair, where a missing edge counts as 0.";
        }
        if (event instanceof Event.VirtualsDropped dropped) {
            return dropped.keptOne()
                    ? "This vertex has only virtual edges: no term cares which is taken. Z stays, with weight 1."
                    : "This vertex has a real edge, which serves every term, so "
                            + count(dropped.dropped(), "virtual edge goes", "virtual edges go") + ". That leaves "
                            + list(dropped.weights()) + ".";
        }
        return "A basis cannot hold I, so identity edges must go. This diagram has none; the sample “Identity rules” has.";
    }

    private static String shaping(Step step, Diagram diagram, QubitNames names) {
        Event event = step.event();
        if (event instanceof Event.PathAdded added) {
            return names.label(added.term().string()) + " gets a path from the root to the terminal, one edge per qubit"
                    + (added.sharedLetters() == 0
                            ? ""
                            : ", sharing " + count(added.sharedLetters(), "edge") + " with earlier paths")
                    + ". Its weight, " + weight(added.term().coefficient()) + ", waits on the last edge.";
        }
        if (event instanceof Event.Normalised normalised) {
            return (normalised.level() == 0 ? "The root's" : "This vertex's") + " weights add up to "
                    + weight(normalised.sum())
                    + ". Dividing by that gives " + list(normalised.weights())
                    + (normalised.level() == 0
                            ? ". Every weight is now a probability."
                            : ", and the " + weight(normalised.sum()) + " moves up to the edge above.");
        }
        if (event instanceof Event.Merged merged) {
            return "Two vertices at " + names.level(merged.level()) + " had the same edges, " + list(merged.weights())
                    + ", to the same places. One now stands for both, and no path's probability has changed.";
        }
        if (event instanceof Event.Floored floored) {
            return "Rare letters are costly, so weights below " + weight(floored.floor())
                    + " are raised to it and the vertex is renormalised: " + list(floored.before()) + " becomes "
                    + list(floored.after()) + ".";
        }
        if (event instanceof Event.Finished) {
            return "Finished, with " + size(diagram)
                    + ". A random walk from the root to the terminal spells one measurement basis.";
        }
        return step.stage() == Stage.FLOORED
                ? "No weight lies below the floor, so nothing is raised."
                : "No two vertices have the same edges, so there is nothing to merge.";
    }

    private static String sum(LetterWeight sibling, double gained) {
        return weight(sibling.weight()) + " + " + weight(gained) + " = " + weight(sibling.weight() + gained);
    }

    private static String list(List<LetterWeight> weights) {
        return weights.stream()
                .map(entry -> weight(entry.weight()) + "\u00a0" + entry.letter())
                .collect(Collectors.joining(" / "));
    }
}
