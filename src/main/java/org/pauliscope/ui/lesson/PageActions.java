package org.pauliscope.ui.lesson;

import org.pauliscope.construction.Stage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Sample;
import org.pauliscope.format.Samples;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Methods;
import org.pauliscope.model.Model;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.ui.model.Document;
import org.pauliscope.ui.model.Opening;
import org.pauliscope.ui.model.Workbench;

/** What a lesson can do to the window. */
final class PageActions {
    private PageActions() {}

    /** Returns false when the user would rather keep the unsaved work that it has to replace. */
    static boolean apply(Workbench bench, String action, String value) {
        String[] words = value.split(" ", -1);
        switch (action) {
            case "sample" -> {
                Sample sample = Samples.byId(words[0]);
                return bench.opening.practise(
                        new Document(sample.title(), sample.read(ReadOptions.DEFAULT)),
                        Opening.settingsFor(sample, settings(words, 1)));
            }
            case "model" -> {
                Model model = Model.valueOf(words[0]);
                double[] couplings = model.couplings().stream()
                        .mapToDouble(Model.Coupling::defaultValue)
                        .toArray();
                return bench.opening.practise(
                        Document.of(model, Integer.parseInt(words[1]), false, couplings), settings(words, 2));
            }
            case "tab" -> bench.tab.set(value);
            case "before" -> {
                Storyboard story = bench.playback.story();
                bench.playback.seek(story == null ? 0 : story.construction().firstStep(Stage.byId(value)) - 1);
            }
            case "steps" -> bench.playback.seek(bench.playback.step.get() + Integer.parseInt(value));
            case "weight" -> {
                Diagram diagram = bench.editor.diagram();
                if (diagram != null) {
                    bench.editor.setWeight(Diagram.edge(0, Pauli.valueOf(words[0])), Double.parseDouble(words[1]));
                }
            }
            case "precision" -> bench.precision.set(Double.parseDouble(value));
            case "gradient" -> bench.selection.showLeverage.set(Boolean.parseBoolean(value));
            default -> throw new IllegalArgumentException("A lesson has the unknown setup '" + action + "'");
        }
        return true;
    }

    private static Settings settings(String[] words, int methodAt) {
        return words.length > methodAt ? Settings.DEFAULT.with(Methods.byId(words[methodAt])) : Settings.DEFAULT;
    }
}
