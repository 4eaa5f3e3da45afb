package org.pauliscope.format;

/** A stretch of the input, from {@code start} up to but not including {@code end}. */
record Span(int start, int end) {
    int length() {
        return end - start;
    }

    boolean isEmpty() {
        return start == end;
    }
}
