package org.pauliscope.figure.export;

import java.util.List;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Shape;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.figure.map.BasisMap;
import org.pauliscope.figure.map.MapFurniture;
import org.pauliscope.figure.map.MapPicture;
import org.pauliscope.figure.map.MapView;

/** One map, or two side by side, with their legend. */
final class MapFigure {
    private MapFigure() {}

    static Drawing of(List<FigureContent.Sheet> sheets, Figure figure) {
        Look look = figure.look();
        Figure.Size size = figure.size();
        double foot = Math.max(1, size.height() - figure.legendHeight());
        double width = size.width() / sheets.size();
        double header = sheets.size() > 1
                ? Math.min(foot / 2, Panel.headingHeight(sheets.get(0).heading(), look))
                : 0;
        Sketch sketch = new Sketch();
        for (int side = 0; side < sheets.size(); side++) {
            FigureContent.Sheet sheet = sheets.get(side);
            Look own = look.with(sheet.names());
            BasisMap map = sheet.map();
            if (header > 0) {
                Panel.heading(sketch, sheet.heading(), (side + 0.5) * width, 19.5 * look.unit(), width, look);
            }
            MapView view = new MapView(
                    map.diagram().qubits(), figure.camera(), own, map.scores() != null, width, foot - header);
            sketch.add(new Shape.Inset(
                    side * width, header, new MapPicture(map, view, sheet.lens(), null, own).drawing()));
        }
        if (figure.legend()) {
            BasisMap.Scores scores = sheets.get(0).map().scores();
            sketch.add(new Shape.Inset(
                    0,
                    foot,
                    MapFurniture.legend(
                            scores == null ? null : scores.evaluation(), sheets.size() > 1, look, size.width())));
        }
        return sketch.finish(size.width(), size.height(), look.background());
    }
}
