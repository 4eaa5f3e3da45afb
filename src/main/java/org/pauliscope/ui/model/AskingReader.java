package org.pauliscope.ui.model;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.beans.Observable;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.HamiltonianFile;
import org.pauliscope.figure.Numbers;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.task.Failures;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.task.Quotes;
import org.pauliscope.task.Remedy;

/** Reads a Hamiltonian in the background. Where the input leaves a choice open, it asks the user and reads again. */
record AskingReader(Lane lane, Jobs jobs, Prompts prompts, Notices notices, Observable subject) {
    /** {@code name} is for use in a sentence. {@code then} returns whether it took what was read. */
    record Request(
            String name,
            BiFunction<ReadOptions, Progress, HamiltonianFile> reader,
            Predicate<HamiltonianFile> then,
            Consumer<Throwable> failed) {}

    void read(Request request) {
        read(request, ReadOptions.DEFAULT);
    }

    void read(Request request, ReadOptions options) {
        read(request, options, () -> {});
    }

    /** {@code settled} runs if the input opens and leaves nothing to ask. */
    private void read(Request request, ReadOptions options, Runnable settled) {
        lane.run(
                "Reading " + request.name(),
                job -> request.reader().apply(options, job),
                opened -> {
                    if (!request.then().test(opened)) {
                        return;
                    }
                    Optional<Note> doubt = opened.reading().notes().stream()
                            .filter(note -> note.callsFor(Remedy.Action.CHOOSE_FORMAT))
                            .findFirst();
                    if (doubt.isPresent()) {
                        offerReadings(request, options, doubt.get().facts(), Interpretation.offeredBy(doubt.get()));
                    } else if (opened.keys().size() > 1) {
                        offerOthers(request, options, opened);
                    } else {
                        settled.run();
                    }
                },
                failure -> {
                    Note cause = Failures.note(failure);
                    // A question is asked later, so that the reading no longer shows as running while it is open.
                    // It shows only the facts, because its own fields are the remedy.
                    if (cause.callsFor(Remedy.Action.CHOOSE_SYMMETRY)
                            || cause.callsFor(Remedy.Action.CHOOSE_ORBITALS)) {
                        jobs.later(() -> prompts.integralOptions(cause.facts(), options.integrals())
                                .ifPresent(chosen -> read(request, changed(options, options.key(), chosen))));
                    } else if (options.key() == null && cause.callsFor(Remedy.Action.CHOOSE_OPERATOR)) {
                        jobs.later(() -> choose(request, options, cause.values()));
                    } else if (cause.callsFor(Remedy.Action.CHOOSE_FORMAT)) {
                        offerReadings(
                                request,
                                options,
                                "To open " + request.name() + ", say what it holds. " + cause.facts(),
                                Interpretation.offeredBy(cause));
                    } else {
                        request.failed().accept(failure);
                    }
                });
    }

    private static ReadOptions changed(ReadOptions options, @Nullable String key, IntegralOptions integrals) {
        return new ReadOptions(options.encoding(), key, options.flipOrder(), integrals, options.formats());
    }

    private void offerReadings(Request request, ReadOptions options, String facts, List<Interpretation> readings) {
        notices.warn(
                facts,
                readings.stream()
                        .filter(reading -> !options.formats().contains(reading.id()))
                        .map(reading ->
                                new Notices.Choice(reading.title, () -> readAs(reading, request, options, readings)))
                        .toArray(Notices.Choice[]::new));
        notices.dismissWhen(subject);
    }

    /** The other readings stay on offer, since only the result shows whether this one was right. */
    private void readAs(Interpretation reading, Request request, ReadOptions options, List<Interpretation> readings) {
        List<String> others = options.formats().stream()
                .filter(id -> !readings.contains(Interpretation.byId(id)))
                .toList();
        ReadOptions chosen = new ReadOptions(
                        options.encoding(), options.key(), options.flipOrder(), options.integrals(), others)
                .withFormat(reading.id());
        read(request, chosen, () -> {
            if (readings.size() > 1) {
                offerReadings(
                        request,
                        chosen,
                        "You chose “" + reading.title + "”. You can still choose another reading.",
                        readings);
            }
        });
    }

    private void offerOthers(Request request, ReadOptions options, HamiltonianFile opened) {
        String found = "There are " + Numbers.count(opened.keys().size(), "operator") + " in " + request.name() + ". ";
        notices.warn(
                found
                        + (opened.key().isEmpty()
                                ? "This is their sum."
                                : "This is " + Quotes.some(List.of(opened.key())) + "."),
                new Notices.Choice(
                        opened.key().isEmpty() ? "Choose one…" : "Choose another…",
                        () -> choose(request, options, opened.keys())));
        notices.dismissWhen(subject);
    }

    private void choose(Request request, ReadOptions options, List<String> keys) {
        // A whole comes before its parts.
        Set<String> wholes = keys.stream()
                .map(key -> key.replaceFirst("/[^/]*$|^[^/]*$", ""))
                .collect(Collectors.toSet());
        prompts.entry(
                        request.name(),
                        keys.stream()
                                .sorted(Comparator.comparing(key -> !wholes.contains(key)))
                                .toList())
                .ifPresent(key -> read(request, changed(options, key, IntegralOptions.DEFAULT)));
    }
}
