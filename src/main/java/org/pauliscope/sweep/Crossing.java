package org.pauliscope.sweep;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.chart.Series;
import org.pauliscope.method.Method;
import org.pauliscope.scoring.SplitCautions;

/** A place between two stops of a sweep at which one method overtakes another. It is interpolated. */
@API(status = INTERNAL)
public record Crossing(Method winner, Method loser, double x, double variance) {
    private static final int MOST_NAMED = 3;

    /** From the left. Only a sweep of the readout error has them: other axes jump from one Hamiltonian to the next. */
    public static List<Crossing> along(Sweep sweep, List<Sweep.Result> results) {
        List<Crossing> found = new ArrayList<>();
        boolean smooth = sweep.stops().stream()
                        .map(stop -> stop.settings().device())
                        .distinct()
                        .count()
                > 1;
        for (int winner = 0; smooth && winner < sweep.methods().size(); winner++) {
            for (int loser = 0; loser < sweep.methods().size(); loser++) {
                addOvertakings(sweep, results, winner, loser, found);
            }
        }
        found.sort(Comparator.comparingDouble(Crossing::x));
        return found;
    }

    private static void addOvertakings(
            Sweep sweep, List<Sweep.Result> results, int winner, int loser, List<Crossing> found) {
        double[] gaps = results.stream()
                .mapToDouble(result -> Math.log(result.variances()[winner] / result.variances()[loser]))
                .toArray();
        double noticeable = Math.log(SplitCautions.NOTICEABLE);
        boolean behind = false;
        int lastBehind = 0;
        for (int i = 0; i < gaps.length; i++) {
            if (behind && gaps[i] < -noticeable && Double.isFinite(gaps[lastBehind] - gaps[lastBehind + 1])) {
                double part = gaps[lastBehind] / (gaps[lastBehind] - gaps[lastBehind + 1]);
                double before = results.get(lastBehind).variances()[winner];
                double from = sweep.stops().get(lastBehind).x();
                found.add(new Crossing(
                        sweep.methods().get(winner),
                        sweep.methods().get(loser),
                        from + part * (sweep.stops().get(lastBehind + 1).x() - from),
                        before * Math.pow(results.get(lastBehind + 1).variances()[winner] / before, part)));
            }
            behind = gaps[i] > noticeable || (behind && gaps[i] >= -noticeable);
            lastBehind = gaps[i] > 0 ? i : lastBehind;
        }
    }

    static Optional<Series> marks(List<Crossing> crossings) {
        return Optional.of(Series.of(
                        "crossing",
                        Series.Style.RING,
                        1,
                        crossings.stream().mapToDouble(Crossing::x).toArray(),
                        crossings.stream().mapToDouble(Crossing::variance).toArray()))
                .filter(series -> !crossings.isEmpty());
    }

    public String description() {
        return winner.title() + " overtakes " + loser.title() + " at about " + Numbers.fixed(x, x < 0.95 ? 2 : 1)
                + "\u00a0%.";
    }

    /** The first few, in sentences. */
    public static String summary(List<Crossing> crossings) {
        return crossings.stream()
                .limit(MOST_NAMED)
                .map(crossing -> " " + crossing.description())
                .collect(Collectors.joining());
    }
}
