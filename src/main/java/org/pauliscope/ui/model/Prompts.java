package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.text.QubitOrderAdvice;

/** The questions that view-models put to the user. */
public interface Prompts {
    enum Answer {
        SAVE,
        DISCARD,
        CANCEL
    }

    Answer aboutUnsaved(String title, String loss);

    Optional<Path> fileToOpen(String purpose);

    /** A file with this extension that either is new or may be replaced. */
    Optional<Path> fileToSave(String purpose, String suggestedName, String extension);

    /** One of a file's many Hamiltonians. */
    Optional<String> entry(String fileName, List<String> keys);

    /** Where qubit 0 is, for a reading that leaves it in doubt. Nothing cancels what needed to know. */
    default Optional<QubitOrder> qubitOrder(Reading reading) {
        return Optional.of(QubitOrderAdvice.assumed(reading));
    }

    /** How to map the open molecule's integrals again. */
    default Optional<IntegralOptions> integralOptions(Reading open, IntegralOptions current) {
        return Optional.empty();
    }

    /** How to read a molecule's integrals, after a try that failed for this reason. */
    default Optional<IntegralOptions> integralOptions(String reason, IntegralOptions tried) {
        return Optional.empty();
    }

    /** Several files at once; empty when the user cancels. */
    default List<Path> filesToOpen(String purpose) {
        return fileToOpen(purpose).stream().toList();
    }

    /** The workspace's file has changed since it was opened or saved here. SAVE asks for another name, and DISCARD replaces it. */
    @API(status = INTERNAL)
    default Answer aboutChanged(Path file) {
        return Answer.SAVE;
    }

    /** Does work that has to end before the user can go on, without freezing the window. It returns early if they cancel. */
    @API(status = INTERNAL)
    default void waitFor(String activity, Runnable work) {
        work.run();
    }

    /** Whether the only copy of some work, named for use in a sentence, may be deleted. */
    @API(status = INTERNAL)
    default boolean mayDelete(String work) {
        return true;
    }
}
