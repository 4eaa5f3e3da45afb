package org.pauliscope.figure.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;

/**
 * Straightens a long diagram. Edges that cross no likelier one are joined into strands, and each strand keeps one
 * position from end to end, after Brandes and Köpf.
 */
final class Strands {
    /** Strands that step aside level after level would spread a diagram further than this. */
    private static final double MOST_WIDENING = 1.7;

    private record Run(double worth, int edge, @Nullable Run before) {}

    private record Gap(int left, int right, double least) {
        Gap mirrored() {
            return new Gap(/* left= */ right, /* right= */ left, least);
        }
    }

    private Strands() {}

    /** New positions in the same order and with the same room, or the old ones where that is no better. */
    static double[] straightened(Diagram diagram, int[][] levels, double[] room, double[] x) {
        int[] place = new int[room.length];
        for (int[] level : levels) {
            IntStream.range(0, level.length).forEach(i -> place[level[i]] = i);
        }
        double[] flow = Walks.relativeFlow(diagram);
        int[] strand = IntStream.range(0, room.length).toArray();
        for (int level = 0; level + 1 < levels.length; level++) {
            for (Run run = aligned(diagram, levels[level], levels[level + 1].length, place, flow);
                    run != null;
                    run = run.before()) {
                strand[diagram.target(run.edge())] = strand[Diagram.source(run.edge())];
            }
        }
        List<Gap> gaps = Arrays.stream(levels)
                .flatMap(level -> IntStream.range(1, level.length)
                        .mapToObj(i -> new Gap(
                                strand[level[i - 1]], strand[level[i]], (room[level[i - 1]] + room[level[i]]) / 2)))
                .toList();
        double[] fromLeft = packed(gaps, room.length);
        double[] fromRight = packed(gaps.stream().map(Gap::mirrored).toList(), room.length);
        double[] straight = Arrays.stream(strand)
                .mapToDouble(own -> (fromLeft[own] - fromRight[own]) / 2)
                .toArray();
        return span(straight) <= MOST_WIDENING * span(x) + 1 ? straight : x;
    }

    /** The best set of a level's edges that neither cross nor meet: a heaviest rising subsequence, by a Fenwick tree. */
    private static @Nullable Run aligned(Diagram diagram, int[] sources, int targets, int[] place, double[] flow) {
        @Nullable Run[] tree = new Run[targets + 1];
        for (int source : sources) {
            List<Run> runs = new ArrayList<>();
            for (int edge : diagram.edgesFrom(source)) {
                Run before = bestBefore(tree, place[diagram.target(edge)]);
                runs.add(new Run((before == null ? 0 : before.worth()) + 0.01 + Math.sqrt(flow[edge]), edge, before));
            }
            for (Run run : runs) {
                for (int i = place[diagram.target(run.edge())] + 1; i < tree.length; i += i & -i) {
                    tree[i] = better(tree[i], run);
                }
            }
        }
        return bestBefore(tree, targets);
    }

    private static @Nullable Run bestBefore(@Nullable Run[] tree, int place) {
        Run best = null;
        for (int i = place; i > 0; i -= i & -i) {
            best = better(best, tree[i]);
        }
        return best;
    }

    private static @Nullable Run better(@Nullable Run first, @Nullable Run second) {
        return first == null || (second != null && second.worth() > first.worth()) ? second : first;
    }

    /** Each strand as far to the left as its gaps allow. */
    private static double[] packed(List<Gap> gaps, int strands) {
        Map<Integer, List<Gap>> onRightOf = gaps.stream().collect(Collectors.groupingBy(Gap::left));
        int[] waiting = new int[strands];
        gaps.forEach(gap -> waiting[gap.right()]++);
        Deque<Integer> ready = IntStream.range(0, strands)
                .filter(own -> waiting[own] == 0)
                .boxed()
                .collect(Collectors.toCollection(ArrayDeque::new));
        double[] x = new double[strands];
        while (!ready.isEmpty()) {
            for (Gap gap : onRightOf.getOrDefault(ready.remove(), List.of())) {
                x[gap.right()] = Math.max(x[gap.right()], x[gap.left()] + gap.least());
                if (--waiting[gap.right()] == 0) {
                    ready.add(gap.right());
                }
            }
        }
        return x;
    }

    private static double span(double[] x) {
        DoubleSummaryStatistics range = Arrays.stream(x).summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
