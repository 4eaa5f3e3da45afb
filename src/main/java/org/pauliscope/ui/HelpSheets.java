package org.pauliscope.ui;

import java.util.List;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.pauliscope.method.Methods;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.common.Dialogs;
import org.pauliscope.ui.common.Glossary;

/** The sheets of the Learn menu. */
final class HelpSheets {
    private static final List<String> OTHER_KEYS = List.of(
            "Construction",
            "Space|Play or pause",
            "Page Down, Page Up|Next or previous step",
            "Home, End|First step, finished diagram",
            "On the diagram",
            "Arrows|Choose an edge",
            "+ and −|Change its weight by 0.01",
            "Enter|Type its weight",
            "V|Select the vertex below it",
            "A|Add a basis",
            "Delete|Remove the edge or the lit path",
            "M, arrows, Enter|Merge the vertex with another",
            "S|Split a shared vertex",
            "Shift+Arrows|Pan",
            "Esc|Clear the selection",
            "While presenting",
            "Arrows, Page keys|Step",
            "R, T|Hide or show the results, the terms",
            "Esc|Leave",
            "Anywhere",
            "Tab, Shift+Tab|Move between controls",
            "F10|Open the menus");

    private HelpSheets() {}

    static void shortcuts(Window owner, List<Menu> menus) {
        List<GridPane> columns = List.of(grid(), grid(), grid());
        for (String line : OTHER_KEYS) {
            String[] parts = line.split("\\|", -1);
            if (parts.length == 1) {
                heading(columns.get(0), line);
            } else {
                entry(columns.get(0), parts[0], Controls.label(parts[1]));
            }
        }
        for (Menu menu : menus) {
            GridPane column = columns.get(menus.indexOf(menu) < menus.size() / 2 ? 1 : 2);
            heading(column, menu.getText().replace("_", ""));
            for (MenuItem item : menu.getItems()) {
                if (item.getAccelerator() != null) {
                    String keys = item.getAccelerator()
                            .getDisplayText()
                            .replace("Equals", "=")
                            .replace("Minus", "−")
                            .replace("Period", ".");
                    entry(column, keys, Controls.label(item.getText().replace("…", "")));
                }
            }
        }
        Dialogs.of(
                        owner,
                        "Keyboard shortcuts",
                        Controls.identified(new HBox(30, columns.toArray(Node[]::new)), "shortcut-sheet"),
                        "Close")
                .show();
    }

    static void glossary(Window owner) {
        GridPane grid = grid();
        grid.setVgap(8);
        Glossary.ALL.forEach(entry -> entry(grid, entry.term(), Controls.paragraph(entry.meaning())));
        Methods.all().forEach(method -> entry(grid, method.title(), Controls.paragraph(method.description())));
        ScrollPane scroll = new ScrollPane(grid);
        scroll.setAccessibleText("Glossary");
        scroll.setFitToWidth(true);
        scroll.setPrefViewportWidth(700);
        scroll.setPrefViewportHeight(480);
        Dialogs.of(owner, "Glossary", scroll, "Close").show();
    }

    static void about(Window owner) {
        VBox content = new VBox(
                10,
                Controls.label("PauliScope", "title-2"),
                Controls.paragraph(
                        "Builds, edits and compares decision diagrams that choose the bases in which a quantum computer measures a Hamiltonian."),
                Controls.paragraph(
                        "The method is from “Decision Diagrams for Quantum Measurements with Shallow Circuits” by Stefan Hillmich, Charles Hadfield, Rudy Raymond, Antonio Mezzacapo and Robert Wille (arXiv:2105.06932). PauliScope is an independent implementation."),
                Controls.paragraph("Free software under the Apache License 2.0.", "text-muted"));
        content.setPrefWidth(460);
        Dialogs.of(owner, "About PauliScope", content, "Close").show();
    }

    private static GridPane grid() {
        return new GridPane(14, 2);
    }

    private static void heading(GridPane grid, String text) {
        grid.add(Controls.label(text, "gallery-heading"), 0, grid.getRowCount(), 2, 1);
    }

    private static void entry(GridPane grid, String name, Label meaning) {
        Label label = Controls.label(name, "text-bold");
        GridPane.setValignment(label, VPos.TOP);
        grid.addRow(grid.getRowCount(), label, meaning);
    }
}
