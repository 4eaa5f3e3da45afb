package org.pauliscope.format.internal.counts;

/**
 * One circuit's outcomes as a file gives them.
 *
 * @param certain whether its name or its form shows it to be outcomes, unlike a layout such as {"0": 3, "1": 5}
 */
record CircuitResult(Place place, WrittenOutcomes outcomes, boolean certain) {
    boolean isBroken() {
        return outcomes instanceof WrittenOutcomes.Broken;
    }

    BitOrder order() {
        return place.facts().order();
    }
}
