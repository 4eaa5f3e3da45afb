package org.pauliscope;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.pauliscope.estimation.PairTable;
import org.pauliscope.ui.model.Workbench;

@Tag("slow")
class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "task",
            "cache",
            "pauli",
            "device",
            "model",
            "diagram",
            "descent",
            "construction",
            "state",
            "estimation",
            "split",
            "method",
            "experiment",
            "format",
            "figure",
            "practice",
            "explanation",
            "scoring",
            "plausibility",
            "scheduling",
            "measured",
            "sweep",
            "api",
            "cli",
            "ui");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.pauliscope");

    private static String packageOf(String layer) {
        return "org.pauliscope." + layer + "..";
    }

    @Test
    void dependenciesPointOneWay() {
        for (int i = 0; i + 1 < LAYERS.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage(packageOf(LAYERS.get(i)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packagesOf(LAYERS.subList(i + 1, LAYERS.size())))
                    .check(CLASSES);
        }
    }

    /** In a field, or in a lambda that has captured it. */
    @Test
    void onlyTheClassesThatWireTheWindowKeepTheWorkbench() {
        assertThat(CLASSES.stream()
                        .<Class<?>>map(JavaClass::reflect)
                        .filter(ArchitectureTest::keepsTheWorkbench)
                        .map(Class::getSimpleName))
                .containsExactlyInAnyOrder("MainWindow", "Menus", "Actions", "ResultsPane", "Tutor");
    }

    private static boolean keepsTheWorkbench(Class<?> type) {
        return Stream.concat(
                        Stream.of(type.getDeclaredFields()).map(field -> field.getType()),
                        Stream.of(type.getDeclaredMethods())
                                .filter(method -> method.getName().startsWith("lambda$"))
                                .flatMap(method -> Stream.of(method.getParameterTypes())))
                .anyMatch(Workbench.class::equals);
    }

    /**
     * The released HamiltonianReader stands beside the Reading that the readers return, and the released WorkspaceFile
     * beside the Settings that a bench holds.
     */
    @Test
    void noPackagesImportEachOtherUnlessAReleaseForcesIt() {
        Set<List<String>> uses = CLASSES.stream()
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream()
                        .map(use -> List.of(
                                type.getPackageName(),
                                use.getTargetClass().getBaseComponentType().getPackageName())))
                .collect(Collectors.toSet());
        assertThat(uses.stream()
                        .filter(use ->
                                use.get(0).compareTo(use.get(1)) < 0 && uses.contains(List.of(use.get(1), use.get(0))))
                        .map(use -> String.join(" and ", use).replace("org.pauliscope.", "")))
                .containsExactlyInAnyOrder("format and format.internal", "bench and format.workspace");
    }

    @Test
    void onlyTheConditionsTurnAStateIntoMomentsAndOutcomes() {
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getCodeUnits().stream())
                        .filter(unit -> !unit.isAnnotatedWith(Deprecated.class))
                        .filter(unit -> unit.getCallsFromSelf().stream()
                                .anyMatch(call -> List.of("PairTable.<init>", "Variance.<init>", "OutcomeSampler.of")
                                        .contains(call.getTargetOwner().getSimpleName() + "." + call.getName())))
                        .map(unit -> unit.getOwner().getSimpleName()))
                .containsOnly("Conditions", "Variance");
    }

    /** The bench is built of format's readings, and format's workspace file holds a bench, so it stands beside that layer. */
    @Test
    void theBenchSharesTheLayerOfFormat() {
        int layer = LAYERS.indexOf("format");
        noClasses()
                .that()
                .resideInAPackage("org.pauliscope.bench")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packagesOf(LAYERS.subList(layer + 1, LAYERS.size())))
                .check(CLASSES);
        noClasses()
                .that()
                .resideInAnyPackage(packagesOf(LAYERS.subList(0, layer)))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.pauliscope.bench")
                .check(CLASSES);
    }

    private static String[] packagesOf(List<String> layers) {
        return layers.stream().map(ArchitectureTest::packageOf).toArray(String[]::new);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage(packageOf("ui"))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(CLASSES);
    }

    @Test
    void viewModelsKnowNoViews() {
        noClasses()
                .that()
                .resideInAPackage(packageOf("ui.model"))
                .or()
                .haveNameMatching(
                        ".*\\.(Practice|LabModel|SingleShots|Explainer|Scheduler|Dispatch|CountsEntry|Sweeping|StepValues|FloorProof|Rivals|Remarks|ComparisonRows)")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..", "javafx.application..", packageOf("ui.common"))
                .check(CLASSES);
    }

    @Test
    void noMethodOrScheduleSeesTheGroundStateByAnyRoute() {
        List<JavaCodeUnit> blind = CLASSES.stream()
                .filter(type -> type.getPackageName().matches("org.pauliscope.(method|split).*")
                        || List.of("Schedule", "Apportioning", "Averaging").contains(type.getSimpleName()))
                .flatMap(type -> type.getCodeUnits().stream())
                // These score what a method has made, and nothing that chooses bases may reach them either.
                .filter(unit -> !List.of(
                                "Scheme.evaluate",
                                "Schedule.predict",
                                "FittedRule.evaluate",
                                "FittedRule.descent",
                                "FittedRule.scored")
                        .contains(unit.getOwner().getSimpleName() + "." + unit.getName()))
                .toList();
        assertThat(reachedFrom(blind))
                .contains("GuessSolver", "ReferenceSearch")
                .doesNotContain("GroundSolver", "SparseState", "PairTable", "Variance", "FragmentVariance", "Tuning");
        assertThat(reachedFrom(List.copyOf(CLASSES.get(PairTable.class).getCodeUnits())))
                .contains("GroundSolver", "SparseState");
    }

    /** The classes whose code these can call, directly or not, counting every implementation of a method that is called. */
    private static Set<String> reachedFrom(List<JavaCodeUnit> start) {
        Set<JavaCodeUnit> reached = new HashSet<>(start);
        Deque<JavaCodeUnit> open = new ArrayDeque<>(start);
        while (!open.isEmpty()) {
            for (JavaAccess<?> access : open.remove().getAccessesFromSelf()) {
                if (access.getTargetOwner().getPackageName().startsWith("org.pauliscope")) {
                    Stream.concat(
                                    Stream.of(access.getTargetOwner()),
                                    access.getTargetOwner().getAllSubclasses().stream()
                                            .filter(type ->
                                                    !type.getPackageName().matches(".*\\.(ui|cli).*")))
                            .flatMap(type -> type.getCodeUnits().stream())
                            .filter(unit -> unit.getName().equals(access.getName()))
                            .filter(reached::add)
                            .forEach(open::add);
                }
            }
        }
        return reached.stream().map(unit -> unit.getOwner().getSimpleName()).collect(Collectors.toSet());
    }

    /** Outside the front door, the commands may know only values: what an option parses to, and what a result is made of. */
    @Test
    void theCommandsDoTheirJobsOnlyThroughTheApi() {
        Set<String> values = Set.of(
                "Hamiltonian",
                "Term",
                "PauliString",
                "Encoding",
                "ElectronSector",
                "TermNames",
                "Diagram",
                "Stage",
                "ConstructionOptions",
                "StateChoice",
                "Amplitudes",
                "Device",
                "Calibration",
                "DeviceSetup",
                "Conditions",
                "Estimator",
                "Settings",
                "Method",
                "Methods",
                "OwnDiagrams",
                "Traits",
                "SearchSize",
                "CostFloor",
                "Reading",
                "ReadOptions",
                "Interpretation",
                "IntegralOptions",
                "QubitOrder",
                "FormatException",
                "HamiltonianWriter",
                "Variant",
                "Schedule",
                "Circuits",
                "Experiment",
                "ScheduleFormat",
                "ScheduleFile",
                "QasmDialect",
                "Estimate",
                "MeasuredEnergy",
                "ReadoutCorrection",
                "EnergyText",
                "FigureFormat",
                "FigurePreset",
                "FigureRecipe",
                "FigureStyle",
                "PictureChoices",
                "Palette",
                "RowOrder",
                "QubitNames",
                "WorkspaceFile",
                "CalibrationReader",
                "SplitCautions");

        assertThat(accessesFrom("cli")
                        .filter(access ->
                                !access.getTargetOwner().getPackageName().matches(".*\\.(api|cli|task)"))
                        // A handout is a job of its own, which the front door does not offer.
                        .filter(access -> !(outermost(access.getOriginOwner()).equals("HandoutCommand")
                                && Set.of("Exercise", "Handout", "AtomicFiles")
                                        .contains(outermost(access.getTargetOwner()))))
                        .filter(access -> !values.contains(outermost(access.getTargetOwner()))
                                || doesAJob(access)
                                || nameOf(access).matches("FigureFormat.write|HamiltonianWriter.write"))
                        .map(JavaAccess::getDescription))
                .isEmpty();
    }

    @Test
    void theWindowDoesThoseJobsThroughTheApiToo() {
        assertThat(accessesFrom("ui").filter(ArchitectureTest::doesAJob).map(JavaAccess::getDescription))
                .isEmpty();
        assertThat(accessesFrom("api").filter(ArchitectureTest::doesAJob))
                .as("the same rule finds the front door's own calls")
                .hasSizeGreaterThan(20);
    }

    private static Stream<JavaAccess<?>> accessesFrom(String layer) {
        return CLASSES.stream()
                .filter(type -> type.getPackageName().startsWith("org.pauliscope." + layer))
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(access -> access.getTargetOwner().getPackageName().startsWith("org.pauliscope"));
    }

    private static boolean doesAJob(JavaAccess<?> access) {
        return nameOf(access)
                .matches(String.join(
                        "|",
                        "(InputReader|HamiltonianReader|StateFile|ScheduleRows|CountsReader|ImportedBases|SchedulePlanner|Tuning|MethodVariance)\\..*",
                        "CalibrationReader.read",
                        "Reading.remapped",
                        "(BenchFile|WorkspaceFile).(read|write)",
                        "Problem.(scheme|search|adopt|costFloor|<init>)",
                        "(Settings|Variant).problem",
                        "Variant.(scheme|ownScheme)",
                        "Method.recipe",
                        "Conditions.on",
                        "Scheme.evaluate",
                        "SplitCautions.on",
                        "Schedule.(deterministic|sampled)",
                        "(PlannedSchedule|Circuits).simulate",
                        "(PlannedSchedule|ScheduleFile).encode",
                        "(MeasuredEnergy|Estimate|PageScores|CostFloor).of",
                        "HintedCounts.estimate",
                        "FigureRecipe.figure"));
    }

    private static String nameOf(JavaAccess<?> access) {
        return access.getTargetOwner().getSimpleName() + "." + access.getName();
    }

    private static String outermost(JavaClass type) {
        return type.getName().replaceAll(".*\\.|\\$.*|;", "");
    }
}
