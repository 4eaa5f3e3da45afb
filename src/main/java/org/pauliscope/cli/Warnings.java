package org.pauliscope.cli;

import java.util.ArrayList;
import java.util.List;
import org.pauliscope.task.CommandRemedies;
import org.pauliscope.task.Note;
import picocli.CommandLine.Model.CommandSpec;

/** What a command has to say beside its result. */
final class Warnings {
    private final CommandSpec command;

    private final List<String> lines = new ArrayList<>();

    Warnings(CommandSpec command) {
        this.command = command;
    }

    /** The list itself, for code that adds to it. */
    List<String> list() {
        return lines;
    }

    void add(Note note) {
        add(note.text(new CommandRemedies(command.commandLine().getParseResult()::hasMatchedOption)));
    }

    /** For what only the command line has to say. Each is said once. */
    void add(String warning) {
        if (!lines.contains(warning)) {
            lines.add(warning);
        }
    }

    /** Every option takes effect or says why not. */
    void unused(String reason, String... options) {
        for (String option : options) {
            if (command.commandLine().getParseResult().hasMatchedOption(option)) {
                add(option + " was not used, because " + reason + ".");
            }
        }
    }

    void print() {
        lines.forEach(line -> command.commandLine().getErr().println("pauliscope: warning: " + line));
    }

    /** A report that goes to a file or a program also keeps them as its notes. A terminal would show them twice. */
    @SuppressWarnings("SystemConsoleNull") // Java 17 has no Console.isTerminal.
    void printAsNotes(String label) {
        if (System.console() == null) {
            lines.forEach(line -> command.commandLine().getOut().println(label + line));
        }
        print();
    }
}
