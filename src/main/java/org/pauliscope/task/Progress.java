package org.pauliscope.task;

import java.util.concurrent.CancellationException;

/** How long work tells of its advance and learns that it should stop. May be called from several threads. */
@FunctionalInterface
public interface Progress {
    Progress NONE = (activity, fraction) -> {};

    /**
     * Reports what is being done. Cheap enough to call every few milliseconds, which is what makes cancelling prompt.
     *
     * @param fraction from 0 to 1, or negative when unknown
     * @throws CancellationException when the result is no longer wanted
     */
    void report(String activity, double fraction);
}
