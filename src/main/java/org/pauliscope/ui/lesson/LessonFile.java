package org.pauliscope.ui.lesson;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.LessonMark;
import org.pauliscope.format.internal.containers.InputFile;
import org.pauliscope.format.internal.containers.JsonSize;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;

/** Reads a lesson's JSON. What its setups and goals say is left to {@link LessonCheck}. */
final class LessonFile {
    private static final int VERSION = 1;
    private static final int MOST_PAGES = 200;
    private static final int LONGEST_TITLE = 100;

    /** More would leave the diagram no room. */
    private static final int LONGEST_TEXT = 600;

    private static final JsonMapper JSON = JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();

    private final JsonNode node;
    private final String place;

    private LessonFile(JsonNode node, String place, String... fields) {
        this.node = node;
        this.place = place;
        if (!node.isObject()) {
            throw new InputException(
                    place.isEmpty()
                            ? "A lesson's fields should stand between { and }."
                            : place + "the fields should stand between { and }.");
        }
        node.fieldNames()
                .forEachRemaining(name -> require(
                        List.of(fields).contains(name),
                        name,
                        "is no field. The fields are " + String.join(", ", fields)));
    }

    /** The whole lesson, checked. */
    static Lesson read(Path file) {
        Lesson lesson = parse(InputFile.textOf(file, Progress.NONE));
        LessonCheck.run(lesson);
        return lesson;
    }

    static Lesson parse(String text) {
        JsonNode root = tree(text);
        if (root.path("version").isInt() && root.path("version").intValue() > VERSION) {
            throw new InputException("The lesson has version " + root.path("version")
                    + ", and this PauliScope reads version " + VERSION + ". Update it.");
        }
        LessonFile top = new LessonFile(root, "", "format", "version", "title", "summary", "hamiltonians", "pages");
        top.require(
                root.path("format").asText().equals(LessonMark.FORMAT),
                "format",
                "should be \"" + LessonMark.FORMAT + "\"");
        top.require(
                root.path("version").isInt() && root.path("version").intValue() == VERSION,
                "version",
                "should be " + VERSION);
        JsonNode pages = root.path("pages");
        top.require(
                pages.isArray() && !pages.isEmpty() && pages.size() <= MOST_PAGES,
                "pages",
                "should be a list of 1 to " + MOST_PAGES + " pages");
        return new Lesson(
                top.needed("title", LONGEST_TITLE),
                Objects.requireNonNullElse(top.text("summary", LONGEST_TEXT), ""),
                IntStream.range(0, pages.size())
                        .mapToObj(index -> new LessonFile(
                                        pages.get(index),
                                        "Page " + (index + 1) + ", ",
                                        "text",
                                        "setup",
                                        "task",
                                        "goal",
                                        "done")
                                .page())
                        .toList(),
                Objects.requireNonNullElse(top.entries("hamiltonians"), Map.of()));
    }

    private static JsonNode tree(String text) {
        try {
            JsonSize.require(JSON.createParser(text), "The lesson");
            return JSON.readTree(text);
        } catch (JsonProcessingException e) {
            JsonLocation at = e.getLocation();
            throw new InputException(
                    "The JSON is faulty"
                            + (at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr()) + ": "
                            + e.getOriginalMessage()
                                    .replaceFirst(
                                            "(?s)\\s*(\\((start marker|for \\w+ starting)|\\(of type|: enable `|\\(not recognized).*",
                                            "")
                            + ".",
                    e);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Lesson.Page page() {
        Map<String, String> goal = entries("goal");
        String task = text("task", LONGEST_TEXT / 2);
        String done = text("done", LONGEST_TEXT / 2);
        require(goal == null || task != null, "task", "is missing, so nobody could know the goal");
        require(
                (task == null && done == null) || (goal != null && !goal.isEmpty()),
                "goal",
                "is missing, so the page cannot tell when its task is done");
        return new Lesson.Page(needed("text", LONGEST_TEXT), entries("setup"), task, goal, done);
    }

    private String needed(String field, int longest) {
        String text = text(field, longest);
        require(text != null, field, "is missing");
        return Objects.requireNonNull(text);
    }

    private @Nullable String text(String field, int longest) {
        JsonNode value = node.get(field);
        if (value == null) {
            return null;
        }
        require(value.isTextual() && !value.textValue().isBlank(), field, "should be text");
        require(
                value.textValue().length() <= longest,
                field,
                "has " + value.textValue().length() + " characters, and there is room for " + longest);
        return value.textValue().replaceAll("\\R+", " ");
    }

    /** In the file's order. A list stands for its lines. */
    private @Nullable Map<String, String> entries(String field) {
        JsonNode object = node.get(field);
        if (object == null) {
            return null;
        }
        require(object.isObject(), field, "should hold names and values between { and }");
        Map<String, String> entries = new LinkedHashMap<>();
        object.properties().forEach(entry -> {
            List<JsonNode> lines =
                    entry.getValue().isArray() ? entry.getValue().valueStream().toList() : List.of(entry.getValue());
            require(
                    lines.stream().allMatch(line -> line.isValueNode() && !line.isNull()),
                    field + "." + entry.getKey(),
                    "should be text, a number, true or false, or a list of those");
            entries.put(entry.getKey(), lines.stream().map(JsonNode::asText).collect(Collectors.joining("\n")));
        });
        return Collections.unmodifiableMap(entries);
    }

    private void require(boolean holds, String field, String otherwise) {
        if (!holds) {
            throw new InputException(place + field + " " + otherwise + ".");
        }
    }
}
