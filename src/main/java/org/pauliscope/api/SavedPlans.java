package org.pauliscope.api;

import java.util.List;
import java.util.Objects;
import org.pauliscope.bench.Variant;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.edit.Mirroring;
import org.pauliscope.format.Reading;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Methods;
import org.pauliscope.method.OwnDiagrams;
import org.pauliscope.method.Scheme;
import org.pauliscope.method.Traits;
import org.pauliscope.state.Amplitudes;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;

/** What becomes of a workspace's diagram when a command's options change the Hamiltonian, the settings or the device. */
final class SavedPlans {
    private SavedPlans() {}

    /** The scenario has the variant's settings, as the options have changed them. {@code flipped} is whether its labels were mirrored. */
    static Plan under(Workspace workspace, Variant saved, Scenario scenario, boolean flipped) {
        Reading unflipped = flipped ? scenario.reading().mirrored() : scenario.reading();
        boolean remapped = !unflipped.hamiltonian().equals(saved.reading().hamiltonian());
        Settings wanted = scenario.settings().with(saved.method());
        // A diagram that the user has made their own is only scored on another device.
        boolean own = saved.edited()
                || (saved.kept()
                        && wanted.device().equals(workspace.device().setup().on(scenario.reading())));
        boolean reshaped = remapped
                || (own ? wanted.with(saved.settings().device()) : wanted).shapesDifferentlyFrom(saved.settings());
        if (!reshaped && !flipped) {
            return workspace.plan(saved).scoredOn(scenario);
        }

        Amplitudes guess = wanted.guess();
        boolean fitted = saved.edited()
                || (guess != null && guess.equals(saved.settings().guess()));
        if ((remapped || flipped) && saved.method().traits().dependsOn(Traits.Setting.GUESS) && fitted) {
            throw refusal("These options change the qubits that the workspace's diagram was fitted on.", saved);
        }
        // The first version of the file did not say whether its diagram was edited. That shows once the method's own is
        // built.
        Variant built = saved.edited() ? saved.built(workspace.ownPlan(saved).diagram(), saved.stopped()) : saved;
        if (!built.edited() && !OwnDiagrams.includes(built.method())) {
            return scenario.plan(saved.method());
        }
        if (reshaped) {
            throw refusal("These options give another diagram, but the workspace's was edited.", saved);
        }
        Diagram mirrored = Mirroring.of(Objects.requireNonNull(built.diagram(), "an edited variant has a diagram"))
                .orElseThrow(() -> refusal("The workspace's edited diagram has too many paths to be mirrored.", saved));
        return new Plan(
                scenario,
                Scheme.of(mirrored),
                new Plan.Origin(
                        workspace.nameOf(saved),
                        Variant.of(0, scenario.reading(), wanted).with(mirrored),
                        saved.tunedOn(),
                        true,
                        List.of()));
    }

    private static InputException refusal(String facts, Variant saved) {
        return new InputException(Note.refusal(facts)
                .with(
                        Remedy.Action.BUILD_AFRESH,
                        (OwnDiagrams.includes(saved.method()) ? Methods.DD : saved.method()).id()));
    }
}
