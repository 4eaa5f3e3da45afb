package org.pauliscope.construction;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.pauliscope.task.InputException;

/** The stages of the paper's construction, in order. */
public enum Stage {
    REDUCED("reduced", "Reduce"),
    INITIAL("initial", "Initial"),
    NORMALISED("normalised", "Normalise"),
    MERGED("merged", "Merge"),
    IDENTITIES_REMOVED("identities-removed", "Remove identities"),
    FLOORED("floored", "Floor"),
    FINAL("final", "Final");

    private final String id;
    private final String title;

    Stage(String id, String title) {
        this.id = id;
        this.title = title;
    }

    public static Stage byId(String id) {
        return Arrays.stream(values())
                .filter(stage -> stage.id.equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no stage '" + id + "'. The stages are "
                        + Arrays.stream(values()).map(Stage::id).collect(Collectors.joining(", ")) + "."));
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }
}
