package org.pauliscope.ui.lesson;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.api.Scenario;
import org.pauliscope.construction.Event;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.edit.Reshaping;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.OwnDiagrams;
import org.pauliscope.method.Scheme;
import org.pauliscope.model.Model;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Pauli;
import org.pauliscope.task.InputException;
import org.pauliscope.ui.formula.Explainer;
import org.pauliscope.ui.model.WindowRemedies;

/** Goes through a lesson without a window, so that no page can fail in front of a class. */
final class LessonCheck {
    private static final List<String> FIGURES = List.of("variance", "cost", "weighted", "averaged");

    private final Lesson lesson;
    private @Nullable Hamiltonian hamiltonian;
    private Settings settings = Settings.DEFAULT;

    /** Absent while it is the method's own, which is built only for a page that edits it. */
    private @Nullable Diagram edited;

    private boolean swept;

    /** Whether this page has set anything yet that belongs to the open Hamiltonian. */
    private boolean changed;

    private LessonCheck(Lesson lesson) {
        this.lesson = lesson;
    }

    /** Throws InputException, naming the page and the field. */
    static void run(Lesson lesson) {
        lesson.hamiltonians()
                .keySet()
                .forEach(name -> at("hamiltonians." + name, () -> Setup.OPEN.document(new Value(name), lesson)));
        LessonCheck check = new LessonCheck(lesson);
        for (int index = 0; index < lesson.pages().size(); index++) {
            check.page(lesson.pages().get(index), "Page " + (index + 1) + ", ");
        }
    }

    private static void at(String place, Runnable check) {
        try {
            check.run();
        } catch (InputException e) {
            throw new InputException(place + ": " + WindowRemedies.text(e), e);
        }
    }

    private void page(Lesson.Page page, String place) {
        changed = false;
        page.setups()
                .forEach(
                        (key, value) -> at(place + "setup." + key, () -> rehearse(Setup.named(key), new Value(value))));
        at(place + "setup", this::open);
        Map<String, String> goal = page.goal();
        if (goal != null) {
            goal.forEach((key, value) -> at(place + "goal." + key, () -> check(Goal.named(key), new Value(value))));
        }
        at(
                place + "done",
                () -> Pattern.compile("\\{(\\w+)}")
                        .matcher(Objects.requireNonNullElse(page.done(), ""))
                        .results()
                        .forEach(figure -> new Value(figure.group(1))
                                .require(FIGURES.contains(figure.group(1)), "one of " + String.join(", ", FIGURES))));
    }

    private Hamiltonian open() {
        if (hamiltonian == null) {
            throw new InputException("No Hamiltonian is open yet. Begin with sample, model or open.");
        }
        return hamiltonian;
    }

    private Diagram diagram() {
        return edited != null ? edited : scheme().diagram();
    }

    private Scheme scheme() {
        return Scenario.of("", new Reading(open(), "", QubitOrder.UNKNOWN, List.of(), null))
                .withSettings(settings)
                .plan(settings.method())
                .scheme();
    }

    private void use(Method method) {
        settings = settings.with(method);
        edited = null;
    }

    private void rehearse(Setup setup, Value value) {
        if (setup.opens() && changed) {
            throw new InputException("It would undo the setups before it. They are applied in order, so put it first.");
        }
        changed |= !EnumSet.of(
                        Setup.SWEEP, Setup.TAB, Setup.BARS, Setup.MAP, Setup.GRADIENT, Setup.PRECISION, Setup.PANELS)
                .contains(setup);
        switch (setup) {
            case SAMPLE, MODEL, OPEN -> {
                hamiltonian = setup.document(value, lesson).hamiltonian();
                settings = setup.settings(value);
                edited = null;
            }
            case METHOD -> use(value.method());
            case ESTIMATOR -> settings = settings.with(value.choice(Estimator.class));
            case READOUT -> value.number(0, 0.25);
            case MIXING -> value.number(0, 0.5);
            case BEFORE -> requireStages(value.stage());
            case STEPS -> requireStages(value.whole(0, 1_000_000));
            case WEIGHT -> {
                List<Value> words = value.split(2, 2, "a letter and a weight");
                Diagram diagram = diagram();
                int edge = Diagram.edge(0, words.get(0).choice(Pauli.class));
                words.get(0)
                        .require(
                                diagram.hasEdge(edge) && diagram.edgesFrom(0).length > 1,
                                "one of two or more edges of the root");
                edited = diagram.withWeight(edge, words.get(1).number(0, 1));
            }
            case CHAIN -> use(OwnDiagrams.BY_HAND);
            case BASES -> {
                List<Value> words = value.all();
                value.require(!words.isEmpty() && words.size() % 2 == 0, "pairs of a basis and its share");
                for (int i = 0; i < words.size(); i += 2) {
                    edited = Reshaping.withBasis(
                            diagram(),
                            words.get(i).string(open().qubits()),
                            words.get(i + 1).number(0, 1));
                }
            }
            case MERGE -> {
                Diagram diagram = diagram();
                List<Integer> pair = value.split(2, 2, "the letters that lead to each of two vertices").stream()
                        .map(word -> word.vertexIn(diagram))
                        .toList();
                value.require(
                        !pair.get(0).equals(pair.get(1)) && diagram.level(pair.get(0)) == diagram.level(pair.get(1)),
                        "two vertices of one level");
                edited = Reshaping.merged(diagram, pair.get(0), pair.get(1));
            }
            case KEEP -> value.require(Setup.keeps(value, diagram()), "the paths that the setups before it give");
            case SELECT -> value.string(open().qubits());
            case SWEEP -> {
                Setup.sweep(value);
                swept = true;
            }
            case TAB ->
                value.among(Stream.concat(
                                Stream.of("compare", "history", "edge", "lab"),
                                swept ? Stream.of("sweep") : Stream.empty())
                        .toList());
            case BARS -> value.all().forEach(Value::method);
            case MAP, GRADIENT -> value.flag();
            case PRECISION -> value.number(1e-12, 1e12);
            case PANELS -> Setup.panels(value);
        }
    }

    private void requireStages(Object asked) {
        if (settings.method().traits().costly() || scheme().construction() == null) {
            throw new InputException("'" + asked.toString().toLowerCase(Locale.ROOT)
                    + "' needs a method that is built in steps, such as dd, and not "
                    + settings.method().id() + ".");
        }
    }

    private void check(Goal goal, Value value) {
        switch (goal) {
            case SELECTED -> value.string(open().qubits());
            case REACHED -> value.stage();
            case EVENT ->
                value.among(Stream.of(Event.class.getDeclaredClasses())
                        .filter(type -> type.isRecord() && Event.class.isAssignableFrom(type))
                        .map(Class::getSimpleName)
                        .sorted()
                        .toList());
            case METHOD -> value.method();
            case ESTIMATOR -> value.choice(Estimator.class);
            case FORMAT ->
                value.among(Stream.of(Model.values()).map(Model::title).toList());
            case QUBITS_AT_LEAST, UNCOVERED_AT_MOST, VERTICES_AT_MOST, PASSES_AT_LEAST, SHOTS_AT_LEAST -> value.whole();
            case VARIANCE_BELOW, PRECISION_AT_MOST -> value.number();
            case READOUT_AT_LEAST -> value.number(0, 0.25);
            case UNCOVERED, TUNED -> value.flag();
            case FORMULA ->
                value.among(Stream.concat(
                                Stream.of(Explainer.Quantity.values())
                                        .map(each -> each.name().toLowerCase(Locale.ROOT)),
                                Stream.of(Goal.ESTIMATE))
                        .toList());
        }
    }
}
