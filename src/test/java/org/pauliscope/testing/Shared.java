package org.pauliscope.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Other people's data, kept beside the checkout. A test that asks for it is skipped where it is absent. */
public final class Shared {
    private static final Path ROOT = Path.of("..", "shared");

    private Shared() {}

    public static Path file(String relative) {
        Path file = ROOT.resolve(relative);
        assumeTrue(Files.exists(file), () -> file + " is absent");
        return file;
    }

    /** The rows of a tab-separated table, each keyed by the header. */
    public static List<Map<String, String>> table(String relative) {
        return table(file(relative));
    }

    public static List<Map<String, String>> table(Path file) {
        try {
            List<String> lines = Files.readAllLines(file);
            String[] header = lines.get(0).split("\t", -1);
            List<Map<String, String>> rows = new ArrayList<>();
            for (String line : lines.subList(1, lines.size())) {
                String[] cells = line.split("\t", -1);
                Map<String, String> row = new LinkedHashMap<>();
                for (int i = 0; i < cells.length; i++) {
                    row.put(header[i], cells[i]);
                }
                rows.add(row);
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
