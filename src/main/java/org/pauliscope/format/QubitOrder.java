package org.pauliscope.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Where qubit 0 is in a label. */
public enum QubitOrder {
    LEFT("qubit 0 is leftmost"),
    RIGHT("qubit 0 is rightmost"),
    UNKNOWN("as written");

    private final String description;

    QubitOrder(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }

    /**
     * Serves only other packages of PauliScope.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public QubitOrder mirrored() {
        return switch (this) {
            case LEFT -> RIGHT;
            case RIGHT -> LEFT;
            case UNKNOWN -> UNKNOWN;
        };
    }
}
