package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.apiguardian.api.API;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.diagram.Layout;
import org.pauliscope.figure.diagram.TopShare;

/** What is known of diagrams beside their values: where each came from, and its layout. Safe to share between threads. */
@API(status = INTERNAL)
public final class Lineage {
    /** The diagram as it was before an optimiser or a search, named by {@code actor}, went to work. */
    public record Baseline(String actor, Diagram diagram) {}

    /** A baseline's diagram may have a baseline too. The reference is weak so that such a chain is not kept for ever. */
    private record Origin(String actor, WeakReference<Diagram> diagram) {}

    private final Map<Diagram, Diagram> parents = new WeakHashMap<>();
    private final Map<Diagram, Layout> layouts = new WeakHashMap<>();
    private final Map<Diagram, Double> openingShares = Collections.synchronizedMap(new WeakHashMap<>());
    private final Map<Diagram, Origin> baselines = new WeakHashMap<>();

    /** A diagram that is known already keeps its past. */
    public synchronized void record(Diagram parent, Diagram child) {
        if (!child.equals(parent) && !layouts.containsKey(child)) {
            parents.put(child, parent);
            forgetBeyondUndo(child);
            Layout layout = layouts.get(parent);
            if (layout != null && child.hasShapeOf(parent)) {
                layouts.put(child, layout);
            }
        }
    }

    /** Each diagram keeps its parent alive, so the chain has to be cut. */
    private void forgetBeyondUndo(Diagram newest) {
        Diagram oldest = newest;
        for (int step = 0; step < BenchHistory.MOST_STEPS && oldest != null; step++) {
            oldest = parents.get(oldest);
        }
        parents.remove(oldest);
    }

    /** Like {@link #record}, and lays the child out so that the vertices it shares with its parent stay in order. */
    public void recordReshaped(Diagram parent, Diagram child) {
        record(parent, child);
        Layout layout = version(parent).layout().followedBy(child, child.vertexCount() <= 60);
        synchronized (this) {
            layouts.putIfAbsent(child, layout);
        }
    }

    public synchronized void record(Diagram result, Baseline baseline) {
        if (!result.equals(baseline.diagram())) {
            baselines.put(result, new Origin(baseline.actor(), new WeakReference<>(baseline.diagram())));
        }
    }

    public synchronized Optional<Baseline> baseline(Diagram diagram) {
        return Optional.ofNullable(baselines.get(diagram))
                .flatMap(origin -> Optional.ofNullable(origin.diagram().get())
                        .map(before -> new Baseline(origin.actor(), before)));
    }

    public synchronized boolean isParent(Diagram parent, Diagram child) {
        return parent.equals(parents.get(child));
    }

    /** The top share that the diagram opens on. It is worked out once, so first ask off the interface thread. */
    double openingShare(Diagram diagram) {
        Double known = openingShares.get(diagram);
        double share = known != null ? known : TopShare.opening(diagram);
        openingShares.put(diagram, share);
        return share;
    }

    public synchronized boolean isLaidOut(Diagram diagram) {
        return layouts.containsKey(diagram);
    }

    public Version version(Diagram diagram) {
        Layout layout;
        synchronized (this) {
            layout = layouts.get(diagram);
        }
        if (layout == null) {
            layout = Layout.of(diagram);
            synchronized (this) {
                layouts.put(diagram, layout);
            }
        }
        return new Version(diagram, layout);
    }

    /** The diagram's ancestors, oldest first, and then itself. */
    public synchronized List<Diagram> trail(Diagram diagram) {
        List<Diagram> trail = new ArrayList<>();
        for (Diagram each = diagram;
                each != null && trail.size() <= BenchHistory.MOST_STEPS;
                each = parents.get(each)) {
            trail.add(each);
        }
        Collections.reverse(trail);
        return trail;
    }
}
