package org.pauliscope.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** A program written against a release must keep compiling and linking. */
class ReleasedSignaturesTest {
    private final List<String> current = PublicSignatures.current();

    @Test
    void everyReleasedSignatureStillExists() throws IOException {
        List<String> gone = new ArrayList<>(released());
        gone.removeAll(Set.copyOf(current));
        assertThat(gone).isEmpty();
    }

    @Test
    void noReleasedTypeAsksMoreOfItsImplementers() throws IOException {
        Set<String> released = Set.copyOf(released());
        assertThat(current)
                .filteredOn(line -> line.contains(": " + PublicSignatures.ABSTRACT))
                .filteredOn(line -> released.contains(line.substring(0, line.indexOf(':')) + ": open to subtypes"))
                .isSubsetOf(released);
    }

    private static List<String> released() throws IOException {
        return Files.readAllLines(Path.of("src/test/resources/released/signatures-6c1aa63.txt"));
    }
}
