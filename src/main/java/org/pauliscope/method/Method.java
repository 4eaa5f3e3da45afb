package org.pauliscope.method;

import org.pauliscope.method.internal.Traits;
import org.pauliscope.task.Progress;

/**
 * A way to choose measurement bases.
 *
 * @param id its name on the command line and in saved files
 * @param knows what it was told, in a few words; no method ever sees the ground state
 */
public record Method(String id, String title, String knows, String description, Recipe recipe, Traits traits) {

    public Method(String id, String title, String knows, String description, Recipe recipe) {
        this(id, title, knows, description, recipe, Traits.UNDECLARED);
    }

    /** Builds the method's scheme. Callers go through {@link Problem#scheme}, which remembers it. */
    @FunctionalInterface
    public interface Recipe {
        Scheme build(Problem problem, Progress progress);
    }
}
