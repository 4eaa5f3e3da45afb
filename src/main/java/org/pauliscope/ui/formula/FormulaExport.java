package org.pauliscope.ui.formula;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.apiguardian.api.API;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.explanation.Formula;
import org.pauliscope.explanation.FormulaSheet;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.export.FigureFormat;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.MenuItems;
import org.pauliscope.ui.model.Analysis;
import org.pauliscope.ui.model.Display;
import org.pauliscope.ui.model.Exports;

/** Saves the open formula as a figure. */
@API(status = INTERNAL)
public final class FormulaExport extends MenuButton {
    private static final double DPI = 288;

    public FormulaExport(Explainer explainer, Analysis analysis, Exports exports, Display display) {
        setGraphic(new FontIcon(Feather.DOWNLOAD));
        Controls.named(
                Controls.styled(Controls.identified(this, "export-formula"), "small", "flat"),
                "Export the formula",
                "Saves the formula and its largest parts as a figure.");
        disableProperty().bind(explainer.formula.isNull().or(analysis.stale));
        for (FigureFormat format : List.of(FigureFormat.PNG, FigureFormat.SVG, FigureFormat.PDF, FigureFormat.TIKZ)) {
            MenuItem item = MenuItems.item(format.title() + "…", "", () -> {
                Formula formula = explainer.formula.get();
                Evaluation evaluation = analysis.evaluation.get();
                Conditions conditions = evaluation == null ? null : evaluation.conditions();
                if (formula != null && conditions != null) {
                    String subject = exports.study().document().title() + ", "
                            + exports.study().settings().method().title() + ": " + conditions.description();
                    Palette palette = display.palette();
                    exports.ask(
                            "Export the formula",
                            "-formula",
                            format.extension(),
                            progress -> format.write(FormulaSheet.of(formula, subject, palette), subject, DPI));
                }
            });
            item.setId("export-formula-" + format.extension());
            getItems().add(item);
        }
    }
}
