package org.pauliscope.format.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** The texts that come with the program. */
public final class Bundled {
    private Bundled() {}

    /** By its path below {@code /org/pauliscope}. */
    public static Optional<String> text(String path) {
        try (InputStream in = Bundled.class.getResourceAsStream("/org/pauliscope/" + path)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
