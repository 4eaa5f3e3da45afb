package org.pauliscope.cli;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.internal.Mirroring;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.format.workspace.Workspace;
import org.pauliscope.method.Method;
import org.pauliscope.method.Scheme;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;

/** The one diagram that a command works on: that of the method it names, or else a workspace's own, with its edits. */
record ChosenDiagram(Method method, Scheme scheme) {

    /** {@code usual} holds the command's defaults. */
    static ChosenDiagram of(
            Input input,
            @Nullable Method named,
            Settings usual,
            MethodOptions options,
            Warnings warnings,
            Progress progress) {
        Workspace saved = named == null ? input.workspace() : null;
        Settings settings = options.over(saved != null ? saved.settings() : named == null ? usual : usual.with(named));
        Method method = settings.method();
        options.warnOfUnused(List.of(method), true, warnings);
        if (saved != null
                && !input.remapped()
                && !input.flipped()
                && !settings.shapesDifferentlyFrom(saved.settings())) {
            return new ChosenDiagram(method, saved.scheme(progress));
        }
        if (saved != null && isEdited(saved, progress)) {
            return new ChosenDiagram(method, mirroredEdit(input, saved, settings));
        }
        return new ChosenDiagram(
                method, MethodOptions.problem(input.hamiltonian(), settings).scheme(method, progress));
    }

    private static boolean isEdited(Workspace saved, Progress progress) {
        Diagram diagram = saved.diagram();
        return diagram != null
                && !diagram.isSameAs(new Workspace(
                                saved.title(),
                                saved.reading(),
                                saved.settings(),
                                null,
                                saved.searchResult(),
                                saved.view())
                        .scheme(progress)
                        .diagram());
    }

    private static Scheme mirroredEdit(Input input, Workspace saved, Settings settings) {
        String advice = " Add --method " + settings.method().id() + " to build the diagram afresh, without the edits.";
        if (input.remapped() || settings.shapesDifferentlyFrom(saved.settings())) {
            throw new InputException("These options give another diagram, but the workspace's was edited." + advice);
        }
        return Scheme.of(Mirroring.of(Objects.requireNonNull(saved.diagram()))
                .orElseThrow(() -> new InputException(
                        "The workspace's edited diagram has too many paths for --flip-order to mirror it." + advice)));
    }
}
