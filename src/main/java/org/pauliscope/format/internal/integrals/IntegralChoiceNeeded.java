package org.pauliscope.format.internal.integrals;

import org.pauliscope.format.FormatException;

/** The cause of a refusal that another choice of {@link IntegralOptions} would lift, so that the window can ask. */
public final class IntegralChoiceNeeded extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private IntegralChoiceNeeded() {}

    static FormatException because(FormatException refusal) {
        refusal.initCause(new IntegralChoiceNeeded());
        return refusal;
    }
}
