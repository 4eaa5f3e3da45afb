package org.pauliscope.format.internal.counts;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Quotes;
import org.pauliscope.task.Remedy;

/**
 * The one run to read, of a file that may hold several.
 *
 * @param keys of all the runs, if there is a choice
 * @param unmatched the end of the user's key where it names no part of the file, and so perhaps a register; or empty
 */
record RunChoice(List<CircuitResult> results, List<String> keys, String unmatched) {
    /** Where services keep their results. What stands beside these describes the job. */
    private static final List<String> HOLDERS = List.of("counts", "data", "results", "circuits");

    static RunChoice of(List<CircuitResult> found, String key, Consumer<Note> warn) {
        List<List<CircuitResult>> all = likeliest(runs(found));
        List<String> keys = all.size() > 1 ? all.stream().map(RunChoice::keyOf).toList() : List.of();
        String path =
                key.isEmpty() || !at(found, key).isEmpty() ? key : key.substring(0, Math.max(0, key.lastIndexOf('/')));
        List<CircuitResult> asked = path.isEmpty() ? List.of() : at(found, path);
        List<List<CircuitResult>> runs = foremost(asked.isEmpty() ? all : likeliest(runs(asked)));
        if (runs.size() > 1) {
            throw ask(key, runs.stream().map(RunChoice::keyOf).toList());
        }
        List<CircuitResult> run = runs.isEmpty() ? List.of() : runs.get(0);
        if (asked.isEmpty() && !keys.isEmpty()) {
            warn.accept(Note.assumption("Read the counts "
                            + (keyOf(run).isEmpty() ? "at the top" : "under " + Quotes.some(List.of(keyOf(run))))
                            + ". The others are "
                            + Quotes.some(keys.stream()
                                    .filter(other -> !other.equals(keyOf(run)))
                                    .toList()) + ".")
                    .with(Remedy.Action.CHOOSE_COUNTS));
        } else if (asked.isEmpty() && !run.isEmpty() && run.stream().noneMatch(CircuitResult::certain)) {
            warn.accept(
                    Note.assumption("The counts were taken from the key " + Quotes.some(List.of(keyOf(run))) + "."));
        }
        return new RunChoice(
                run, keys, asked.isEmpty() ? key : key.substring(Math.min(key.length(), path.length() + 1)));
    }

    static InputException ask(String key, List<String> keys) {
        return choice(
                key.isEmpty()
                        ? "There are " + keys.size() + " sets of counts here."
                        : "The key " + Source.quote(key) + " does not name one set of counts.",
                keys);
    }

    /** A refusal that one of these keys would lift. */
    static InputException choice(String facts, List<String> keys) {
        return new InputException(Note.refusal(facts).with(Remedy.Action.CHOOSE_COUNTS, keys.toArray(String[]::new)));
    }

    private static String keyOf(List<CircuitResult> run) {
        return run.get(0).place().key();
    }

    /** A key is the start of a path, or else any stretch of it. */
    private static List<CircuitResult> at(List<CircuitResult> found, String key) {
        return Stream.<BiPredicate<String, String>>of(String::equals, String::startsWith, String::contains)
                .map(test -> found.stream()
                        .filter(result -> Stream.of(
                                        result.place().path(), result.place().key())
                                .anyMatch(path -> test.test("/" + path + "/", "/" + key + "/")))
                        .toList())
                .filter(fitting -> !fitting.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static List<List<CircuitResult>> runs(List<CircuitResult> found) {
        Map<List<String>, List<CircuitResult>> runs = new LinkedHashMap<>();
        found.forEach(result -> runs.computeIfAbsent(namesOf(result), unused -> new ArrayList<>())
                .add(result));
        return List.copyOf(runs.values());
    }

    /** Within one run, some circuits may have their shots and others only counts. */
    private static List<String> namesOf(CircuitResult result) {
        return result.place().names().stream()
                .map(name -> ResultSearch.VIEWS.contains(Place.plain(name)) ? "counts" : name)
                .toList();
    }

    /** Those that are certainly outcomes, or else those that may be, or else those with only a fault to tell. */
    private static List<List<CircuitResult>> likeliest(List<List<CircuitResult>> runs) {
        return Stream.<Predicate<CircuitResult>>of(CircuitResult::certain, result -> !result.isBroken())
                .map(test ->
                        runs.stream().filter(run -> run.stream().anyMatch(test)).toList())
                .filter(fitting -> !fitting.isEmpty())
                .findFirst()
                .orElse(runs.stream().limit(1).toList());
    }

    /** Level by level, a run that ends there comes first, then one under a holder's name. */
    private static List<List<CircuitResult>> foremost(List<List<CircuitResult>> runs) {
        List<List<CircuitResult>> left = runs;
        for (int level = 0; left.size() > 1; level++) {
            int depth = level;
            ToIntFunction<List<CircuitResult>> rank = run -> rankOf(namesOf(run.get(0)), depth);
            int best = left.stream().mapToInt(rank).min().orElseThrow();
            left = left.stream().filter(run -> rank.applyAsInt(run) == best).toList();
            if (best < 0
                    || left.stream()
                                    .map(run -> namesOf(run.get(0)).get(depth))
                                    .distinct()
                                    .count()
                            > 1) {
                break;
            }
        }
        return left;
    }

    private static int rankOf(List<String> names, int level) {
        int holder = level < names.size() ? HOLDERS.indexOf(Place.plain(names.get(level))) : -1;
        return level >= names.size() ? -1 : holder < 0 ? HOLDERS.size() : holder;
    }
}
