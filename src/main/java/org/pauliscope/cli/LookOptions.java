package org.pauliscope.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.export.FigureFormat;
import org.pauliscope.figure.export.FigurePreset;
import org.pauliscope.figure.export.FigureStyle;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** How a figure is dressed, and how large it is. */
final class LookOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(names = "--theme", paramLabel = "light|dark|greyscale", description = "Default: light.")
    private Palette palette = Palette.LIGHT;

    @Option(names = "--left-to-right", description = "The levels run across instead of down.")
    private boolean sideways;

    @Option(names = "--transparent", description = "No background.")
    private boolean transparent;

    @Option(names = "--no-labels", description = "No labels on edges and levels.")
    private boolean unlabelled;

    @Option(names = "--no-legend", description = "No legend, and no captions in a GIF.")
    private boolean withoutLegend;

    @Option(names = "--width", paramLabel = "W", description = "In pixels at 96 DPI. Default: what suits the diagram.")
    private @Nullable Double width;

    @Option(names = "--height", paramLabel = "H", description = "Likewise.")
    private @Nullable Double height;

    @Option(
            names = "--text-scale",
            paramLabel = "S",
            description = "Larger or smaller type, from 0.4 to 4 (default: 1).")
    private @Nullable Double textScale;

    @Option(
            names = "--preset",
            paramLabel = "slide|column",
            description = "The size, type and DPI of a slide or a journal column.")
    private FigurePreset preset = FigurePreset.NATURAL;

    @Option(names = "--dpi", paramLabel = "D", description = "Default: 192 for PNG, 96 for GIF.")
    private @Nullable Double dpi;

    @Option(names = "--speed", paramLabel = "S", description = "Of a GIF, from 0.25 to 8 (default: 1).")
    private double speed = 1;

    @Option(names = "--snippet", description = "TikZ without a document around it.")
    private boolean snippet;

    FigureFormat format(FigureFormat implied) {
        return implied == FigureFormat.TIKZ && snippet ? FigureFormat.TIKZ_SNIPPET : implied;
    }

    double dpi(FigureFormat format) {
        return Objects.requireNonNullElse(dpi, preset.dpi(format));
    }

    FigureStyle style() {
        return new FigureStyle(
                palette,
                transparent,
                !unlabelled,
                !withoutLegend,
                Objects.requireNonNullElse(textScale, preset.textScale),
                sideways,
                speed);
    }

    @Nullable
    Double width() {
        return width == null ? preset.width : width;
    }

    @Nullable
    Double height() {
        return height == null ? preset.height : height;
    }

    void check() {
        if (!(speed >= FigureStyle.SLOWEST && speed <= FigureStyle.FASTEST)) {
            throw new ParameterException(command.commandLine(), "--speed must lie between 0.25 and 8.");
        }
        if (dpi != null && !(dpi >= 1)) {
            throw new ParameterException(command.commandLine(), "--dpi must be at least 1.");
        }
        if (textScale != null && !(textScale >= FigureStyle.SMALLEST_TEXT && textScale <= FigureStyle.LARGEST_TEXT)) {
            throw new ParameterException(command.commandLine(), "--text-scale must lie between 0.4 and 4.");
        }
    }

    void warnOfUnused(FigureFormat format, Warnings warnings) {
        if (format.isGraph()) {
            warnings.unused(
                    "a graph has no look",
                    "--theme",
                    "--left-to-right",
                    "--transparent",
                    "--no-labels",
                    "--no-legend",
                    "--text-scale",
                    "--preset",
                    "--width",
                    "--height");
        }
        if (format == FigureFormat.GIF) {
            warnings.unused("a GIF has a background", "--transparent");
        } else {
            warnings.unused("only a GIF has a speed", "--speed");
        }
        if (format == FigureFormat.HTML) {
            warnings.unused("a page has a background", "--transparent");
        }

        if (!format.isRaster()) {
            warnings.unused("only PNG and GIF have pixels", "--dpi");
        }
        if (format != FigureFormat.TIKZ_SNIPPET) {
            warnings.unused("only TikZ has a document around it", "--snippet");
        }
    }
}
