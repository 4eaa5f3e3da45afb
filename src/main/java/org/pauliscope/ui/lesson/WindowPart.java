package org.pauliscope.ui.lesson;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The parts around the diagram that a lesson's page can do without. */
@API(status = INTERNAL)
public enum WindowPart {
    TOOLBAR,
    TERMS,
    TIMELINE,
    RESULTS
}
