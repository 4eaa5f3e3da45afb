package org.pauliscope.construction;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.pauliscope.construction.Event.LetterWeight;

/** The lines of the construction's pseudocode, and the steps that carry each out. */
@API(status = INTERNAL)
public enum Rule {
    LIST(Stage.REDUCED, 0, "list the terms, each weighted by |α|", ""),
    WHILE_COMPATIBLE(Stage.REDUCED, 0, "while any two strings are compatible:", ""),
    SHARE(Stage.REDUCED, 1, "share the one with most partners among them", "Sharing a string out"),
    ADD_PATH(Stage.INITIAL, 0, "give each string a path, its weight on the last edge", "Adding a path"),
    EACH_VERTEX(Stage.NORMALISED, 0, "for each vertex, from the bottom up:", ""),
    NORMALISE(Stage.NORMALISED, 1, "divide its weights by their sum; pass the sum up", "Normalising a vertex"),
    MERGE(Stage.MERGED, 0, "merge vertices that have the same edges", "Merging two vertices"),
    EACH_IDENTITY(Stage.IDENTITIES_REMOVED, 0, "for each I edge, from the bottom up, rule by rule:", ""),
    JOIN(Stage.IDENTITIES_REMOVED, 1, "1. parallel to an edge? give that its weight", "Rule 1: a parallel I edge"),
    SPLIT(Stage.IDENTITIES_REMOVED, 1, "2. alone? make it virtual X, Y and Z", "Rule 2: a lone I edge"),
    BLEND(Stage.IDENTITIES_REMOVED, 1, "3. else merge it into its lightest sibling", "Rule 3: an I edge with siblings"),
    DROP(Stage.IDENTITIES_REMOVED, 0, "drop virtual edges; keep Z if no other is left", "Dropping virtual edges"),
    FLOOR(Stage.FLOORED, 0, "raise weights below the floor, and renormalise", "Raising a weight to the floor"),
    FINISH(Stage.FINAL, 0, "merge once more; a walk now spells a basis", "");

    public final Stage stage;
    public final int indent;
    public final String line;

    /** What an example of it is called; empty for a line that has none. */
    public final String example;

    Rule(Stage stage, int indent, String line, String example) {
        this.stage = stage;
        this.indent = indent;
        this.line = line;
        this.example = example;
    }

    public static Rule of(Step step) {
        Event event = step.event();
        return switch (step.stage()) {
            case REDUCED -> event instanceof Event.Absorbed ? SHARE : LIST;
            case INITIAL -> ADD_PATH;
            case NORMALISED -> NORMALISE;
            case MERGED -> MERGE;
            case IDENTITIES_REMOVED ->
                event instanceof Event.IdentityJoined
                        ? JOIN
                        : event instanceof Event.IdentitySplit
                                ? SPLIT
                                : event instanceof Event.IdentityMerged
                                        ? BLEND
                                        : event instanceof Event.VirtualsDropped ? DROP : EACH_IDENTITY;
            case FLOORED -> FLOOR;
            case FINAL -> FINISH;
        };
    }

    /** The step that shows this rule best, if the construction uses it. Among equals, the earliest. */
    public OptionalInt clearestIn(Construction construction) {
        List<Step> steps = construction.steps();
        return IntStream.rangeClosed(construction.firstStep(stage), construction.lastStep(stage))
                .filter(i -> of(steps.get(i)) == this && !(steps.get(i).event() instanceof Event.Idle))
                .reduce((best, next) -> clarity(steps.get(next).event())
                                > clarity(steps.get(best).event())
                        ? next
                        : best);
    }

    /** A clear example has few moving parts but is not trivial, and its weights are large enough to follow. */
    private static double clarity(Event event) {
        if (event instanceof Event.Absorbed absorbed) {
            return -Math.abs(absorbed.partners().length - 4)
                    + Math.min(0.9, absorbed.term().coefficient());
        }
        if (event instanceof Event.PathAdded added) {
            return Math.min(2, added.sharedLetters());
        }
        if (event instanceof Event.Normalised normalised) {
            return normalised.level() == 0 ? 0.5 : unevenness(normalised.weights()) * Math.min(1, normalised.sum());
        }
        if (event instanceof Event.Merged merged) {
            return Math.min(2, merged.weights().size());
        }
        if (event instanceof Event.IdentityJoined joined) {
            return Math.min(joined.weight(), joined.sibling().weight());
        }
        if (event instanceof Event.IdentityMerged merged) {
            return -Math.abs(merged.pairs() - 1.4)
                    + Math.min(merged.weight(), merged.sibling().weight()) / 3;
        }
        if (event instanceof Event.VirtualsDropped dropped) {
            return dropped.keptOne() ? 0 : 1;
        }
        return event instanceof Event.Floored floored ? -Math.abs(least(floored.before()) - floored.floor() / 3) : 0;
    }

    private static double unevenness(List<LetterWeight> weights) {
        return weights.size() < 2 ? 0 : 10 * Math.min(0.1, least(weights)) + 1 - least(weights);
    }

    private static double least(List<LetterWeight> weights) {
        return weights.stream().mapToDouble(LetterWeight::weight).min().orElse(0);
    }
}
