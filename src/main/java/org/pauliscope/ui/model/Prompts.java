package org.pauliscope.ui.model;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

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
}
