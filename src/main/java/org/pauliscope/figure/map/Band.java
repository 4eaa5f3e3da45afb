package org.pauliscope.figure.map;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;
import org.pauliscope.diagram.Walks;
import org.pauliscope.pauli.PauliString;

/**
 * A stretch of a map that is drawn as one: a row, several that are too thin to tell apart, or the rest.
 *
 * @param rows empty for the rest
 * @param before the share of the shots above it
 * @param partBefore likewise of the variance
 */
@API(status = INTERNAL)
public record Band(List<Walks.Path> rows, double before, double share, double partBefore, double part) {
    /** Each row by itself, and then the rest. */
    static List<Band> of(BasisMap map) {
        List<Band> bands = new ArrayList<>();
        double before = 0;
        double partBefore = 0;
        for (Walks.Path row : map.rows()) {
            double part = map.part(row.basis());
            bands.add(new Band(List.of(row), before, row.probability(), partBefore, part));
            before += row.probability();
            partBefore += part;
        }
        BasisMap.Rest rest = map.rest();
        if (rest != null) {
            bands.add(new Band(List.of(), before, rest.share(), partBefore, map.restPart()));
        }
        return bands;
    }

    /** Joins neighbours that are below this size on both sides, until together they reach it. */
    static List<Band> pooled(List<Band> bands, double least) {
        List<Band> pooled = new ArrayList<>();
        for (int next = 0; next < bands.size(); ) {
            Band first = bands.get(next++);
            List<Walks.Path> rows = new ArrayList<>(first.rows);
            double share = first.share;
            double part = first.part;
            for (;
                    next < bands.size()
                            && Math.max(share, part) < least
                            && bands.get(next).isBelow(least);
                    next++) {
                rows.addAll(bands.get(next).rows);
                share += bands.get(next).share;
                part += bands.get(next).part;
            }
            pooled.add(new Band(rows, first.before, share, first.partBefore, part));
        }
        return pooled;
    }

    private boolean isBelow(double size) {
        return !isRest() && Math.max(share, part) < size;
    }

    public boolean isRest() {
        return rows.isEmpty();
    }

    /** The first row's. */
    public PauliString basis() {
        return rows.get(0).basis();
    }

    /** Adds the probability of each letter code on this qubit, among the band's bases. */
    void addLetters(BasisMap map, int qubit, double[] chances) {
        BasisMap.Rest rest = map.rest();
        for (int code = 1; code < 4 && rest != null && isRest(); code++) {
            chances[code] += rest.letters()[qubit][code];
        }
        for (Walks.Path row : rows) {
            chances[row.basis().code(qubit)] += share > 0 ? row.probability() / share : 1.0 / rows.size();
        }
    }
}
