package org.pauliscope.ui.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.pauliscope.estimation.PairTable;
import org.pauliscope.estimation.Variance;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Failures;
import org.pauliscope.task.Progress;
import org.pauliscope.ui.model.Study.Subject;

/** Prepares the state and the pair table that every variance is computed with. */
public final class Scoring {
    /** The table in use, with what the user should know of it, such as a fall-back to a simpler state. */
    public record Scorer(Variance variance, List<String> notes) {}

    record Tabulated(PairTable table, List<String> notes) {}

    private record Key(Same hamiltonian, StateChoice state) {}

    /** From here on a ground state takes long enough to be worth showing the reference state first. */
    private static final double SLOW_GROUND_STATE = 1e8;

    /** Absent until there is a table for the open Hamiltonian. */
    public final ObjectProperty<@Nullable Scorer> scorer = new SimpleObjectProperty<>();

    public final Lane lane;
    private final BenchHistory history;
    private final Study study;
    private final Recent<Key, Tabulated> tables = new Recent<>(4);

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
            Set<Same> inUse = history.bench().variants().stream()
                    .map(variant -> new Same(variant.reading().hamiltonian()))
                    .collect(Collectors.toSet());
            tables.keepOnly(key -> inUse.contains(key.hamiltonian())
                    && key.state().kind() == now.settings().state().kind());
            tabulate(now.document().hamiltonian(), now.settings().state());
        } else if (current != null
                && current.variance().estimator() != now.settings().estimator()) {
            adopt(current.variance().table(), current.notes());
        }
    }

    /** For any thread. */
    Tabulated table(Hamiltonian hamiltonian, StateChoice choice, Progress progress) {
        Key key = new Key(new Same(hamiltonian), choice);
        Tabulated known = tables.get(key);
        List<String> notes = new ArrayList<>();
        return known != null
                ? known
                : tables.put(key, new Tabulated(tableOrMixed(hamiltonian, choice, notes, progress), notes));
    }

    private void tabulate(Hamiltonian hamiltonian, StateChoice choice) {
        Tabulated known = tables.get(new Key(new Same(hamiltonian), choice));
        if (known != null) {
            lane.cancel();
            adopt(known.table(), known.notes());
            return;
        }
        lane.run(
                "Preparing the " + choice.description(),
                job -> {
                    double work = Math.pow(2, hamiltonian.qubits())
                            * hamiltonian.terms().size();
                    if (choice.equals(StateChoice.GROUND) && work > SLOW_GROUND_STATE && hamiltonian.qubits() <= 24) {
                        List<String> notes = new ArrayList<>(List.of("The ground state is not ready yet."));
                        PairTable meanwhile = PairTable.withFallback(hamiltonian, StateChoice.REFERENCE, notes, job);
                        job.publish(() -> adopt(meanwhile, notes));
                    }
                    return table(hamiltonian, choice, job);
                },
                ready -> adopt(ready.table(), ready.notes()));
    }

    private static PairTable tableOrMixed(
            Hamiltonian hamiltonian, StateChoice choice, List<String> notes, Progress progress) {
        try {
            return PairTable.withFallback(hamiltonian, choice, notes, progress);
        } catch (OutOfMemoryError e) {
            notes.add(Failures.describe(e) + " Using the maximally mixed state instead.");
            return PairTable.withFallback(hamiltonian, StateChoice.MIXED, notes, progress);
        }
    }

    private void adopt(PairTable table, List<String> notes) {
        List<String> all = new ArrayList<>(notes);
        StateChoice wanted = history.bench().yardstick().state();
        if (wanted.kind() != study.settings().state().kind()) {
            all.add("The " + wanted.description() + " belongs to other orbitals, so the ground state is used here.");
        }
        scorer.set(new Scorer(new Variance(table, study.settings().estimator()), all));
    }
}
