package org.pauliscope.format.internal.counts;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.pauliscope.format.FormatException;

/** One circuit's outcomes, before it is known how the file writes its numbers. */
interface WrittenOutcomes {
    OutcomeTable table(Notation notation);

    /** The outcomes that are written in characters. */
    default Stream<Spelling> spellings() {
        return Stream.empty();
    }

    /** Whether the counts are written with a decimal point. */
    default boolean hasFractions() {
        return false;
    }

    /** Throws the fault of outcomes that are none, before the user is asked for anything else. */
    default void requireSound() {}

    /** What stands where outcomes should. Its fault is told only if that part of the file is the one to read. */
    record Broken(Supplier<FormatException> fault) implements WrittenOutcomes {
        @Override
        public OutcomeTable table(Notation notation) {
            throw fault.get();
        }

        @Override
        public void requireSound() {
            throw fault.get();
        }
    }
}
