package org.pauliscope.ui.lesson;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A guided lesson, as it is kept under {@code resources/lessons}. */
public record Lesson(String title, String summary, List<Page> pages) {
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
            @Nullable String done) {}

    /** Every lesson that the index lists, in its order. */
    public static List<Lesson> all() {
        ObjectMapper mapper = new ObjectMapper();
        return List.of(read(mapper, "index", String[].class)).stream()
                .map(name -> read(mapper, name, Lesson.class))
                .toList();
    }

    private static <T> T read(ObjectMapper mapper, String name, Class<T> type) {
        try (InputStream in = Lesson.class.getResourceAsStream("/org/pauliscope/lessons/" + name + ".json")) {
            return mapper.readValue(Objects.requireNonNull(in, name), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
