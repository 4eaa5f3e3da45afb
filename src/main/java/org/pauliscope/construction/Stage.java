package org.pauliscope.construction;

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

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }
}
