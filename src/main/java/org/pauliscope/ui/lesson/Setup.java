package org.pauliscope.ui.lesson;

import java.util.List;
import org.pauliscope.construction.Stage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.figure.diagram.Storyboard;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Sample;
import org.pauliscope.format.Samples;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Methods;
import org.pauliscope.model.Model;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.ui.charts.Sweeping;
import org.pauliscope.ui.model.Document;
import org.pauliscope.ui.model.Opening;
import org.pauliscope.ui.model.Workbench;
import org.pauliscope.usecase.Sweep;

/** What a lesson can do to the window. */
final class Setup {
    private Setup() {}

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
                return bench.opening.practise(
                        Document.of(Model.valueOf(words[0]), Integer.parseInt(words[1]), false), settings(words, 2));
            }
            case "tab" -> bench.tab.set(value);
            case "before" -> {
                Storyboard story = bench.playback.story();
                bench.playback.seekBefore(
                        story == null ? 0 : story.construction().firstStep(Stage.byId(value)));
            }
            case "steps" -> bench.playback.seekBefore(bench.playback.step.get() + 1 + Integer.parseInt(value));
            case "weight" -> {
                Diagram diagram = bench.editor.diagram();
                if (diagram != null) {
                    bench.editor.setWeight(Diagram.edge(0, Pauli.valueOf(words[0])), Double.parseDouble(words[1]));
                }
            }
            case "chain" -> bench.variants.addChain();
            case "bases" -> {
                for (int i = 0; i < words.length; i += 2) {
                    bench.reshaper.addBasis(PauliString.parse(words[i]), Double.parseDouble(words[i + 1]));
                }
                bench.selection.clear();
            }
            case "merge" -> {
                Diagram diagram = bench.editor.diagram();
                if (diagram != null) {
                    bench.reshaper.propose(vertexAfter(diagram, words[0]), vertexAfter(diagram, words[1]));
                    bench.reshaper.accept();
                }
            }
            case "estimator" -> bench.change(bench.study.settings().with(Estimator.valueOf(value)));
            case "sweep" -> {
                Model model = Model.valueOf(words[0]);
                Sweeping.of(bench)
                        .start(Sweep.ofSize(
                                Sweep.Chain.usual(model, model.minSize()),
                                Integer.parseInt(words[1]),
                                Integer.parseInt(words[2]),
                                Settings.DEFAULT,
                                List.of(Methods.DD, Methods.LBCS)));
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

    private static int vertexAfter(Diagram diagram, String letters) {
        return letters.chars().reduce(0, (vertex, letter) -> diagram.target(4 * vertex + "IXYZ".indexOf(letter)));
    }
}
