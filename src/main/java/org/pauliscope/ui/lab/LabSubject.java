package org.pauliscope.ui.lab;

import org.pauliscope.api.Scenario;
import org.pauliscope.estimation.Variance;
import org.pauliscope.method.Scheme;
import org.pauliscope.ui.model.Document;

/**
 * What the lab measures: the user's diagram under the conditions in force, as they were when an experiment began.
 *
 * @param spread the standard deviation of one shot's estimate
 */
record LabSubject(Document document, Scenario scenario, Scheme scheme, Variance variance, double spread) {}
