package org.pauliscope.format.internal.text;

/** A stretch of the input, from {@code start} up to but not including {@code end}. */
public record Span(int start, int end) {
    public int length() {
        return end - start;
    }

    public boolean isEmpty() {
        return start == end;
    }
}
