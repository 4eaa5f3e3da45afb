package org.pauliscope.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.pauliscope.task.InputException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What every command has: a Hamiltonian to read, and a line of progress that is gone when it ends. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    CommandSpec command;

    @Mixin
    InputOptions input;

    final TerminalProgress progress = new TerminalProgress();

    @Override
    public final Integer call() throws IOException {
        try (progress) {
            run(new Warnings(command));
        }
        return 0;
    }

    abstract void run(Warnings warnings) throws IOException;

    /** Standard output, with the line of progress out of the way. */
    PrintWriter out() {
        progress.close();
        return command.commandLine().getOut();
    }

    ParameterException wrongCall(String message) {
        return new ParameterException(command.commandLine(), message);
    }

    /** For an option whose value the engine refuses. */
    <T> T parsed(Supplier<T> value) {
        try {
            return value.get();
        } catch (InputException e) {
            throw wrongCall(String.valueOf(e.getMessage()));
        }
    }
}
