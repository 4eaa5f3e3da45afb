package org.pauliscope.figure.diagram;

import static org.pauliscope.figure.Numbers.count;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.pauliscope.construction.Event;
import org.pauliscope.construction.Step;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.pauli.Pauli;

/** Says what several steps of one stage did together. */
final class Totals {
    private Totals() {}

    static String of(List<Step> steps, ListStep list) {
        return count(times(steps, Event.Absorbed.class), "string") + " shared out among their partners: "
                + change(list.before().size(), list.after().size(), "strings")
                + ". Their total weight has not changed.";
    }

    static String of(List<Step> steps, Diagram before, Diagram after) {
        String vertices = change(before.vertexCount(), after.vertexCount(), "vertices");
        return switch (steps.get(steps.size() - 1).stage()) {
            case REDUCED, INITIAL ->
                count(times(steps, Event.PathAdded.class), "path") + " added, one for each string: " + vertices
                        + ". Strings that start alike share their first edges.";
            case NORMALISED ->
                count(times(steps, Event.Normalised.class), "vertex", "vertices")
                        + " normalised, from the bottom up. The weights that leave each now add up to 1, and the shape has not changed.";
            case MERGED, FINAL ->
                count(times(steps, Event.Merged.class), "merge") + ": " + vertices + ", and "
                        + change(before.edgeCount(), after.edgeCount(), "edges")
                        + ". No path's probability has changed.";
            case IDENTITIES_REMOVED ->
                rules(steps) + ": " + change(identities(before), identities(after), "I edges") + ", and " + vertices
                        + ".";
            case FLOORED ->
                count(times(steps, Event.Floored.class), "vertex", "vertices")
                        + " had a weight below the floor, which was raised. The shape has not changed, but rare paths are now likelier.";
        };
    }

    private static String rules(List<Step> steps) {
        List<String> uses = new ArrayList<>();
        List<Class<? extends Event>> rules =
                List.of(Event.IdentityJoined.class, Event.IdentitySplit.class, Event.IdentityMerged.class);
        for (Class<? extends Event> rule : rules) {
            if (times(steps, rule) > 0) {
                uses.add(count(times(steps, rule), "use") + " of rule " + (rules.indexOf(rule) + 1));
            }
        }
        if (times(steps, Event.VirtualsDropped.class) > 0) {
            uses.add(count(times(steps, Event.VirtualsDropped.class), "vertex", "vertices")
                    + " cleared of virtual edges");
        }
        return String.join(", ", uses);
    }

    private static double times(List<Step> steps, Class<? extends Event> kind) {
        return steps.stream().filter(step -> kind.isInstance(step.event())).count();
    }

    private static long identities(Diagram diagram) {
        return Arrays.stream(diagram.edges())
                .filter(edge -> Diagram.letter(edge) == Pauli.I)
                .count();
    }

    private static String change(long from, long to, String things) {
        return String.format(Locale.ROOT, "from %,d to %,d %s", from, to, things);
    }
}
