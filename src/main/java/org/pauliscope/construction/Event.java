package org.pauliscope.construction;

import java.util.List;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.Term;

/** What one step did, with its numbers. Vertices are named by id. */
public sealed interface Event {
    record LetterWeight(Pauli letter, double weight) {}

    /** An event that happens at one vertex. */
    sealed interface AtVertex extends Event {
        int vertex();
    }

    /** The constant is set aside and signs are dropped. */
    record Listed(int terms, double constant, boolean reducing) implements Event {}

    /** The list is made of LDF's groups instead of the terms. */
    record Grouped(int terms, int groups) implements Event {}

    /** A term of the list, at {@code slot}, is shared among the compatible terms at {@code partners}. */
    record Absorbed(Term term, int slot, int[] partners, int remaining) implements Event {}

    record PathAdded(Term term, int sharedLetters) implements Event {}

    record Normalised(int vertex, int level, double sum, List<LetterWeight> weights) implements AtVertex {}

    record Merged(int vertex, int level, List<LetterWeight> weights) implements AtVertex {}

    /** Rule 1: an identity edge gives its weight to an edge with the same ends. */
    record IdentityJoined(int vertex, double weight, LetterWeight sibling) implements AtVertex {}

    /** Rule 2: a lonely identity edge becomes three virtual edges. */
    record IdentitySplit(int vertex, int level) implements AtVertex {}

    /** Rule 3: an identity edge joins a sibling, and the {@code pairs} of vertices below them are merged. */
    record IdentityMerged(int vertex, double weight, LetterWeight sibling, int pairs) implements AtVertex {}

    record VirtualsDropped(int vertex, int dropped, boolean keptOne, List<LetterWeight> weights) implements AtVertex {}

    record Floored(int vertex, double floor, List<LetterWeight> before, List<LetterWeight> after) implements AtVertex {}

    /** The stage found nothing to do. */
    record Idle() implements Event {}

    /** The last step, which changes nothing. */
    record Finished() implements Event {}
}
