package org.pauliscope.format.workspace;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.Bench;
import org.pauliscope.bench.ScoringSetup;
import org.pauliscope.bench.TuningConditions;
import org.pauliscope.bench.Variant;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.format.Reading;
import org.pauliscope.method.OwnDiagrams;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.state.StateChoice;

/** A bench in a workspace. Variants that share a Hamiltonian name it by its place in a list. */
final class BenchJson {
    private BenchJson() {}

    static void write(Bench bench, ObjectNode root) {
        ScoringSetup scoringSetup = bench.scoringSetup();
        List<Reading> readings = Stream.of(
                        bench.variants().stream().map(Variant::reading),
                        Stream.ofNullable(scoringSetup.reading()),
                        bench.experiment().readings())
                .flatMap(some -> some)
                .distinct()
                .toList();
        root.put("title", bench.title()).put("active", bench.activeId()).put("beside", bench.besideId());
        ObjectNode scoring = root.putObject("scoring")
                .put("estimator", scoringSetup.estimator().id())
                .put("state", scoringSetup.state().text());
        DeviceJson.write(scoringSetup.device(), scoring.putObject("device"));
        if (scoringSetup.reading() != null) {
            scoring.put("hamiltonian", readings.indexOf(scoringSetup.reading()));
        }
        Amplitudes amplitudes = scoringSetup.state().amplitudes();
        if (amplitudes != null) {
            AmplitudesJson.write(amplitudes, scoring.putObject("amplitudes"));
        }
        ArrayNode variants = root.putArray("variants");
        bench.variants()
                .forEach(variant -> write(
                        variant,
                        variants.addObject()
                                .put("id", variant.id())
                                .put("hamiltonian", readings.indexOf(variant.reading()))));
        new ExperimentJson(readings).write(bench.experiment(), root.putObject("experiment"));
        ArrayNode hamiltonians = root.putArray("hamiltonians");
        readings.forEach(reading -> ReadingJson.write(reading, hamiltonians.addObject()));
    }

    private static void write(Variant variant, ObjectNode into) {
        Settings settings = variant.settings();
        into.put("name", variant.name())
                .put("kept", variant.kept())
                .put("stopped", variant.stopped())
                .put("tunedOn", variant.tunedOn());
        TuningConditions tuned = variant.tuned();
        if (tuned != null) {
            into.put("tuningFinished", tuned.finished()).put("tunedOnIdentity", tuned.stateIdentity());
            DeviceJson.write(tuned.device(), "tunedForDevice", into);
        }
        if (tuned != null && tuned.estimator() != null) {
            into.put("tunedFor", tuned.estimator().id());
        }
        into.putObject("settings")
                .put("method", settings.method().id())
                .put("floor", settings.construction().floor())
                .put("mergeByMass", settings.construction().mergeByMass())
                .put("reduce", settings.construction().reduce())
                .put("searchSize", settings.searchSize().text())
                .put("estimator", settings.estimator().id());
        DeviceJson.write(settings.device(), "plannedForDevice", into);
        Amplitudes guess = settings.guess();
        if (guess != null) {
            AmplitudesJson.write(guess, into.putObject("guess"));
        }
        if (variant.original() != null) {
            DiagramJson.write(variant.original(), into.putObject("original"));
        }
        if (variant.diagram() != null && variant.edited()) {
            DiagramJson.write(variant.diagram(), into.putObject("diagram"));
        }
    }

    static Bench read(Field root) {
        List<Reading> readings =
                root.get("hamiltonians").items().stream().map(ReadingJson::read).toList();
        ScoringSetup scoringSetup = scoringSetup(root.get("scoring"), readings);
        return new Bench(
                root.get("title").text(),
                root.get("variants").items().stream()
                        .map(field -> variant(field, readings, scoringSetup))
                        .toList(),
                root.get("active").integer(),
                root.get("beside").integer(),
                scoringSetup,
                new ExperimentJson(readings).read(root.get("experiment")));
    }

    private static ScoringSetup scoringSetup(Field field, List<Reading> readings) {
        Reading reading = field.get("hamiltonian").isPresent() ? readingOf(field, readings) : readings.get(0);
        int qubits = reading.hamiltonian().qubits();
        StateChoice state = field.get("amplitudes").isPresent()
                ? StateChoice.of(AmplitudesJson.read(field.get("amplitudes"), qubits))
                : StateChoice.parse(field.get("state").text());
        state.requireFits(qubits);
        return new ScoringSetup(
                state, reading, field.get("estimator").choice(Estimator.class), DeviceJson.setup(field.get("device")));
    }

    static Reading readingOf(Field owner, List<Reading> readings) {
        int index = owner.get("hamiltonian").integer();
        owner.get("hamiltonian").require(index >= 0 && index < readings.size(), "the place of one of the hamiltonians");
        return readings.get(index);
    }

    private static Variant variant(Field field, List<Reading> readings, ScoringSetup scoringSetup) {
        Reading reading = readingOf(field, readings);
        field.get("id").require(field.get("id").integer() >= 0, "a number from 0 up");
        return new Variant(
                field.get("id").integer(),
                field.get("name").text(),
                field.get("kept").flag(),
                reading,
                settings(field.get("settings"))
                        .with(DeviceJson.device(field.get("plannedForDevice"), reading))
                        .guessing(
                                field.get("guess").isPresent()
                                        ? AmplitudesJson.read(
                                                field.get("guess"),
                                                reading.hamiltonian().qubits())
                                        : null),
                diagram(field.get("original"), reading),
                diagram(field.get("diagram"), reading),
                field.get("stopped").flag(),
                tuned(field, reading, scoringSetup));
    }

    private static @Nullable TuningConditions tuned(Field variant, Reading reading, ScoringSetup scoringSetup) {
        Field estimator = variant.get("tunedFor");
        Field finished = variant.get("tuningFinished");
        String state = variant.get("tunedOn").text();
        return state.isEmpty()
                ? null
                : new TuningConditions(
                        state,
                        variant.get("tunedOnIdentity").isPresent()
                                ? variant.get("tunedOnIdentity").text()
                                : identityByName(state, scoringSetup.on(reading).state()),
                        estimator.isPresent() ? estimator.choice(Estimator.class) : null,
                        DeviceJson.device(variant.get("tunedForDevice"), reading),
                        !finished.isPresent() || finished.flag());
    }

    /** Earlier releases saved only the name. If the workspace's state has that name, it is taken to be the one. */
    private static String identityByName(String name, StateChoice scored) {
        return name.equals(scored.description()) ? scored.identity() : name;
    }

    private static @Nullable Diagram diagram(Field field, Reading reading) {
        return field.isPresent() ? DiagramJson.read(field, reading.hamiltonian().qubits()) : null;
    }

    private static Settings settings(Field field) {
        return new Settings(
                OwnDiagrams.orMethod(field.get("method").text()),
                new ConstructionOptions(
                        field.get("floor").number(),
                        field.get("mergeByMass").flag(),
                        field.get("reduce").flag()),
                SearchSize.parse(field.get("searchSize").text()),
                StateChoice.GROUND,
                field.get("estimator").choice(Estimator.class));
    }
}
