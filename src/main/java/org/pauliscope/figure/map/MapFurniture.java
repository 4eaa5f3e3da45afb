package org.pauliscope.figure.map;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Walks;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Prose;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.Shape.Anchor;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.figure.Sketch;
import org.pauliscope.figure.Typeface;
import org.pauliscope.figure.diagram.Legend;
import org.pauliscope.figure.diagram.Look;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.PauliString;

/** What stands around a map: what each side comes to, the qubits' names, and the legend. */
@API(status = INTERNAL)
public final class MapFurniture {
    private MapFurniture() {}

    static void drawHeadings(
            Sketch sketch, BasisMap map, @Nullable PauliString lit, Collection<Double> parts, MapView view, Look look) {
        double y = 12 * view.unit;
        double middle = view.showsParts() ? view.cellsLeft + 0.55 * (view.partsRight - view.cellsLeft) : view.width;
        drawFitting(
                sketch,
                view.cellsLeft,
                y,
                middle - view.cellsLeft - 8 * view.unit,
                shots(map, lit, parts, look.names()),
                Anchor.START,
                view,
                look);
        if (view.showsParts()) {
            drawFitting(
                    sketch,
                    view.partsRight,
                    y,
                    view.partsRight - middle - 8 * view.unit,
                    variance(map),
                    Anchor.END,
                    view,
                    look);
        }
        drawQubits(sketch, map.diagram().qubits(), view, look);
    }

    /** The first of the wordings that fits. */
    private static void drawFitting(
            Sketch sketch,
            double x,
            double y,
            double room,
            List<String> wordings,
            Anchor anchor,
            MapView view,
            Look look) {
        String text = wordings.stream()
                .filter(each -> Prose.width(each, 10.5 * view.unit) <= room)
                .findFirst()
                .orElse(wordings.get(wordings.size() - 1));
        Prose.draw(
                sketch,
                x,
                y,
                text,
                Math.min(13 * view.unit, room / Prose.width(text, 1)),
                anchor,
                look.palette().ink());
    }

    /** {@code parts} are those of the lit string's coefficient, where that is split. */
    private static List<String> shots(
            BasisMap map, @Nullable PauliString lit, Collection<Double> parts, QubitNames names) {
        if (lit == null && map.rows().isEmpty()) {
            return List.of("Too many bases to list: each letter's probability", "Each letter's probability");
        }
        if (lit == null) {
            return half("shots", map.rows().stream().mapToDouble(Walks.Path::probability), map);
        }
        String share = Numbers.percent(Walks.zeta(map.diagram(), lit)) + " of the shots";
        if (map.rows().stream().anyMatch(row -> row.basis().equals(lit)) && parts.isEmpty()) {
            return List.of(names.label(lit) + " has " + share, share);
        }
        String covering = share + " cover " + names.label(lit);

        boolean ghost = Math.abs(parts.stream().mapToDouble(Double::doubleValue).sum())
                < 1e-9 * parts.stream().mapToDouble(Math::abs).sum();
        return List.of(
                covering + (ghost ? ", a ghost term" : parts.size() > 1 ? ", whose α is split" : ""), covering, share);
    }

    private static List<String> variance(BasisMap map) {
        BasisMap.Scores scores = map.scores();
        if (scores != null && !map.hasParts()) {
            Evaluation evaluation = scores.evaluation();
            return List.of(
                    evaluation.isBiased()
                            ? "Biased, so no variance"
                            : "Variance " + Numbers.brief(evaluation.variance()));
        }
        return scores == null
                ? List.of("Variance…")
                : half("variance", map.rows().stream().mapToDouble(row -> map.part(row.basis())), map);
    }

    /** The fewest rows that make up half, unless the rest has more. */
    private static List<String> half(String whole, DoubleStream shares, BasisMap map) {
        double[] rising = shares.sorted().toArray();
        int count = 0;
        double sum = 0;
        while (count < rising.length && sum < 0.5) {
            sum += rising[rising.length - ++count];
        }
        String title = Character.toUpperCase(whole.charAt(0)) + whole.substring(1);
        String bases = Numbers.count(count, "basis", "bases");
        if (map.rows().isEmpty()) {
            return List.of(title + ": no one basis stands out", title);
        }
        return sum < 0.5
                ? List.of(Numbers.percent(1 - sum) + " of the " + whole + " in the rest", title)
                : List.of(
                        Numbers.percent(sum) + " of the " + whole + " in " + bases,
                        title + ": " + Numbers.percent(sum) + " in " + bases,
                        title);
    }

    private static void drawQubits(Sketch sketch, int qubits, MapView view, Look look) {
        QubitNames names = look.names();
        double widest = Typeface.REGULAR.width("q" + (qubits - 1), 1) + 0.15;
        double size = view.cellWidth >= 8.5 * view.unit * widest
                ? Math.min(11.5 * view.unit, view.cellWidth / widest)
                : 10.5 * view.unit;
        int stride = QubitNames.stride((size * widest - 1e-6) / view.cellWidth);
        for (int qubit = view.qubitAt(view.cellsLeft); qubit <= view.qubitAt(view.cellsRight); qubit++) {
            double x = view.x(qubit) + view.cellWidth / 2;
            if (names.qubitAt(qubit) % stride == 0 && x >= view.cellsLeft && x <= view.cellsRight) {
                sketch.text(
                        x,
                        35 * view.unit,
                        names.level(qubit),
                        size,
                        Anchor.MIDDLE,
                        look.palette().muted());
                if (!names.orbitals().isEmpty()) {
                    sketch.text(
                            x,
                            48 * view.unit,
                            names.orbitals().get(qubit),
                            size,
                            Anchor.MIDDLE,
                            look.palette().ink().faded(0.85));
                }
            }
        }
    }

    /** With an evaluation, it names the variance that the map divides up. The headings of a pair name their own. */
    public static Drawing legend(@Nullable Evaluation evaluation, boolean ofPair, Look look, double width) {
        Palette palette = look.palette();
        List<Legend.Key> keys = new ArrayList<>(Stream.of(Pauli.X, Pauli.Y, Pauli.Z)
                .map(letter -> new Legend.Key(letter.name(), Pen.solid(Cells.fill(palette, letter), 8)))
                .toList());
        keys.add(new Legend.Key("taller: a larger share", Pen.NONE));
        if (!look.names().orbitals().isEmpty() && look.labels()) {
            keys.add(new Legend.Key(look.names().orbitals().get(0) + ": orbital, spin", Pen.NONE));
        }
        Pen part = Pen.solid(palette.paper().towards(palette.accent(), 0.3), 8);
        Conditions conditions = evaluation == null ? null : evaluation.conditions();
        if (!ofPair && evaluation != null && conditions != null && !evaluation.isBiased()) {
            keys.add(new Legend.Key(
                    "variance " + Numbers.brief(evaluation.variance()) + ", " + conditions.description(), part));
        } else if (ofPair && evaluation != null) {
            keys.add(new Legend.Key("part of its variance", part));
        }
        return Legend.row(keys, look, width);
    }
}
