package org.pauliscope.ui.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.cache.IdentityKey;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.figure.map.BasisMap;
import org.pauliscope.figure.map.RowOrder;
import org.pauliscope.method.Scheme;
import org.pauliscope.task.Progress;

/** The maps of the active variant and of the one beside it. Shares follow an edit at once, and the variance as soon as it can. */
@API(status = INTERNAL)
public final class Maps {
    private final ObjectProperty<@Nullable BasisMap> active = new SimpleObjectProperty<>();

    /** Absent, like the other, unless the map is on show. */
    public final ReadOnlyObjectProperty<@Nullable BasisMap> own = active;

    public final Derived<BasisMap> beside;

    private final Viewing viewing;
    private final Editor editor;
    private final SideBySide pair;
    private final VariantScores variants;
    private final Breakdown<BasisMap.Scores> scores;
    private final Lane listing;

    /** The rows that a drag began with. They keep their places, and stay listed, until it ends. */
    private volatile @Nullable BasisMap held;

    public static Maps of(Workbench workbench) {
        return workbench.feature(Maps.class, Maps::new);
    }

    private Maps(Workbench workbench) {
        viewing = workbench.display.viewing;
        editor = workbench.editor;
        pair = workbench.sideBySide;
        variants = workbench.variantScores;
        listing = workbench.jobs.lane(Lane.Kind.QUIET);
        beside = new Derived<>(workbench.jobs, "");
        scores = new Breakdown<>(workbench, viewing.map, this::score);
        List.of(editor.current, editor.adjusting, scores.value, viewing.map, viewing.rows)
                .forEach(cause -> cause.addListener((property, old, now) -> update()));
        List.of(viewing.map, viewing.rows).forEach(cause -> cause.addListener((property, old, now) -> updateBeside()));
        pair.follow(this::updateBeside);
    }

    private Optional<BasisMap.Scores> score(
            Scheme scheme, Variance variance, Evaluation evaluation, Progress progress) {
        BasisMap rows = held;
        BasisMap listed =
                rows == null || rows.diagram().qubits() != scheme.diagram().qubits()
                        ? BasisMap.of(scheme.diagram())
                        : rows.reweighted(scheme.diagram());
        return Optional.ofNullable(
                listed.scored(scheme, variance, evaluation, progress).scores());
    }

    private void update() {
        Diagram diagram = viewing.map.get() ? editor.diagram() : null;
        BasisMap shown = active.get();
        BasisMap.Scores latest = scores.value.get();
        RowOrder order = viewing.rows.get();
        held = diagram != null && editor.adjusting.get() ? shown : null;
        if (diagram == null) {
            listing.cancel();
            active.set(null);
        } else if (shown != null && editor.adjusting.get()) {
            listing.cancel();
            active.set(shown.reweighted(diagram).with(latest));
        } else {
            listing.runNext(job -> BasisMap.of(diagram).with(latest).sorted(order), active::set);
        }
    }

    private void updateBeside() {
        VariantScores.Shown other = viewing.map.get() ? pair.other() : null;
        if (other == null || other.evaluation() == null) {
            beside.clear();
        } else {
            RowOrder order = viewing.rows.get();
            Function<Progress, BasisMap> work = variants.mapOf(other);
            beside.from(
                    List.of(new IdentityKey(other.evaluation()), order),
                    job -> work.apply(job).sorted(order));
        }
    }
}
