package org.pauliscope.ui.model;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.pauliscope.cache.IdentityKey;
import org.pauliscope.cache.LruCache;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Variance;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.ui.model.Study.Subject;

/** Prepares the state and the pair table that every variance is computed with. */
public final class Scoring {
    /** The table in use, with what the user should know of it, such as a fall-back to a simpler state. */
    public record Scorer(Variance variance, List<String> notes) {
        /** Then the earlier values can stay on show, as stale, for the moment that a slider's next ones take. */
        boolean differsOnlyInDeviceFrom(@Nullable Scorer earlier) {
            return earlier != null
                    && earlier.variance.table().equals(variance.table())
                    && earlier.variance.estimator() == variance.estimator();
        }
    }

    private record Key(IdentityKey hamiltonian, StateChoice state) {}

    /** From here on a ground state takes long enough to be worth showing the reference state first. */
    private static final double SLOW_GROUND_STATE = 1e8;

    /** Absent until there is a table for the open Hamiltonian. */
    public final ObjectProperty<@Nullable Scorer> scorer = new SimpleObjectProperty<>();

    public final Lane lane;
    private final BenchHistory history;
    private final Study study;
    private final LruCache<Key, Variance> tables = new LruCache<>(4);

    Scoring(BenchHistory history, Study study, Jobs jobs) {
        this.history = history;
        this.study = study;
        lane = jobs.lane(Lane.Kind.NEEDED);
        study.subject.addListener((property, old, now) -> update(old, now));
    }

    public @Nullable Variance variance() {
        Scorer current = scorer.get();
        return current == null ? null : current.variance();
    }

    private void update(Subject old, Subject now) {
        Scorer current = scorer.get();
        if (now.openedSince(old)
                || !old.settings().state().equals(now.settings().state())) {
            scorer.set(null);
            // Tables are large, so only those that a variant can use are kept.
            Set<IdentityKey> inUse = history.bench().variants().stream()
                    .map(variant -> new IdentityKey(variant.reading().hamiltonian()))
                    .collect(Collectors.toSet());
            tables.keepOnly(key -> inUse.contains(key.hamiltonian())
                    && key.state().kind() == now.settings().state().kind());
            tabulate(now.document().hamiltonian(), now.settings().conditions());
        } else if (current != null
                && (current.variance().estimator() != now.settings().estimator()
                        || !current.variance().device().equals(now.settings().device()))) {
            adopt(current.variance());
        }
    }

    /** For any thread. */
    Variance under(Conditions conditions, Hamiltonian hamiltonian, Progress progress) {
        Key key = new Key(new IdentityKey(hamiltonian), conditions.state());
        Variance known = tables.get(key);
        try {
            return (known != null ? known : tables.put(key, conditions.on(hamiltonian, progress)))
                    .under(conditions.estimator())
                    .on(conditions.device());
        } catch (OutOfMemoryError e) {
            return tables.put(
                    key,
                    new Conditions(StateChoice.MIXED, conditions.estimator(), conditions.device())
                            .on(hamiltonian, progress)
                            .noting(Note.fallback(
                                    WindowRemedies.text(e) + " Using the maximally mixed state instead.")));
        }
    }

    private void tabulate(Hamiltonian hamiltonian, Conditions conditions) {
        Variance known = tables.get(new Key(new IdentityKey(hamiltonian), conditions.state()));
        if (known != null) {
            lane.cancel();
            adopt(known);
            return;
        }
        lane.run(
                "Preparing the " + conditions.state().description(),
                job -> {
                    int qubits = ActiveLetters.of(hamiltonian).count();
                    double work = Math.pow(2, qubits) * hamiltonian.terms().size();
                    if (conditions.state().equals(StateChoice.GROUND) && work > SLOW_GROUND_STATE && qubits <= 24) {
                        Variance meanwhile = new Conditions(StateChoice.REFERENCE, conditions.estimator())
                                .on(hamiltonian, job)
                                .noting(Note.fallback("The ground state is not ready yet."));
                        job.publish(() -> adopt(meanwhile));
                    }
                    return under(conditions, hamiltonian, job);
                },
                this::adopt);
    }

    private void adopt(Variance variance) {
        Variance inForce =
                variance.under(study.settings().estimator()).on(study.settings().device());
        scorer.set(new Scorer(inForce, WindowRemedies.texts(inForce.remarks())));
    }
}
