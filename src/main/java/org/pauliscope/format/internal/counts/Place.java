package org.pauliscope.format.internal.counts;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Circuit;

/**
 * Where in a file some outcomes stand.
 *
 * @param path every name and index on the way
 * @param names those that tell one run from another, and so not the indices and the bases
 */
record Place(String path, List<String> names, @Nullable Circuit circuit, Facts facts) {
    static final Place TOP = new Place("", List.of(), null, Facts.NONE);

    Place under(String name) {
        return new Place(
                joined(name), Stream.concat(names.stream(), Stream.of(name)).toList(), circuit, facts);
    }

    /** One circuit among the others of its run. */
    Place at(String step, @Nullable Circuit named) {
        return new Place(joined(step), names, named == null ? circuit : named, facts);
    }

    Place with(Facts changed) {
        return new Place(path, names, circuit, changed);
    }

    Place from(BitOrder.Library library) {
        return with(facts.with(order -> order.of(library)));
    }

    Place naming(ColumnNames columns) {
        return with(facts.with(order -> order.naming(columns)));
    }

    private String joined(String step) {
        return path.isEmpty() || step.isEmpty() ? path + step : path + "/" + step;
    }

    String key() {
        return String.join("/", names);
    }

    String lastName() {
        return names.isEmpty() ? "" : plain(names.get(names.size() - 1));
    }

    static String plain(String name) {
        return name.toLowerCase(Locale.ROOT).replace("_", "");
    }
}
