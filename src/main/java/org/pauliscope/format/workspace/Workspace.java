package org.pauliscope.format.workspace;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.Variant;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.format.Reading;
import org.pauliscope.method.Scheme;
import org.pauliscope.task.Progress;

/**
 * One diagram of a workspace, with its Hamiltonian and settings.
 *
 * @param diagram as the user left it; absent when none had been built yet
 * @param searchResult what a search found, before any edit, so that it need not run again
 */
public record Workspace(
        String title,
        Reading reading,
        Settings settings,
        @Nullable Diagram diagram,
        @Nullable Diagram searchResult,
        View view) {

    /**
     * The saved diagram with what its method knew and the steps that led to it. A search is not run again.
     *
     * @deprecated Call {@link org.pauliscope.api.Workspace#plan(String)}.
     */
    @Deprecated
    public Scheme scheme(Progress progress) {
        Variant only = bench().active();
        return only.scheme(only.problem(), progress);
    }

    Bench bench() {
        return Bench.of(title, reading, settings)
                .with(new Variant(0, "", false, reading, settings, searchResult, diagram, false, null));
    }

    /**
     * What was on screen.
     *
     * @param step of the construction, or -1 for the finished diagram
     * @param precision the error for which shots are counted
     * @param picture how the diagram was shown
     */
    public record View(
            double zoom,
            double across,
            double down,
            int step,
            double topShare,
            boolean leverage,
            String tab,
            double precision,
            Picture picture) {
        public View(
                double zoom,
                double across,
                double down,
                int step,
                double topShare,
                boolean leverage,
                String tab,
                double precision) {
            this(zoom, across, down, step, topShare, leverage, tab, precision, Picture.DEFAULT);
        }

        /** Chemical accuracy, in hartree, is the usual precision. */
        public static final View DEFAULT = new View(1, 0.5, 0.5, -1, 1, false, "compare", 0.0016);
    }

    /**
     * The choices of picture.
     *
     * @param map whether the map of bases stood in the diagram's place
     * @param rows the id of their order
     * @param sources whether the edges were coloured by variance
     */
    @API(status = INTERNAL)
    public record Picture(boolean map, String rows, boolean sources, boolean sideways) {
        public static final Picture DEFAULT = new Picture(false, "share", false, false);
    }
}
