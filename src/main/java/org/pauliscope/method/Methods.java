package org.pauliscope.method;

import java.util.List;
import java.util.stream.Collectors;
import org.pauliscope.construction.Construction;
import org.pauliscope.construction.Stage;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Mixture;
import org.pauliscope.estimation.Grouping;
import org.pauliscope.method.Optimiser.Plan;
import org.pauliscope.method.Traits.Family;
import org.pauliscope.method.Traits.Knowledge;
import org.pauliscope.method.Traits.Setting;
import org.pauliscope.split.Splitter;
import org.pauliscope.task.InputException;

/** The registry of methods. The window, the charts and the command line all list what is here. */
public final class Methods {
    private static final String HAMILTONIAN = "the Hamiltonian";
    private static final Traits CONSTRUCTED =
            Traits.quick(Family.DIAGRAMS, Knowledge.HAMILTONIAN, Setting.CONSTRUCTION);

    public static final Method UNIFORM = new Method(
            "uniform",
            "Uniform",
            "nothing",
            "Classical shadows: each qubit is measured in X, Y or Z with equal probability.",
            (problem, progress) -> Scheme.of(Lbcs.uniform(problem.hamiltonian().qubits())),
            Traits.quick(Family.SHADOWS, Knowledge.NOTHING));

    public static final Method LBCS = new Method(
            "lbcs",
            "LBCS",
            HAMILTONIAN,
            "Locally-biased classical shadows: each qubit has its own odds for X, Y and Z, and draws on its own.",
            (problem, progress) -> Scheme.of(Lbcs.optimal(problem.hamiltonian(), progress)),
            Traits.quick(Family.SHADOWS, Knowledge.HAMILTONIAN));

    public static final Method LDF = new Method(
            "ldf",
            "LDF",
            HAMILTONIAN,
            "Largest-degree-first grouping: each shot measures one group of compatible terms, and no others.",
            (problem, progress) -> grouped(problem, Ldf.group(problem.hamiltonian(), progress)),
            Traits.quick(Family.GROUPING, Knowledge.HAMILTONIAN));

    private static final Method QWC = new Method(
            "qwc",
            "QWC",
            HAMILTONIAN,
            "Qubit-wise grouping as in Qiskit's Estimator: LDF's groups, each with the same number of shots. Qiskit uses the averaged estimator.",
            (problem, progress) -> grouped(problem, FirstFit.reweighted(problem.groups(LDF, progress), group -> 1)),
            Traits.quick(Family.GROUPING, Knowledge.HAMILTONIAN));

    private static final Method SI = new Method(
            "si",
            "SI",
            HAMILTONIAN,
            "Sorted insertion: the largest terms are grouped first, and larger groups get more shots.",
            (problem, progress) -> grouped(problem, FirstFit.sortedInsertion(problem.hamiltonian(), progress)),
            Traits.quick(Family.GROUPING, Knowledge.HAMILTONIAN));

    public static final Method DD = new Method(
            "dd",
            "DD",
            HAMILTONIAN,
            "The paper's decision diagram, in which each letter depends on those drawn before it.",
            (problem, progress) -> problem.keepsSteps
                    ? constructed(Construction.of(problem.hamiltonian(), problem.options(), progress))
                    : Scheme.of(Construction.diagramOf(problem.hamiltonian(), problem.options(), progress)),
            CONSTRUCTED);

    private static final Method DD_LDF = new Method(
            "dd-ldf",
            "DD+LDF",
            HAMILTONIAN,
            "The paper's construction, started from LDF's groups.",
            (problem, progress) -> constructed(Construction.ofGroups(
                    problem.hamiltonian(), problem.groups(LDF, progress).groups(), problem.options(), progress)),
            CONSTRUCTED);

    public static final Method SEARCH = new Method(
            "search",
            "Search",
            HAMILTONIAN,
            "A search of all bases for the distribution with the least diagonal cost.",
            new Searching(false),
            Traits.search(Family.SEARCHES, Knowledge.HAMILTONIAN, Setting.SEARCH_SIZE, Setting.READOUT));

    public static final Method SEARCH_REF = new Method(
            "search-ref",
            "Search+ref",
            "the Hamiltonian, the reference state and the estimator",
            "A search of all bases for the least variance on a softened reference state.",
            new Searching(true),
            Traits.search(
                    Family.SEARCHES,
                    Knowledge.REFERENCE,
                    Setting.SEARCH_SIZE,
                    Setting.ESTIMATOR,
                    Setting.READOUT,
                    Setting.MIXING));

    private static final Method ICS = new Method(
            "ics",
            "ICS",
            "the Hamiltonian and the guess",
            "Iterative coefficient splitting: overlapping groups share each coefficient as suits a guess of the state. It is meant for the averaged estimator.",
            new Splitting(
                    "ics",
                    SI,
                    (problem, progress) -> Splitter.trusting(problem.hamiltonian(), problem.guess(), progress),
                    (splitter, problem, listener, progress) -> splitter.iterate(
                            FirstFit.widened(problem.hamiltonian(), problem.groups(SI, progress), progress), progress)),
            Traits.costly(Family.SPLITTING, Knowledge.GUESS, Setting.GUESS, Setting.READOUT, Setting.MIXING));

    public static final Method SPLIT = new Method(
            "split",
            "Split",
            "the Hamiltonian, the guess and the estimator",
            "A search for the bases, their shares and the splitting of each coefficient together.",
            new Splitting(
                    "split",
                    SEARCH_REF,
                    (problem, progress) ->
                            Splitter.regularised(problem.hamiltonian(), problem.guess(), problem.estimator(), progress),
                    (splitter, problem, listener, progress) ->
                            splitter.search(problem.scheme(SEARCH, progress).diagram(), listener, progress)),
            Traits.search(
                    Family.SPLITTING,
                    Knowledge.GUESS,
                    Setting.GUESS,
                    Setting.ESTIMATOR,
                    Setting.READOUT,
                    Setting.MIXING));

    private static final List<Method> ALL = List.of(
            UNIFORM,
            LBCS,
            LDF,
            QWC,
            SI,
            DD,
            optimised(DD, "opt10", "after the paper's ten small optimiser passes", Plan.PAPER),
            DD_LDF,
            optimised(DD_LDF, "opt10", "after the paper's ten small optimiser passes", Plan.PAPER),
            optimised(DD, "opt", "with its weights optimised until the diagonal cost settles", Plan.CONVERGED),
            SEARCH,
            SEARCH_REF,
            ICS,
            SPLIT);

    private Methods() {}

    public static List<Method> all() {
        return ALL;
    }

    /** Whether the method is one that {@link Problem#search} runs. */
    public static boolean isSearch(Method method) {
        return method.traits().effort() == Traits.Effort.SEARCH;
    }

    public static Method byId(String id) {
        return ALL.stream()
                .filter(method -> method.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no method '" + id + "'. The methods are "
                        + ALL.stream().map(Method::id).collect(Collectors.joining(", ")) + "."));
    }

    private static Scheme constructed(Construction construction) {
        return new Scheme(construction.after(Stage.FINAL), construction, null);
    }

    private static Method optimised(Method base, String suffix, String how, Plan plan) {
        return new Method(
                base.id() + "-" + suffix,
                base.title() + "+" + suffix,
                HAMILTONIAN,
                base.title() + " " + how + ".",
                (problem, progress) -> {
                    Scheme start = problem.scheme(base, progress);
                    Diagram tuned =
                            new Optimiser(problem.hamiltonian()).run(start.diagram(), plan, (pass, d) -> {}, progress);
                    return new Scheme(tuned, start.construction(), null);
                },
                base.traits());
    }

    private static Scheme grouped(Problem problem, Grouping grouping) {
        return new Scheme(Mixture.of(problem.hamiltonian().qubits(), FirstFit.bases(grouping)), null, grouping);
    }
}
