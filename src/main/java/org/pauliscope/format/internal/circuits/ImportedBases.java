package org.pauliscope.format.internal.circuits;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apiguardian.api.API;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Mixture;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;

/** Someone's table of bases and shots, as a diagram. */
@API(status = INTERNAL)
public record ImportedBases(Diagram diagram, List<Note> notes) {

    public static ImportedBases read(Path file, int qubits, Progress progress) {
        return of(ScheduleRows.read(file, progress), String.valueOf(file.getFileName()), qubits);
    }

    /** {@code source} follows the word "in". */
    public static ImportedBases of(List<ScheduleRows.Row> rows, String source, int qubits) {
        Map<PauliString, Double> shots = new LinkedHashMap<>();
        Set<Note> warnings = new LinkedHashSet<>();
        boolean fractional = false;
        for (ScheduleRows.Row row : rows) {
            PauliString basis = row.circuit().basis();
            if (basis == null) {
                warnings.add(Note.assumption("The rows of the calibration were left out."));
                continue;
            }
            if (basis.length() != qubits) {
                throw new InputException("The bases in " + source + " have " + basis.length()
                        + " letters, but the Hamiltonian has " + qubits + " qubits.");
            }
            if (basis.weight() < qubits) {
                warnings.add(Note.assumption("An I in an imported basis was taken as Z."));
            }
            if (row.shots() > 1 && row.shots() != Math.rint(row.shots()) && !fractional) {
                fractional = true;
                warnings.add(
                        Note.assumption(
                                basis + " has " + row.shots()
                                        + " shots, which is not a whole number. A point is read as a decimal point, never as a thousands mark."));
            }
            if (row.shots() > 0) {
                shots.merge(basis.completed(), row.shots(), Double::sum);
            }
        }
        if (shots.isEmpty()) {
            throw new InputException("No basis in " + source + " has any shots.");
        }
        return new ImportedBases(
                Mixture.of(
                        qubits,
                        shots.entrySet().stream()
                                .map(basis -> new Term(basis.getKey(), basis.getValue()))
                                .toList()),
                List.copyOf(warnings));
    }
}
