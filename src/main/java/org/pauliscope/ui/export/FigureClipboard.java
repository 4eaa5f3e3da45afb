package org.pauliscope.ui.export;

import java.awt.image.BufferedImage;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.function.Supplier;
import javafx.scene.image.PixelFormat;
import javafx.scene.image.WritableImage;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.Region;
import org.pauliscope.figure.Raster;
import org.pauliscope.figure.export.Figure;
import org.pauliscope.figure.export.FigureFormat;
import org.pauliscope.figure.export.FigureRecipe;
import org.pauliscope.figure.export.FigureStyle;
import org.pauliscope.ui.model.Jobs;
import org.pauliscope.ui.model.Lane;
import org.pauliscope.ui.model.Notices;
import org.pauliscope.ui.model.Workbench;

/** Copies figures: PNG as an image, and the text formats as text. */
public final class FigureClipboard {
    private FigureClipboard() {}

    /** Copies what the diagram's pane shows. */
    public static void copyView(Workbench workbench, Region screen) {
        boolean paired = workbench.sideBySide.other() != null && workbench.playback.atEnd();
        Figure.Size size = FigureSource.sizeOf(screen, paired, true);
        FigureRecipe recipe = new FigureRecipe(
                FigureFormat.PNG,
                workbench.playback.atEnd() ? FigureRecipe.FINISHED : workbench.playback.step.get(),
                true,
                FigureRecipe.Stages.ONE,
                false,
                new FigureStyle(
                        workbench.palette(),
                        false,
                        true,
                        true,
                        1,
                        workbench.look().sideways(),
                        1),
                size.width(),
                size.height());
        Notices notices = workbench.notices;
        copy(
                workbench.jobs,
                new FigureSource(workbench)
                        .figure(recipe, FigureSource.Area.VIEW, paired, workbench.display.viewing.map.get()),
                FigureFormat.PNG,
                192,
                () -> notices.status.set("Copied the view as an image."));
    }

    static void copy(Jobs jobs, Supplier<Figure> figure, FigureFormat format, double dpi, Runnable done) {
        jobs.lane(Lane.Kind.ASKED)
                .<Map<DataFormat, Object>>run(
                        "Copying the figure",
                        job -> {
                            if (format != FigureFormat.PNG) {
                                return Map.of(
                                        DataFormat.PLAIN_TEXT,
                                        new String(format.write(figure.get(), dpi, job), StandardCharsets.UTF_8));
                            }
                            BufferedImage image =
                                    FigureFormat.image(figure.get().drawing(), dpi);
                            WritableImage copy = new WritableImage(image.getWidth(), image.getHeight());
                            copy.getPixelWriter()
                                    .setPixels(
                                            0,
                                            0,
                                            image.getWidth(),
                                            image.getHeight(),
                                            PixelFormat.getIntArgbPreInstance(),
                                            Raster.pixelsOf(image),
                                            0,
                                            image.getWidth());
                            return Map.of(DataFormat.IMAGE, copy);
                        },
                        content -> {
                            Clipboard.getSystemClipboard().setContent(content);
                            done.run();
                        });
    }
}
