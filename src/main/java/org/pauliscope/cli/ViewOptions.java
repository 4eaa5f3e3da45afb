package org.pauliscope.cli;

import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.export.FigureFormat;
import org.pauliscope.figure.map.RowOrder;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Which picture of a scheme a figure shows, and what that brings out. */
final class ViewOptions {
    private enum View {
        DIAGRAM,
        BASES
    }

    private enum Colouring {
        LETTERS,
        VARIANCE
    }

    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--view",
            paramLabel = "diagram|bases",
            description = "The diagram (default), or the map of its bases.")
    private View view = View.DIAGRAM;

    @Option(names = "--sort", paramLabel = "share|variance|likeness", description = "The map's rows. Default: share.")
    private RowOrder order = RowOrder.SHARE;

    @Option(names = "--colour", paramLabel = "letters|variance", description = "The diagram's edges. Default: letters.")
    private Colouring colouring = Colouring.LETTERS;

    @Option(
            names = "--top-share",
            paramLabel = "S",
            description =
                    "Fade all but the likeliest paths, which carry this share. Default: 1, or less for a crowded diagram.")
    private @Nullable Double topShare;

    boolean isMap() {
        return view == View.BASES;
    }

    boolean showsVariance() {
        return isMap() || colouring == Colouring.VARIANCE;
    }

    /** {@code finished} is whether the figure shows nothing of the construction. */
    void check(FigureFormat format, boolean finished, Warnings warnings) {
        if (topShare != null && !(topShare > 0 && topShare <= 1)) {
            throw new ParameterException(command.commandLine(), "--top-share must be above 0, and at most 1.");
        }
        if (showsVariance() && (!finished || format.isGraph())) {
            throw new ParameterException(
                    command.commandLine(),
                    (isMap() ? "--view bases" : "--colour variance")
                            + " needs a finished diagram, and a picture format.");
        }
        if (isMap()) {
            warnings.unused(
                    "it belongs to the diagram, and not to the map",
                    "--colour",
                    "--top-share",
                    "--left-to-right",
                    "--speed");
        } else {
            warnings.unused("it needs --view bases", "--sort");
        }
    }

    @Nullable
    RowOrder mapOrder() {
        return isMap() ? order : null;
    }

    @Nullable
    Double topShare() {
        return topShare;
    }
}
