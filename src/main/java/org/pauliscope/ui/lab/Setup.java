package org.pauliscope.ui.lab;

import javafx.scene.Node;
import org.jspecify.annotations.Nullable;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.PairTable;
import org.pauliscope.estimation.Variance;
import org.pauliscope.experiment.Lab;
import org.pauliscope.method.Problem;
import org.pauliscope.method.Scheme;
import org.pauliscope.task.Progress;
import org.pauliscope.ui.common.Controls;
import org.pauliscope.ui.model.Workbench;

/** What the lab measures: the user's diagram on the current state, as they were when an experiment began. */
record Setup(Problem problem, Scheme scheme, Variance variance) {
    /** Absent while something is still being prepared, or when a term is uncovered. */
    static @Nullable Setup of(Workbench bench) {
        Scheme scheme = bench.study.currentScheme();
        Variance variance = bench.scoring.variance();
        Evaluation evaluation = bench.analysis.evaluation.get();
        return scheme == null
                        || variance == null
                        || evaluation == null
                        || !Double.isFinite(evaluation.variance())
                        || bench.analysis.stale.get()
                ? null
                // The diagram on screen is what is measured, even when it came from a grouping.
                : new Setup(bench.study.subject.get().problem(), Scheme.of(scheme.diagram()), variance);
    }

    /** Runs the action now, and whenever results from before no longer apply. */
    static void whenChanged(Workbench bench, Runnable action) {
        Controls.follow(action, bench.editor.current, bench.scoring.scorer);
    }

    static void disableUntilReady(Workbench bench, Node control) {
        Controls.follow(() -> control.setDisable(of(bench) == null), bench.analysis.evaluation, bench.analysis.stale);
    }

    PairTable table() {
        return variance.table();
    }

    Estimator estimator() {
        return variance.estimator();
    }

    Lab lab(Scheme measured, Progress progress) {
        return new Lab(problem.hamiltonian(), measured, table().state(), progress);
    }

    /** The standard deviation of one shot's estimate. */
    double spread(Scheme measured, Progress progress) {
        return Math.sqrt(measured.evaluate(variance, progress).variance());
    }
}
