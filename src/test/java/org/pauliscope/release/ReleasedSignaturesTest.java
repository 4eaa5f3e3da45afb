package org.pauliscope.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program written against a release must keep compiling and linking. */
class ReleasedSignaturesTest {
    private static final List<String> CURRENT = PublicSignatures.current();

    @ParameterizedTest
    @ValueSource(strings = {"6c1aa63", "2d61cc0", "a7d7e33"})
    void everyReleasedSignatureStillExists(String release) throws IOException {
        List<String> gone = new ArrayList<>(released(release));
        gone.removeAll(Set.copyOf(CURRENT));
        assertThat(gone).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"6c1aa63", "2d61cc0", "a7d7e33"})
    void noReleasedTypeAsksMoreOfItsImplementers(String release) throws IOException {
        Set<String> released = Set.copyOf(released(release));
        assertThat(CURRENT)
                .filteredOn(line -> line.contains(": " + PublicSignatures.ABSTRACT))
                .filteredOn(line -> released.contains(typeOf(line) + ": open to subtypes"))
                .isSubsetOf(released);
    }

    /** The new types that are meant for programs are named here. */
    @Test
    void everyNewPublicTypeIsMarkedInternal() throws IOException {
        Set<String> released =
                released("a7d7e33").stream().map(ReleasedSignaturesTest::typeOf).collect(Collectors.toSet());
        assertThat(CURRENT.stream()
                        .map(ReleasedSignaturesTest::typeOf)
                        .distinct()
                        .filter(type -> !released.contains(type)))
                .containsExactlyInAnyOrder(
                        "api.Scenario",
                        "api.StateVector",
                        "api.DeviceModel",
                        "api.Plan",
                        "api.Plan$Edge",
                        "api.Score",
                        "api.Score$TermPart",
                        "api.Score$BasisPart",
                        "api.ScheduleOptions",
                        "api.ShotSchedule",
                        "api.ShotSchedule$Row",
                        "api.Measurements",
                        "api.Energy",
                        "api.Picture",
                        "api.Workspace",
                        "task.Note",
                        "task.Note$Kind",
                        "task.Remedy",
                        "task.Remedy$Action");
    }

    private static String typeOf(String line) {
        return line.substring(0, line.indexOf(':'));
    }

    private static List<String> released(String release) throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/released/signatures-" + release + ".txt"));
    }
}
