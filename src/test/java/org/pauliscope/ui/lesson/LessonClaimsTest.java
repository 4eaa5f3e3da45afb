package org.pauliscope.ui.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.pauliscope.construction.Construction;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.construction.Event;
import org.pauliscope.construction.Stage;
import org.pauliscope.device.Device;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.map.BasisMap;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Methods;
import org.pauliscope.method.Scheme;
import org.pauliscope.model.Model;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.BruteForce;
import org.pauliscope.testing.Examples;

/** What the pages say of numbers is worked out here, and a page with a number that is not fails. */
@Tag("slow")
class LessonClaimsTest {
    private static final List<String> WORDS = List.of(
            "no",
            "one",
            "two",
            "three",
            "four",
            "five",
            "six",
            "seven",
            "eight",
            "nine",
            "ten",
            "eleven",
            "twelve",
            "thirteen");
    private static final Pattern NUMBER =
            Pattern.compile("(?i)\\d|\\b(" + String.join("|", WORDS.subList(2, WORDS.size()))
                    + "|hundred|half|halves|doubles|times|beats|further)\\b");

    /** Names, definitions and the tasks' own limits, which claim nothing. */
    private static final Pattern NO_CLAIM = Pattern.compile(
            "\\+1 or −1|\\+1 for −1|Rule \\d|1/ζ|error of 0.0016|towards 0|1.−.2.×.rate|from 2 to 10 qubits|same two ends|the two|three (dashed|rules)|Two of these|two strings");

    private static final Hamiltonian H2 = Examples.sample("h2-jw");
    private static final Diagram DD = Examples.diagram(H2, "dd");

    private Lesson lesson;
    private String unchecked;

    private void read(int number) {
        lesson = Lesson.all().get(number - 1);
        unchecked = lesson.summary()
                + lesson.pages().stream()
                        .map(page -> " " + page.text() + " " + page.done())
                        .collect(Collectors.joining());
    }

    @AfterEach
    void noNumberIsLeft() {
        String rest = NO_CLAIM.matcher(unchecked).replaceAll("");
        assertThat(NUMBER.matcher(rest)
                        .results()
                        .map(found -> rest.substring(
                                Math.max(0, found.start() - 25), Math.min(rest.length(), found.end() + 25))))
                .isEmpty();
    }

    /** Counts go into the phrase as words, and other numbers as the window shows them. */
    private void says(String phrase, Object... values) {
        String filled = phrase;
        for (Object value : values) {
            filled = filled.replaceFirst(
                    "#",
                    value instanceof Double number
                            ? Numbers.brief(number)
                            : value instanceof Number count ? WORDS.get(count.intValue()) : value.toString());
        }
        assertThat(unchecked).containsIgnoringCase(filled);
        unchecked = unchecked.replaceAll("(?i)" + Pattern.quote(filled), "");
    }

    private void holds(String phrase, boolean truth) {
        assertThat(truth).as(phrase).isTrue();
        says(phrase);
    }

    private static Scheme scheme(Hamiltonian hamiltonian, String method, Settings settings) {
        return settings.problem(hamiltonian).scheme(Methods.byId(method), Progress.NONE);
    }

    private static double variance(Hamiltonian hamiltonian, String method, Settings settings) {
        return scheme(hamiltonian, method, settings)
                .evaluate(settings.conditions().on(hamiltonian, Progress.NONE), Progress.NONE)
                .variance();
    }

    private static double variance(Hamiltonian hamiltonian, String method) {
        return variance(hamiltonian, method, Settings.DEFAULT);
    }

    private static double bruteForce(Diagram diagram) {
        return BruteForce.variance(H2, diagram, BruteForce.ground(H2).vector(), Estimator.WEIGHTED);
    }

    private static long coveredBy(String basis) {
        return H2.terms().stream()
                .filter(term -> BruteForce.covers(basis, term))
                .count();
    }

    private static Construction construction() {
        return Construction.of(H2, ConstructionOptions.PAPER, Progress.NONE);
    }

    private Hamiltonian own(String name) {
        return Examples.parse(lesson.hamiltonians().get(name));
    }

    @Test
    void shots() {
        read(1);
        Evaluation evaluation =
                Examples.variance(H2, StateChoice.GROUND, Estimator.WEIGHTED).of(DD, Progress.NONE);
        says("the # terms", "" + H2.terms().size());
        says("covers all #", coveredBy("ZZZZ"));
        says("Of 100 shots, a term with ζ = 0.8 can expect #", "" + Math.round(100 * 0.8));
        holds(
                "ten times the precision costs a hundred times the shots",
                Math.round(evaluation.shotsFor(0.0001) / evaluation.shotsFor(0.001)) == 100);
        says("Half the error takes # times", Math.round(evaluation.shotsFor(0.0008) / evaluation.shotsFor(0.0016)));
        says("over # times the shots", (int) (bruteForce(Examples.diagram(H2, "uniform")) / bruteForce(DD)));
        holds(
                "Only the basis XXYY covers it",
                BruteForce.paths(DD).keySet().stream()
                                .filter(path -> BruteForce.covers(path, Term.of("XXYY", 1)))
                                .count()
                        == 1);
    }

    @Test
    void building() {
        read(2);
        Construction built = construction();
        says(
                "# terms have become one, ZZZZ. # strings are left",
                coveredBy("ZZZZ"),
                built.listAfter(built.lastStep(Stage.REDUCED)).size());
        says("A tree with # paths", built.after(Stage.INITIAL).pathCount());
        says("# walks in ten", Math.round(10 * built.after(Stage.NORMALISED).weight(3)));
        says(
                "# vertices have become #",
                built.after(Stage.NORMALISED).vertexCount(),
                built.after(Stage.MERGED).vertexCount());
        says("a floor of #", "" + ConstructionOptions.PAPER.floor());
    }

    @Test
    void identities() {
        read(3);
        Hamiltonian sample = Examples.sample("identity-rules");
        Construction reduced = Construction.of(sample, ConstructionOptions.PAPER, Progress.NONE);
        holds(
                "leave the first rule nothing to do",
                reduced.steps().stream().noneMatch(step -> step.event() instanceof Event.IdentityJoined));
        holds(
                "The basis XYY measures it",
                BruteForce.paths(Construction.diagramOf(
                                sample, new ConstructionOptions(0.1, false, false), Progress.NONE))
                        .keySet()
                        .stream()
                        .filter(path -> BruteForce.covers(path, Term.of("IYY", 1)))
                        .toList()
                        .equals(List.of("XYY")));
    }

    @Test
    void byHand() {
        read(4);
        long others = H2.terms().size() - coveredBy("ZZZZ");
        says("the # terms made of Z and I, but the other #", coveredBy("ZZZZ"), others);
        says("the # other terms", others - coveredBy("XXXX"));
        says("A tree with # paths", others + 1);
        says("the same # endings", DD.edgesFrom(Walks.vertexAfter(DD, "XX")).length);
        says(
                "# vertices have become #, with the same # paths",
                construction().after(Stage.NORMALISED).vertexCount(),
                DD.vertexCount(),
                DD.pathCount());
        holds("95 % of the shots", lesson.pages().get(3).setups().get("weight").equals("Z 0.95"));
        says("the # small terms", others);
        says("construction gives #", bruteForce(DD));
    }

    @Test
    void correlation() {
        read(5);
        IntFunction<Hamiltonian> model = qubits -> Model.XX_ZZ.build(qubits, false);
        IntToDoubleFunction useful = qubits -> BruteForce.zeta(
                BruteForce.paths(Examples.diagram(model.apply(qubits), "lbcs")), Term.of("X".repeat(qubits), 1));
        says(
                "# coins must all fall on X: one shot in #. # shots in eight",
                3,
                Math.round(1 / useful.applyAsDouble(3)),
                Math.round(8 - 16 * useful.applyAsDouble(3)));
        says("# paths, and every shot", Examples.diagram(model.apply(3), "dd").pathCount());
        holds("halves the chance", Math.abs(useful.applyAsDouble(4) / useful.applyAsDouble(3) - 0.5) < 1e-6);
        holds(
                "its variance about doubles",
                Math.abs(variance(model.apply(10), "lbcs") / variance(model.apply(9), "lbcs") - 2) < 0.02);
        holds(
                "never rises above 2",
                IntStream.rangeClosed(2, 10).allMatch(qubits -> variance(model.apply(qubits), "dd") < 2 + 1e-9));
        holds(
                "a variance of 0",
                IntStream.of(2, 4, 6, 8).allMatch(qubits -> variance(model.apply(qubits), "dd") < 1e-9));
        holds(
                "gives −1 for both every time. Whichever basis is drawn, the estimate is −1 ÷ ½ = −2",
                Math.abs(BruteForce.ground(model.apply(4)).energy() + 2) < 1e-9);
        says("these # bases", Examples.diagram(model.apply(4), "ldf").pathCount());
        Hamiltonian lih = Examples.sample("lih");
        holds("it beats both", variance(lih, "dd") < Math.min(variance(lih, "lbcs"), variance(lih, "ldf")));
    }

    @Test
    void optimiser() {
        read(6);
        says("covers # of the terms", coveredBy("ZZZZ"));
        holds(
                "only 40 % of the shots",
                lesson.pages().get(0).setups().get("weight").equals("Z 0.4"));
        says("# terms are never measured", H2.terms().size() - coveredBy("ZZZZ"));
        says("about #", Numbers.fixed(bruteForce(DD), 2));
        Variance variance = Examples.variance(H2, StateChoice.GROUND, Estimator.WEIGHTED);
        for (String method : List.of("dd-opt10", "dd-opt")) {
            Diagram optimised = Examples.diagram(H2, method);
            assertThat(variance.of(optimised, Progress.NONE).cost())
                    .as("the cost fell")
                    .isLessThan(variance.of(DD, Progress.NONE).cost());
            assertThat(bruteForce(optimised)).as("the variance rose").isGreaterThan(bruteForce(DD));
        }
    }

    @Test
    void saving() {
        read(7);
        Settings averaged = Settings.DEFAULT.with(Estimator.AVERAGED);
        BiFunction<String, String, Double> variance = (name, method) -> variance(own(name), method, averaged);
        BiFunction<String, String, Map<String, Double>> paths = (name, method) ->
                BruteForce.paths(scheme(own(name), method, averaged).diagram());
        says("From # to", variance.apply("Five terms", "dd"));
        assertThat(List.of("dd", "lbcs", "ldf", "qwc", "si"))
                .allMatch(other -> variance.apply("Five terms", "search") < variance.apply("Five terms", other));
        assertThat(variance.apply("Five terms", "search")).isCloseTo(44.5, within(0.05));

        holds(
                "close to the bit string 11",
                BruteForce.outcomes("ZZ", BruteForce.ground(own("Two spins")).vector())[3] > 0.99);
        holds(
                "half of the shots",
                Math.abs(paths.apply("Two spins", "search-ref").get("XX") - 0.5) < 0.01);
        says("falls from #", variance.apply("Two spins", "search"));
        assertThat(variance.apply("Two spins", "search-ref")).isLessThan(0.5 * variance.apply("Two spins", "search"));

        Map<PauliString, Double> parts = parts(own("Shared terms"), "ics", averaged);
        says(
                "Its α of # is now # in one basis and # in another",
                Numbers.trimmed(
                        parts.values().stream().mapToDouble(Double::doubleValue).sum()),
                Collections.max(parts.values()),
                Numbers.fixed(Collections.min(parts.values()), 2));
        assertThat(paths.apply("Shared terms", "ics").keySet())
                .isEqualTo(paths.apply("Shared terms", "search-ref").keySet());
        says(
                "The same # bases give {variance} instead of #",
                paths.apply("Shared terms", "ics").size(),
                variance.apply("Shared terms", "search-ref"));
        assertThat(variance.apply("Shared terms", "ics"))
                .isLessThan(0.25 * variance.apply("Shared terms", "search-ref"));

        Set<String> bases = paths.apply("Room for ghosts", "ics").keySet();
        holds(
                "each term fits only one",
                own("Room for ghosts").terms().stream()
                        .allMatch(term -> bases.stream()
                                        .filter(basis -> BruteForce.covers(basis, term))
                                        .count()
                                == 1));
        assertThat(paths.apply("Room for ghosts", "split").keySet()).isEqualTo(bases);
        says("From # to {variance}, with the same # bases", variance.apply("Room for ghosts", "ics"), bases.size());
        Collection<Double> ghost =
                parts(own("Room for ghosts"), "split", averaged).values();
        holds(
                "equal and opposite",
                ghost.size() == 2
                        && Collections.max(ghost) > 1
                        && Math.abs(Collections.max(ghost) + Collections.min(ghost)) < 1e-9);
        holds(
                "the guess is the ground state itself",
                Stream.of("Shared terms", "Room for ghosts")
                        .map(this::own)
                        .allMatch(each -> Math.abs(Examples.variance(each, StateChoice.GUESS, Estimator.AVERAGED)
                                                .energy()
                                        - BruteForce.ground(each).energy())
                                < 1e-6));
    }

    private static Map<PauliString, Double> parts(Hamiltonian hamiltonian, String method, Settings settings) {
        Scheme scheme = scheme(hamiltonian, method, settings);
        Variance variance = settings.conditions().on(hamiltonian, Progress.NONE);
        return BasisMap.of(scheme.diagram())
                .scored(scheme, variance, scheme.evaluate(variance, Progress.NONE), Progress.NONE)
                .coefficientsOf(PauliString.parse("XI"));
    }

    @Test
    void noise() {
        read(8);
        Settings perfect = Settings.DEFAULT.with(Estimator.AVERAGED);
        DoubleFunction<Settings> misreading = rate -> perfect.with(Device.of(rate, 0));
        says("This diagram's was #", variance(H2, "dd", perfect));
        holds(
                "Every method's variance has grown",
                Stream.of("uniform", "lbcs", "ldf", "dd", "search", "split")
                        .allMatch(method ->
                                variance(H2, method, misreading.apply(0.04)) > variance(H2, method, perfect)));
        Variance noisy = misreading.apply(0.05).conditions().on(H2, Progress.NONE);
        ToDoubleFunction<String> square = term -> noisy.square(H2.strings().indexOf(PauliString.parse(term)));
        says("At 5 %, f is #", Numbers.trimmed(1 / Math.sqrt(square.applyAsDouble("ZIII"))));
        says(
                "grows by a factor of # for one qubit and of # for four",
                square.applyAsDouble("ZIII"),
                square.applyAsDouble("XXXX"));
        ToDoubleFunction<Settings> lead = settings ->
                variance(own("Room for ghosts"), "ics", settings) / variance(own("Room for ghosts"), "split", settings);
        says("Split needs # times fewer shots", "" + Math.round(lead.applyAsDouble(perfect)));
        holds(
                "still ahead, but by less than 3 times",
                DoubleStream.of(0.04, 0.05, 0.1, 0.2)
                        .map(rate -> lead.applyAsDouble(misreading.apply(rate)))
                        .allMatch(each -> each > 1 && each < 3));
        double energy = BruteForce.ground(H2).energy();
        says(
                "10 % of it is random, and the energy beside the variance has risen from # to #",
                Numbers.fixed(energy, 3), Numbers.fixed(0.9 * energy + 0.1 * H2.constant(), 3));
    }
}
