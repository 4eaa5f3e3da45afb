package org.pauliscope.figure.diagram;

import java.util.Arrays;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.Colour;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.diagram.Scene.EdgeMark;
import org.pauliscope.pauli.Pauli;

/** How wide and how strong each edge is drawn, and in which colour. */
final class EdgeStyle {
    private final Viewport view;
    private final Lens lens;
    private final Look look;
    private final double detail;
    private final double strongestLeverage;

    EdgeStyle(Viewport view, Lens lens, Look look, double detail) {
        this.view = view;
        this.lens = lens;
        this.look = look;
        this.detail = detail;
        double[] leverage = lens.leverage();
        strongestLeverage = leverage == null
                ? 0
                : Arrays.stream(leverage).map(Math::abs).max().orElse(0);
    }

    Colour colour(EdgeMark mark) {
        Palette palette = look.palette();
        if (lens.sources() != null) {

            double ratio = strength(mark) * strength(mark) / Math.max(Double.MIN_NORMAL, mark.flow());
            return ofCost(palette, ratio);
        }
        return lens.leverage() == null
                ? palette.letter(Diagram.letter(mark.edge()))
                : palette.muted()
                        .towards(
                                leverage(mark) < 0 ? palette.accent() : palette.glow(),
                                Math.min(1, 5 * strength(mark)));
    }

    /** From grey, for an edge whose share of the variance is well below its share of the shots, to full at four times that. */
    static Colour ofCost(Palette palette, double ratio) {
        return palette.letter(Pauli.I)
                .towards(palette.danger(), Math.max(0, Math.min(1, Math.log(2 * ratio) / Math.log(8))));
    }

    /** What width shows, from 0 to 1: the root of the probability, of the leverage, or of the share of the variance. */
    double strength(EdgeMark mark) {
        EdgeSources sources = lens.sources();
        if (sources != null) {
            return Math.sqrt(sources.share(mark.edge()));
        }
        return lens.leverage() == null ? Math.sqrt(mark.flow()) : Math.sqrt(Math.abs(leverage(mark)));
    }

    private double leverage(EdgeMark mark) {
        double[] leverage = lens.leverage();
        return leverage == null || mark.edge() < 0 || mark.edge() >= leverage.length || strongestLeverage == 0
                ? 0
                : leverage[mark.edge()] / strongestLeverage;
    }

    double width(EdgeMark mark) {
        if (mark.weight() == 0) {
            return look.unit() * (2 + 3 * detail);
        }
        double thinnest = 0.7 + 0.8 * detailAt(mark) + (mark.lit() && lens.fadesAnything() ? 0.5 : 0);
        double widest = Math.min(9, 2 + 0.25 * view.scaleY() / look.unit());
        return look.unit() * (thinnest + widest * strength(mark) * (mark.virtual() ? 0.5 : 1));
    }

    /** A crowded level is drawn as if from further away. */
    private double detailAt(EdgeMark mark) {
        return detail / Math.pow(view.extent().crowding(mark.level()), view.isFitted() ? 2 : 0.5);
    }

    /** From afar, unlikely edges recede, so that the eye follows the probability. */
    double presence(EdgeMark mark) {
        double presence = Math.min(
                1,
                0.16
                        + 0.84 * detailAt(mark) * detailAt(mark)
                        + 3.2 * Math.max(strength(mark), Math.sqrt(mark.flow()))
                        + (Double.isNaN(mark.weight()) ? 0.45 : 0));
        return !lens.fadesAnything() ? presence : mark.lit() ? Math.max(0.75, presence) : 0.06 + 0.08 * presence;
    }

    double ink(EdgeMark mark) {
        return width(mark) * presence(mark) * mark.opacity();
    }
}
