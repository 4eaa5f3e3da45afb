package org.pauliscope.ui.model;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import org.pauliscope.format.workspace.BenchFile;
import org.pauliscope.task.Quotes;
import org.pauliscope.ui.model.Notices.Choice;

/** The banner that offers each copy of work that a crash left behind. {@code restore} runs its second argument when it is done. */
record RecoveryOffer(Recovery recovery, Notices notices, Prompts prompts, BiConsumer<Path, Runnable> restore) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMMM yyyy 'at' HH:mm", Locale.ENGLISH)
            .withZone(ZoneId.systemDefault());

    /** Offers the copy at this place among them, newest first, going round at the end. */
    void show(int wanted) {
        List<Path> copies = recovery.orphans();
        if (copies.isEmpty()) {
            return;
        }
        int place = wanted % copies.size();
        Path copy = copies.get(place);
        String work = "the unsaved work on " + Quotes.printable(BenchFile.describe(copy)) + ", from "
                + TIME.format(Recovery.timeOf(copy));
        List<Choice> choices = new ArrayList<>(List.of(
                new Choice("Restore", () -> restore.accept(copy, () -> show(place))), new Choice("Discard…", () -> {
                    if (prompts.mayDelete(work)) {
                        recovery.discard(copy);
                    }
                    show(place);
                })));
        if (copies.size() > 1) {
            choices.add(new Choice("Next copy", () -> show(place + 1)));
        }
        notices.warn(
                "PauliScope did not close properly, and has kept " + work + "."
                        + (copies.size() > 1 ? " This is copy " + (place + 1) + " of " + copies.size() + "." : ""),
                choices.toArray(Choice[]::new));
    }
}
