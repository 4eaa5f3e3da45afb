package org.pauliscope.ui.lesson;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.pauliscope.api.Scenario;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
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
import org.pauliscope.sweep.Sweep;
import org.pauliscope.ui.charts.Sweeping;
import org.pauliscope.ui.model.Document;
import org.pauliscope.ui.model.Opening;
import org.pauliscope.ui.model.Workbench;

/** What a lesson's page can do to the window. {@link LessonCheck} tries each out beforehand. */
enum Setup {
    SAMPLE,
    MODEL,
    OPEN,
    METHOD,
    ESTIMATOR,
    READOUT,
    MIXING,
    BEFORE,
    STEPS,
    WEIGHT,
    CHAIN,
    BASES,
    MERGE,
    KEEP,
    SELECT,
    SWEEP,
    TAB,
    BARS,
    MAP,
    GRADIENT,
    PRECISION,
    PANELS;

    static Setup named(String key) {
        return new Value(key).choice(Setup.class);
    }

    boolean opens() {
        return this == SAMPLE || this == MODEL || this == OPEN;
    }

    /** For a setup that opens a Hamiltonian. */
    Document document(Value value, Lesson lesson) {
        if (this == OPEN) {
            String text = lesson.hamiltonians().get(value.text());
            value.require(text != null, "the name of one of the lesson's hamiltonians");
            return new Document(
                    value.text(), Scenario.parse(Objects.requireNonNull(text)).reading());
        }
        if (this == SAMPLE) {
            Sample sample = sample(value);
            return new Document(sample.title(), sample.read(ReadOptions.DEFAULT));
        }
        List<Value> words = value.split(2, 3, "a model, its size, and perhaps a method");
        Model model = words.get(0).choice(Model.class);
        return Document.of(model, words.get(1).whole(model.minSize(), model.maxSize()), false);
    }

    private static Sample sample(Value value) {
        return Samples.byId(value.split(1, 2, "a sample, and perhaps a method")
                .get(0)
                .among(Samples.all().stream().map(Sample::id).toList()));
    }

    /** Likewise. */
    Settings settings(Value value) {
        List<Value> words = value.all();
        int methodAt = this == SAMPLE ? 1 : 2;
        Settings settings = this != OPEN && words.size() > methodAt
                ? Settings.DEFAULT.with(words.get(methodAt).method())
                : Settings.DEFAULT;
        return this == SAMPLE ? Opening.settingsFor(sample(value), settings) : settings;
    }

    /** With the method and the estimator that are set next, so that no other diagram is built, and compared with, on the way. */
    private static Settings ahead(Settings opening, Collection<Map.Entry<String, String>> following) {
        Settings settings = opening;
        for (Map.Entry<String, String> entry : following) {
            Setup next = named(entry.getKey());
            Value value = new Value(entry.getValue());
            if (next != METHOD && next != ESTIMATOR) {
                break;
            }
            settings = next == METHOD ? settings.with(value.method()) : settings.with(value.choice(Estimator.class));
        }
        return settings;
    }

    /** Whether a diagram has just the paths that {@link #KEEP} lists. */
    static boolean keeps(Value value, Diagram diagram) {
        Set<String> bases = value.all().stream().map(Value::text).collect(Collectors.toSet());
        return Walks.likeliest(diagram, bases.size() + 1).stream()
                .map(path -> path.basis().toString())
                .collect(Collectors.toSet())
                .equals(bases);
    }

    static Sweep sweep(Value value) {
        List<Value> words = value.split(3, 3, "a model and two sizes");
        Model model = words.get(0).choice(Model.class);
        int from = words.get(1).whole(model.minSize(), model.maxSize() - 1);
        return Sweep.ofSize(
                Sweep.Chain.usual(model, model.minSize()),
                from,
                words.get(2).whole(from + 1, model.maxSize()),
                Settings.DEFAULT,
                List.of(Methods.DD, Methods.LBCS));
    }

    static List<WindowPart> panels(Value value) {
        return value.all().stream().map(word -> word.choice(WindowPart.class)).toList();
    }

    /** Returns false when the user would rather keep the unsaved work that it has to replace. */
    boolean apply(Workbench workbench, Lesson lesson, Value value, Collection<Map.Entry<String, String>> following) {
        List<Value> words = value.all();
        Storyboard story = workbench.playback.story();
        Diagram diagram = workbench.editor.diagram();
        switch (this) {
            case SAMPLE, MODEL, OPEN -> {
                return workbench.opening.practise(document(value, lesson), ahead(settings(value), following));
            }
            case METHOD -> workbench.showMethod(value.method());
            case ESTIMATOR -> workbench.change(workbench.study.settings().with(value.choice(Estimator.class)));
            case READOUT -> workbench.variants.runOn(workbench.variants.device().withRate(value.number()));
            case MIXING -> workbench.variants.runOn(workbench.variants.device().withMixing(value.number()));
            case BEFORE ->
                workbench.playback.seekBefore(
                        story == null ? 0 : story.construction().firstStep(value.stage()));
            case STEPS ->
                workbench.playback.seekBefore(
                        Math.min(workbench.playback.lastStep(), workbench.playback.step.get() + 1 + value.whole()));
            case WEIGHT -> {
                if (diagram != null) {
                    workbench.editor.setWeight(
                            Diagram.edge(0, words.get(0).choice(Pauli.class)),
                            words.get(1).number());
                }
            }
            case CHAIN -> workbench.variants.addChain();
            case BASES -> {
                for (int i = 0; i < words.size(); i += 2) {
                    workbench.reshaper.addBasis(
                            PauliString.parse(words.get(i).text()),
                            words.get(i + 1).number());
                }
                workbench.selection.clear();
            }
            case MERGE -> {
                if (diagram != null) {
                    workbench.reshaper.propose(
                            words.get(0).vertexIn(diagram), words.get(1).vertexIn(diagram));
                    workbench.reshaper.accept();
                }
            }
            case SELECT -> workbench.selection.string.set(PauliString.parse(value.text()));
            case SWEEP -> Sweeping.of(workbench).start(sweep(value));
            case TAB -> workbench.tab.set(value.text().toLowerCase(Locale.ROOT));
            case BARS ->
                workbench.comparison.chartOnly(words.stream().map(Value::method).toList());
            case MAP -> workbench.display.viewing.map.set(value.flag());
            case GRADIENT -> workbench.selection.showLeverage.set(value.flag());
            case PRECISION -> workbench.precision.set(value.number());
            // The tutor and the window look at these before the page is set up.
            case KEEP, PANELS -> {}
        }
        return true;
    }
}
