package org.pauliscope.construction;

import org.pauliscope.task.InputException;

/**
 * The choices within the paper's construction.
 *
 * @param floor weights below it are raised to it after identity removal
 * @param mergeByMass whether merged vertices are averaged by the probability reaching them, instead of equally
 * @param reduce whether compatible terms are merged first. Only without that can the first identity rule fire: an
 *     identity edge beside another with the same ends spells two compatible terms.
 */
public record ConstructionOptions(double floor, boolean mergeByMass, boolean reduce) {
    public static final ConstructionOptions PAPER = new ConstructionOptions(0.1, false, true);

    public ConstructionOptions {
        if (!(floor >= 0 && floor <= 1)) {
            throw new InputException("The weight floor must lie between 0 and 1, unlike " + floor + ".");
        }
    }
}
