package org.pauliscope.format.internal.containers;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.task.TooLargeException;

/** Refuses JSON whose tree would not fit in memory, before any of that tree is built. */
public final class JsonSize {
    /** About what Jackson's nodes take, in bytes. A text comes on top of its node. */
    private static final int CONTAINER = 90;

    private static final int KEY = 45;
    private static final int VALUE = 25;

    private JsonSize() {}

    /** Reads the parser to its end, and closes it. */
    public static void require(JsonParser opened, String name) throws IOException {
        long most = Runtime.getRuntime().maxMemory() / 4 * 3;
        long bytes = 0;
        try (JsonParser json = opened) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                bytes += token.isStructStart()
                        ? CONTAINER
                        : token == JsonToken.FIELD_NAME ? KEY : token.isStructEnd() ? 0 : VALUE;
                if (bytes > most) {
                    throw new TooLargeException(name + " has too many values. They would take more than the limit of "
                            + Limits.grouped(most >> 20) + " MB of memory." + Limits.GROWS);
                }
            }
        } catch (JsonProcessingException e) {
            // The real reading stops at the same place, and says where.
        }
    }
}
