package org.pauliscope.estimation;

import java.util.List;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;

/**
 * A partition of the terms into groups of compatible ones. A term is measured only when its own group is drawn.
 *
 * @param groups each group's joint string, with the weight to which its probability is proportional
 * @param groupOf each term's group
 * @param prescribed whether the shares are the point of the method, so that a schedule keeps to them
 */
public record Grouping(List<Term> groups, int[] groupOf, boolean prescribed) {
    public Grouping(List<Term> groups, int[] groupOf) {
        this(groups, groupOf, false);
    }

    /** The basis that measures a group, with Z wherever the group leaves a qubit free. */
    public PauliString basis(int group) {
        return groups.get(group).string().completed();
    }
}
