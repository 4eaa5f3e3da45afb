package org.pauliscope.format.workspace;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pauliscope.bench.Experiment;
import org.pauliscope.experiment.Circuit;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.experiment.Schedule;
import org.pauliscope.experiment.ScheduleRequest;
import org.pauliscope.format.Reading;
import org.pauliscope.format.ScheduleFormat;
import org.pauliscope.format.internal.ScheduleFile;
import org.pauliscope.format.internal.circuits.QasmDialect;
import org.pauliscope.format.internal.circuits.ScheduleRows;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.method.Methods;
import org.pauliscope.pauli.PauliString;

/** The experiment in a workspace. It names its Hamiltonians by their places in the workspace's list. */
record ExperimentJson(List<Reading> readings) {
    void write(Experiment experiment, ObjectNode into) {
        ScheduleRequest request = experiment.request();
        into.put(
                        "method",
                        experiment.method() == null ? null : experiment.method().id())
                .put("shots", request.shots())
                .put("sampled", request.sampled())
                .put("seed", request.seed())
                .put("maxCircuits", request.maxCircuits())
                .put("block", request.block())
                .put("calibrates", request.calibrates())
                .put("format", Field.nameOf(experiment.file().format()))
                .put(
                        "dialect",
                        experiment.file().dialect() == null
                                ? null
                                : Field.nameOf(experiment.file().dialect()));
        Experiment.Saved saved = experiment.saved();
        if (saved != null) {
            ObjectNode node = into.putObject("saved").put("plan", saved.plan());
            write(saved.target(), node);
            write(saved.circuits(), node.putObject("circuits"));
        }
        Experiment.Results results = experiment.results();
        if (results != null) {
            write(results, into.putObject("results"));
        }
    }

    private void write(Experiment.Results results, ObjectNode into) {
        Experiment.Hints hints = results.hints();
        write(results.target(), into);
        into.put("origin", results.origin())
                .put("reversed", hints.reversed())
                .put("basis", hints.basis())
                .put("shots", hints.shots())
                .put("scheduleName", hints.scheduleName());
        if (!hints.key().isEmpty()) {
            into.put("key", hints.key());
        }
        hints.formats().forEach(format -> into.withArrayProperty("formats").add(format));
        ArrayNode rows = into.putArray("schedule");
        hints.schedule()
                .forEach(row -> rows.addArray().add(row.circuit().toString()).add(row.shots()));
        if (results.ran() != null) {
            write(results.ran(), into.putObject("ran"));
        }
        if (results.simulatedOn() != null) {
            DeviceJson.write(results.simulatedOn(), into.putObject("simulatedOn"));
        }
        into.put("text", results.text());
    }

    private void write(Experiment.Target target, ObjectNode into) {
        into.put("hamiltonian", readings.indexOf(target.reading())).put("split", target.split());
        if (target.guess() != null) {
            AmplitudesJson.write(target.guess(), into.putObject("guess"));
        }
    }

    private static void write(Circuits circuits, ObjectNode into) {
        into.put("block", circuits.block()).put("zeros", circuits.zeros()).put("ones", circuits.ones());
        ArrayNode bases = into.putArray("bases");
        circuits.schedule()
                .shotsByBasis()
                .forEach(
                        (basis, shots) -> bases.addArray().add(basis.toString()).add(shots));
    }

    Experiment read(Field field) {
        if (!field.isPresent()) {
            return Experiment.NONE;
        }
        Field saved = field.get("saved");
        field.get("maxCircuits").require(field.get("maxCircuits").integer() >= 1, "at least 1");
        return new Experiment(
                field.get("method").isPresent()
                        ? Methods.byId(field.get("method").text())
                        : null,
                new ScheduleRequest(
                        field.get("shots").count(),
                        field.get("sampled").flag(),
                        field.get("seed").count(),
                        field.get("maxCircuits").integer(),
                        field.get("block").count(),
                        field.get("calibrates").flag()),
                new ScheduleFile(
                        field.get("format").choice(ScheduleFormat.class),
                        field.get("dialect").isPresent() ? field.get("dialect").choice(QasmDialect.class) : null),
                saved.isPresent()
                        ? new Experiment.Saved(
                                target(saved),
                                circuits(saved.get("circuits"), saved),
                                saved.get("plan").text())
                        : null,
                field.get("results").isPresent() ? results(field.get("results")) : null);
    }

    private Experiment.Results results(Field field) {
        List<ScheduleRows.Row> schedule = field.get("schedule").items().stream()
                .map(row -> {
                    row.item(0).require(row.item(0).text().matches(Circuit.NAME), "a basis");
                    return new ScheduleRows.Row(
                            Circuit.parse(row.item(0).text()), row.item(1).number());
                })
                .toList();
        return new Experiment.Results(
                target(field),
                field.get("text").text(),
                field.get("origin").text(),
                field.get("ran").isPresent() ? circuits(field.get("ran"), field) : null,
                field.get("simulatedOn").isPresent() ? DeviceJson.setup(field.get("simulatedOn")) : null,
                new Experiment.Hints(
                        field.get("reversed").flag(),
                        field.get("basis").text(),
                        field.get("shots").text(),
                        field.get("key").isPresent() ? field.get("key").text() : "",
                        field.get("scheduleName").text(),
                        schedule,
                        field.get("formats").isPresent()
                                ? field.get("formats").items().stream()
                                        .map(format -> Interpretation.byId(format.text())
                                                .id())
                                        .toList()
                                : List.of()));
    }

    private Experiment.Target target(Field field) {
        Reading reading = BenchJson.readingOf(field, readings);
        return new Experiment.Target(
                reading,
                field.get("split").flag(),
                field.get("guess").isPresent()
                        ? AmplitudesJson.read(
                                field.get("guess"), reading.hamiltonian().qubits())
                        : null);
    }

    private Circuits circuits(Field field, Field owner) {
        int qubits = BenchJson.readingOf(owner, readings).hamiltonian().qubits();
        Map<PauliString, Long> shots = new HashMap<>();
        for (Field row : field.get("bases").items()) {
            String basis = row.item(0).text();
            row.item(0)
                    .require(basis.length() == qubits && basis.matches("[XYZ]*"), qubits + " letters from X, Y and Z");
            shots.put(PauliString.parse(basis), row.item(1).count());
        }
        field.get("bases").require(!shots.isEmpty(), "at least one basis");
        Circuits circuits = new Circuits(
                new Schedule(shots),
                field.get("block").count(),
                field.get("zeros").count(),
                field.get("ones").count());
        field.require(circuits.block() == 0 || circuits.rowCount() <= Circuits.MOST_BLOCKS, "at most a million blocks");
        return circuits;
    }
}
