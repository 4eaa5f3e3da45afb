package org.pauliscope.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.apiguardian.api.API;

/** JSON with one record to a line, which is short to read and easy to search. */
@API(status = INTERNAL)
public final class JsonText {
    private JsonText() {}

    public static ObjectNode object() {
        return new ObjectMapper().createObjectNode();
    }

    /** Lines break inside this many levels of brackets, and no deeper. */
    public static String of(JsonNode root, int brokenLevels) {
        try {
            return new ObjectMapper().writer(new Lines(brokenLevels)).writeValueAsString(root) + "\n";
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The same text, written as it is made. */
    public static void write(JsonNode root, int brokenLevels, OutputStream out) throws IOException {
        new ObjectMapper()
                .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
                .writer(new Lines(brokenLevels))
                .writeValue(out, root);
        out.write('\n');
    }

    private static final class Lines extends MinimalPrettyPrinter {
        private static final long serialVersionUID = 1L;

        private final int brokenLevels;
        private int depth;

        Lines(int brokenLevels) {
            this.brokenLevels = brokenLevels;
        }

        private String gap(int indent, String otherwise) {
            return depth <= brokenLevels ? "\n" + "  ".repeat(indent) : otherwise;
        }

        @Override
        public void writeStartObject(JsonGenerator out) throws IOException {
            out.writeRaw("{" + gap(++depth, ""));
        }

        @Override
        public void writeStartArray(JsonGenerator out) throws IOException {
            out.writeRaw("[" + gap(++depth, ""));
        }

        @Override
        public void writeEndObject(JsonGenerator out, int entries) throws IOException {
            out.writeRaw(gap(depth - 1, "") + "}");
            depth--;
        }

        @Override
        public void writeEndArray(JsonGenerator out, int entries) throws IOException {
            out.writeRaw(gap(depth - 1, "") + "]");
            depth--;
        }

        @Override
        public void writeObjectEntrySeparator(JsonGenerator out) throws IOException {
            out.writeRaw("," + gap(depth, " "));
        }

        @Override
        public void writeArrayValueSeparator(JsonGenerator out) throws IOException {
            writeObjectEntrySeparator(out);
        }

        @Override
        public void writeObjectFieldValueSeparator(JsonGenerator out) throws IOException {
            out.writeRaw(": ");
        }
    }
}
