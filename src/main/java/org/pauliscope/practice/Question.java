package org.pauliscope.practice;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Walks;
import org.pauliscope.figure.diagram.DiagramPicture;
import org.pauliscope.figure.diagram.Frame;
import org.pauliscope.figure.diagram.Lens;
import org.pauliscope.pauli.PauliString;

/**
 * Something to work out just before a step of the construction. Its answer is what the step recorded.
 *
 * @param step the one that answers it; the last, for a question on the finished diagram
 * @param posed the picture while it is open
 * @param solved the picture once it is answered, whose caption is the working
 * @param lit the term whose paths a hint lights, if any
 * @param answer as it could be typed
 */
@API(status = INTERNAL)
public record Question(
        Kind kind,
        int step,
        String prompt,
        Frame posed,
        Frame solved,
        @Nullable PauliString lit,
        String answer,
        Marker marker) {
    public enum Kind {
        STRING("Compatible strings differ only where one has I. Click it in the list, or type it."),
        WEIGHT("A number or a fraction; two digits are enough."),
        VERTEX("Click it, or type the letters that lead to it from the root."),
        RULE("1: parallel to another edge. 2: alone. 3: its siblings lead elsewhere."),
        ZETA("A number or a fraction; two digits are enough.");

        /** How to answer on screen. */
        public final String advice;

        Kind(String advice) {
            this.advice = advice;
        }
    }

    @FunctionalInterface
    public interface Marker {
        /** A hint, or nothing for a right answer. Throws InputException for what is no answer to this question at all. */
        Optional<String> hintFor(String given);
    }

    /** The answer in a sentence. */
    public String solution() {
        return (kind == Kind.RULE ? "rule " : kind == Kind.VERTEX ? "the vertex after " : "") + answer;
    }

    public Lens litLens() {
        return lit == null ? Lens.PLAIN : Lens.covering(lit);
    }

    /** What a click at this point of the posed picture says. */
    public Optional<String> answerAt(DiagramPicture picture, double x, double y) {
        int vertex = kind == Kind.VERTEX ? picture.vertexAt(x, y) : -1;
        return kind == Kind.STRING
                ? picture.stringAt(x, y).map(PauliString::toString)
                : vertex > 0 ? Optional.of(Walks.lettersTo(posed.diagram(), vertex)) : Optional.empty();
    }
}
