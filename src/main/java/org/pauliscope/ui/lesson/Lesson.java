package org.pauliscope.ui.lesson;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.Bundled;

/** A guided lesson, ours or a lecturer's. {@code hamiltonians} holds the texts of those that it carries, by name. */
public record Lesson(String title, String summary, List<Page> pages, Map<String, String> hamiltonians) {
    public Lesson(String title, String summary, List<Page> pages) {
        this(title, summary, pages, Map.of());
    }

    /**
     * One screenful of a lesson.
     *
     * @param setup what to do to the window when the page opens, in order; see {@link Setup}
     * @param task what the learner is asked to do
     * @param goal the conditions that say they have done it; see {@link Goal}
     * @param done what to tell them then
     */
    public record Page(
            String text,
            @Nullable Map<String, String> setup,
            @Nullable String task,
            @Nullable Map<String, String> goal,
            @Nullable String done) {
        Map<String, String> setups() {
            return Objects.requireNonNullElse(setup, Map.of());
        }

        /** Whether the page uses this panel. One that names none uses all. */
        @API(status = INTERNAL)
        public boolean shows(WindowPart panel) {
            return setups().entrySet().stream()
                    .filter(entry -> Setup.named(entry.getKey()) == Setup.PANELS)
                    .allMatch(entry -> Setup.panels(new Value(entry.getValue())).contains(panel));
        }
    }

    private static final List<String> OURS =
            List.of("shots", "construction", "identities", "by-hand", "correlation", "optimiser", "saving", "noise");

    /** The lessons that come with the program, in their order. */
    public static List<Lesson> all() {
        return OURS.stream().map(Lesson::bundled).toList();
    }

    private static Lesson bundled(String name) {
        return LessonFile.parse(Bundled.text("lessons/" + name + ".json").orElseThrow());
    }
}
