package org.pauliscope.ui.lab;

import org.pauliscope.estimation.Variance;
import org.pauliscope.method.Problem;
import org.pauliscope.method.Scheme;
import org.pauliscope.task.Progress;
import org.pauliscope.ui.model.Document;

/** What the lab measures: the user's diagram on the current state, as they were when an experiment began. */
record LabSubject(Document document, Problem problem, Scheme scheme, Variance variance) {

    /** The standard deviation of one shot's estimate. */
    double spread(Scheme measured, Progress progress) {
        return Math.sqrt(measured.evaluate(variance, progress).variance());
    }
}
