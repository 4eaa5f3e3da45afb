package org.pauliscope.ui.charts;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.function.BiPredicate;
import javafx.scene.AccessibleRole;
import javafx.scene.Cursor;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.chart.Chart;
import org.pauliscope.figure.export.FigureFormat;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.DrawingView;
import org.pauliscope.ui.model.Display;
import org.pauliscope.ui.model.Exports;
import org.pauliscope.ui.model.Workbench;

/** Shows a chart, or says why there is none, and exports it. */
public final class ChartView extends StackPane {
    /** Told where the pointer is, in the units of a chart of this size. Returns whether a click there does anything. */
    @FunctionalInterface
    @API(status = INTERNAL)
    public interface Pointing {
        boolean at(double x, double y, double width, double height, boolean clicked);
    }

    private static final double EXPORT_WIDTH = 600;
    private static final double EXPORT_HEIGHT = 380;
    private static final double EXPORT_DPI = 288;

    /** For the owner to place beside its own buttons. */
    public final MenuButton exportMenu = new MenuButton("Export", new FontIcon(Feather.DOWNLOAD));

    private final Display display;
    private final Exports exports;
    private final String name;
    private final DrawingView view = new DrawingView();
    private final StackPane picture = new StackPane(view);
    private final Label absence = Controls.paragraph("", "hint");
    private @Nullable Chart chart;

    public ChartView(Workbench workbench, String name, String accessibleName) {
        display = workbench.display;
        exports = workbench.exports;
        this.name = name;
        setId("chart-" + name);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleText(accessibleName);
        setMinSize(0, 0);
        VBox.setVgrow(this, Priority.ALWAYS);
        getStyleClass().add("chart-view");
        picture.setMinSize(0, 0);
        getChildren().addAll(picture, absence);
        new Enlargement(this, picture, name, display.enlargedChart).install();
        Controls.styled(Controls.identified(exportMenu, "export-" + name), "small")
                .setAccessibleText("Export the chart");
        exportMenu.setMinWidth(USE_PREF_SIZE);
        for (String extension : new String[] {"png", "svg", "csv"}) {
            MenuItem item = new MenuItem(extension.toUpperCase(Locale.ROOT) + "…");
            item.setId("export-" + name + "-" + extension);
            item.setOnAction(event -> export(extension));
            exportMenu.getItems().add(item);
        }
        Controls.follow(() -> view.magnify(magnification()), display.presenting, display.enlargedChart);
        display.dark.addListener((property, old, now) -> show(chart, absence.getText()));
    }

    private double magnification() {
        return display.presenting.get() || display.enlargedChart.get().equals(name) ? 1.3 : 1;
    }

    /** When the pointer leaves, the handler is told of a place far outside. */
    @API(status = INTERNAL)
    public void onPointing(Pointing handler) {
        BiPredicate<MouseEvent, Boolean> tell = (event, clicked) -> handler.at(
                event.getX() / magnification(),
                event.getY() / magnification(),
                view.getWidth() / magnification(),
                view.getHeight() / magnification(),
                clicked);
        view.setOnMouseMoved(event -> view.setCursor(tell.test(event, false) ? Cursor.HAND : Cursor.DEFAULT));
        view.setOnMouseClicked(event -> view.setCursor(tell.test(event, true) ? Cursor.HAND : Cursor.DEFAULT));
        view.setOnMouseExited(event -> handler.at(-1e6, -1e6, view.getWidth(), view.getHeight(), false));
    }

    public @Nullable Chart chart() {
        return chart;
    }

    public void show(@Nullable Chart next, String whenAbsent) {
        chart = next;
        absence.setText(whenAbsent);
        absence.setVisible(next == null);
        exportMenu.setDisable(next == null);
        Palette palette = display.palette();
        if (next == null) {
            view.clear();
        } else {
            view.show((width, height) -> next.draw(width, height, palette));
        }
    }

    private void export(String extension) {
        Chart exported = chart;
        Palette palette = display.palette();
        String title = exports.study().document().title() + ": " + getAccessibleText();
        if (exported != null) {
            exports.ask("Export the chart", "-" + name, extension, progress -> {
                if (extension.equals("csv")) {
                    return exported.csv().getBytes(StandardCharsets.UTF_8);
                }
                Drawing drawing = exported.draw(EXPORT_WIDTH, EXPORT_HEIGHT, palette);
                return (extension.equals("png") ? FigureFormat.PNG : FigureFormat.SVG)
                        .write(drawing, title, EXPORT_DPI);
            });
        }
    }
}
