package org.pauliscope.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes tables and nested data as people and their programs do, with titles, gaps and quotes at random. */
record Untidy(Random random) {
    private static final List<String> TITLES = List.of(
            "Results of Tuesday",
            "ZZ chain, second run",
            "Measurement results",
            "Exported from the notebook (v2)",
            "# a comment");

    <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    String titled(String text) {
        String whole = (random.nextInt(3) == 0 ? any(TITLES) + any(List.of("\n", "\n\n")) : "") + text + "\n";
        return random.nextInt(4) == 0 ? whole.replace("\n", "\r\n") : whole;
    }

    /** The first row is the header. The columns are shuffled, and one of no meaning with blank cells may join them. */
    String table(List<List<String>> given, boolean mayShuffle) {
        List<List<String>> rows =
                given.stream().<List<String>>map(ArrayList::new).toList();
        if (mayShuffle && random.nextBoolean()) {
            long seed = random.nextLong();
            rows.forEach(row -> Collections.shuffle(row, new Random(seed)));
        }
        if (random.nextBoolean()) {
            int place = random.nextInt(rows.get(0).size() + 1);
            for (int i = 0; i < rows.size(); i++) {
                rows.get(i).add(place, i == 0 ? "time" : any(List.of("", "", "12", "0.25", "100")));
            }
        }
        if (random.nextInt(3) == 0) {
            IntStream.range(0, rows.size()).forEach(i -> rows.get(i).add(0, i == 0 ? "" : Integer.toString(i - 1)));
        }
        return laidOut(rows);
    }

    String laidOut(List<List<String>> rows) {
        boolean quoted = random.nextInt(4) == 0;
        return titled(
                switch (random.nextInt(7)) {
                    case 0 -> joined(rows, ",", cell -> quoted || cell.contains(",") ? '"' + cell + '"' : cell);
                    case 1 -> joined(rows, ";", cell -> cell.matches("-?\\d+\\.\\d+") ? cell.replace('.', ',') : cell);
                    case 2 -> joined(rows, "\t", cell -> cell);
                    case 3 -> joined(rows, ", ", cell -> cell);
                    case 4 ->
                        joined(rows, " | ", cell -> cell)
                                .replaceAll("(?m)^.*$", "| $0 |")
                                .replaceFirst("\n", "\n|---|---|\n");
                    case 5 -> aligned(rows, "%-");
                    default -> aligned(rows, "%");
                });
    }

    private static String joined(List<List<String>> rows, String delimiter, UnaryOperator<String> cell) {
        return rows.stream()
                .map(row -> row.stream().map(cell).collect(Collectors.joining(delimiter)))
                .collect(Collectors.joining("\n"));
    }

    private static String aligned(List<List<String>> rows, String side) {
        return rows.stream()
                .map(row -> IntStream.range(0, row.size())
                        .mapToObj(column -> String.format(
                                side
                                        + rows.stream()
                                                .mapToInt(each -> Math.max(
                                                        1, each.get(column).length()))
                                                .max()
                                                .orElseThrow()
                                        + "s",
                                row.get(column)))
                        .collect(Collectors.joining("  ")))
                .collect(Collectors.joining("\n"));
    }

    /** Takes JSON, in which each number that may be quoted stands between two tildes. */
    String nested(String json) {
        String text = json.replace("~", random.nextInt(3) == 0 ? "\"" : "");
        text = random.nextInt(3) == 0 ? text.replace(", ", ",\n  ") : text;
        return titled(
                switch (random.nextInt(6)) {
                    case 0 -> text.replace('"', '\'');
                    case 1 -> inString(text);
                    case 2 -> "{\"id\": 7, \"body\": " + inString(text) + "}";
                    default -> text;
                });
    }

    private static String inString(String text) {
        return '"' + text.replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }
}
