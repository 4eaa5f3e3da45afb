package org.pauliscope.cli;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.method.Method;
import org.pauliscope.method.Methods;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Failures;
import org.pauliscope.task.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;

/** The command line. Exit status 0 is success, 1 is input that cannot be used, and 2 is a wrong call. */
@Command(
        name = "pauliscope",
        description = "Decision diagrams for quantum measurements. Without a command, opens the window.",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT)
public final class Commands implements Runnable {
    private static final List<String> NAMES = List.of("report", "export", "schedule", "estimate", "convert", "handout");

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "A Hamiltonian, a workspace or a lesson to open.")
    private @Nullable Path file;

    private final Consumer<Optional<Path>> window;

    private Commands(Consumer<Optional<Path>> window) {
        this.window = window;
    }

    /** Runs a command, or calls {@code window} when there is none, and returns the exit status. */
    public static int run(String[] args, Consumer<Optional<Path>> window) {

        return run(
                args,
                window,
                new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true),
                new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true));
    }

    static int run(String[] args, Consumer<Optional<Path>> window, PrintWriter out, PrintWriter err) {
        CommandLine line = new CommandLine(new Commands(window));
        // Setting a command up takes a noticeable moment, so the others are left out where one is named.
        boolean named = args.length > 0 && NAMES.contains(args[0]);
        NAMES.stream()
                .filter(name -> !named || name.equals(args[0]))
                .forEach(name -> line.addSubcommand(command(name)));
        line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .registerConverter(Path.class, wrongCallUnless(Path::of))
                .registerConverter(Interpretation.class, wrongCallUnless(Interpretation::byId))
                .registerConverter(Method.class, wrongCallUnless(Methods::byId))
                .registerConverter(StateChoice.class, wrongCallUnless(StateChoice::parse))
                .setParameterExceptionHandler((failure, unused) -> {
                    err.println("pauliscope: " + failure.getMessage());
                    err.println(
                            "See '" + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
                    return 2;
                })
                .setExecutionExceptionHandler((failure, command, parsed) -> fail(failure, err));
        String version =
                Objects.requireNonNullElse(Commands.class.getPackage().getImplementationVersion(), "unpackaged");
        line.getCommandSpec().version("PauliScope " + version);
        try {
            return line.execute(args);
        } catch (OutOfMemoryError e) {
            return fail(e, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static Object command(String name) {
        return switch (name) {
            case "report" -> new ReportCommand();
            case "export" -> new ExportCommand();
            case "schedule" -> new ScheduleCommand();
            case "estimate" -> new EstimateCommand();
            // Picocli transforms only the model of a command line that it has not made itself.
            case "handout" -> new CommandLine(new HandoutCommand());
            default -> new ConvertCommand();
        };
    }

    private static int fail(Throwable failure, PrintWriter err) {
        err.println("pauliscope: " + Failures.describe(failure));
        return 1;
    }

    private static <T> ITypeConverter<T> wrongCallUnless(Function<String, T> parser) {
        return text -> {
            try {
                return parser.apply(text);
            } catch (InputException | InvalidPathException e) {
                throw new TypeConversionException(Failures.describe(e));
            }
        };
    }

    @Override
    public void run() {
        window.accept(Optional.ofNullable(file));
    }
}
