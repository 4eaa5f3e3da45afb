package org.pauliscope.method;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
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

    /** A recipe that can be watched, and whose result is too dear to be built twice. */
    interface Costly extends Recipe {
        /** The listener is offered the best scheme so far, and last of all the result. */
        Scheme build(Problem problem, Consumer<Supplier<Scheme>> listener, Progress progress);

        /** The scheme of a diagram that the method found at another time. */
        Scheme adopt(Problem problem, Diagram found, Progress progress);

        @Override
        default Scheme build(Problem problem, Progress progress) {
            return build(problem, scheme -> {}, progress);
        }
    }

    /** A record's own is put together at its first call, which costs a short command a noticeable moment. */
    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof Method that
                        && id.equals(that.id)
                        && List.of(title, knows, description, recipe, traits)
                                .equals(List.of(that.title, that.knows, that.description, that.recipe, that.traits)));
    }
}
