package org.pauliscope.figure.diagram;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.pauliscope.figure.Drawing;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Shape.Pen;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.PauliString;

/** What stands around a diagram: the names of its levels, and the legend. */
public final class Furniture {
    /** Before scaling. */
    public static final double LEGEND_HEIGHT = 26;

    private Furniture() {}

    /** Names every level, or every second, fifth or tenth when they are close. */
    public static Drawing gutter(Viewport view, Look look) {
        return gutter(view, Lens.PLAIN, look);
    }

    /** The same, with a bar at each level whose misreading adds to the variance. */
    @API(status = INTERNAL)
    public static Drawing gutter(Viewport view, Lens lens, Look look) {
        return LevelAxis.of(view, lens, look);
    }

    /** A centred row of keys for what the frame shows, which shrinks to fit. */
    public static Drawing legend(Frame frame, Lens lens, Look look, double width) {
        List<Legend.Key> keys =
                new ArrayList<>(frame.list() == null ? keys(frame, lens, look) : keys(frame.list(), look.palette()));
        if (lens.topShare() < 1 && lens.term() == null && lens.vertexId() < 0 && frame.list() == null) {
            keys.add(new Legend.Key("bright: " + TopShare.described(frame.diagram(), lens.topShare()), Pen.NONE));
        }
        if (!look.names().orbitals().isEmpty() && look.labels() && frame.list() == null) {
            keys.add(new Legend.Key(look.names().orbitals().get(0) + ": orbital, spin", Pen.NONE));
        }
        if (lens.misreading() != null && look.labels()) {
            keys.add(new Legend.Key(
                    lens.misreading().key(), Pen.solid(look.palette().danger().faded(LevelAxis.BAR_INK), 4)));
        }
        return Legend.row(keys, look, width);
    }

    private static List<Legend.Key> keys(Frame frame, Lens lens, Look look) {
        Palette palette = look.palette();
        EdgeSources sources = lens.sources();
        if (sources != null) {
            return List.of(
                    new Legend.Key(
                            "wider: more of the variance, " + sources.conditions(),
                            Pen.solid(EdgeStyle.ofCost(palette, 0), 6)),
                    new Legend.Key(
                            (palette == Palette.GREYSCALE ? "darker" : "redder") + ": too few shots for its variance",
                            Pen.solid(palette.danger(), 4)));
        }
        if (lens.leverage() != null) {
            return List.of(
                    new Legend.Key("raise this weight", Pen.solid(palette.accent(), 4)),
                    new Legend.Key("lower it", Pen.solid(palette.glow(), 4)),
                    new Legend.Key("wider: more effect on the variance", Pen.solid(palette.muted(), 6)));
        }
        boolean identity = false;
        boolean virtual = false;
        boolean unused = false;
        for (int edge : frame.diagram().edges()) {
            identity |= (edge & 3) == 0;
            virtual |= frame.diagram().isVirtual(edge);
            unused |= frame.diagram().weight(edge) == 0;
        }
        List<Legend.Key> keys = new ArrayList<>();
        for (int code = identity ? 0 : 1; code < 4; code++) {
            keys.add(new Legend.Key(Pauli.ofCode(code).name(), Pen.solid(palette.letter(Pauli.ofCode(code)), 3)));
        }
        if (virtual) {
            keys.add(new Legend.Key("virtual", new Pen(palette.muted(), 2, true)));
        }
        if (unused) {
            keys.add(new Legend.Key("weight 0", Pen.solid(palette.muted(), 5), true));
        }
        if (!frame.changedEdges().isEmpty()) {
            keys.add(new Legend.Key("this step", Pen.solid(palette.glow().faded(0.6), 8)));
        }
        PauliString term = lens.term();
        if (term != null) {
            keys.add(new Legend.Key("lit: covers " + look.names().label(term), Pen.solid(palette.ink(), 2)));
        }
        keys.add(new Legend.Key("wider: likelier", Pen.solid(palette.muted(), 6)));
        return keys;
    }

    private static List<Legend.Key> keys(ListStep list, Palette palette) {
        Legend.Key own = new Legend.Key("weight", Pen.solid(palette.letter(Pauli.I), 7));
        Legend.Key letter = new Legend.Key("underlined: a new letter", Pen.solid(palette.ink(), 1.5));
        if (list.absorbed() < 0) {
            return list.changesAnything()
                    ? List.of(own, new Legend.Key("weight gained", Pen.solid(palette.glow(), 7)), letter)
                    : List.of(own);
        }
        return List.of(
                own,
                new Legend.Key("shared out", Pen.solid(palette.glow(), 7)),
                new Legend.Key("from an equal string", Pen.solid(palette.accent(), 7)),
                letter);
    }
}
