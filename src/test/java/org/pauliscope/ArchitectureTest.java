package org.pauliscope;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pauliscope.state.StateChoice;

class ArchitectureTest {
    private static final List<String> LAYERS = List.of(
            "task",
            "pauli",
            "model",
            "diagram",
            "construction",
            "state",
            "estimation",
            "method",
            "experiment",
            "format",
            "figure",
            "internal",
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
                    .resideInAnyPackage(LAYERS.subList(i + 1, LAYERS.size()).stream()
                            .map(ArchitectureTest::packageOf)
                            .toArray(String[]::new))
                    .check(CLASSES);
        }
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
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..", "javafx.application..", packageOf("ui.common"))
                .check(CLASSES);
    }

    @Test
    void noMethodSeesTheGroundState() {
        noClasses()
                .that()
                .resideInAPackage(packageOf("method"))
                .should()
                .dependOnClassesThat()
                .haveSimpleNameStartingWith("Ground")
                .orShould()
                .accessField(StateChoice.class, "GROUND")
                .check(CLASSES);
    }
}
