package org.pauliscope.estimation;

import java.util.Locale;

/** How outcomes become an energy. Methods can be compared only under the same estimator. */
public enum Estimator {
    /** The paper's Algorithm 1: each outcome is divided by its term's ζ. */
    WEIGHTED,
    /** Each term is the mean of the shots that covered it; its variance holds in the limit of many shots. */
    AVERAGED;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
