package org.pauliscope.estimation;

import java.util.LinkedHashMap;
import java.util.Map;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.task.Progress;

/**
 * ζ of the diagrams that were scored last. It does not depend on the device, so a slider's next values need no sweep.
 * Safe to share between threads, which must not change the arrays.
 */
final class RecentZeta {
    private static final int MOST_DIAGRAMS = 16;
    private static final int MOST_VALUES = 4_000_000;

    private final Unions unions;
    private final Map<Diagram, double[]> known = new LinkedHashMap<>(MOST_DIAGRAMS, 0.75f, true);

    RecentZeta(Unions unions) {
        this.unions = unions;
    }

    double[] of(Diagram diagram, Progress progress) {
        synchronized (known) {
            double[] zeta = known.get(diagram);
            if (zeta != null) {
                return zeta;
            }
        }
        double[] zeta = unions.zeta(diagram, progress);
        synchronized (known) {
            known.put(diagram, zeta);
            while (known.size() > Math.min(MOST_DIAGRAMS, MOST_VALUES / Math.max(1, zeta.length))) {
                known.remove(known.keySet().iterator().next());
            }
        }
        return zeta;
    }
}
