package org.pauliscope.format;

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

    QubitOrder mirrored() {
        return switch (this) {
            case LEFT -> RIGHT;
            case RIGHT -> LEFT;
            case UNKNOWN -> UNKNOWN;
        };
    }
}
