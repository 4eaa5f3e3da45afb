package org.pauliscope.ui.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.Samples;
import org.pauliscope.format.internal.InputReader;
import org.pauliscope.format.internal.amplitudes.StateFile;
import org.pauliscope.format.internal.circuits.ScheduleRows;
import org.pauliscope.format.internal.counts.CountsOptions;
import org.pauliscope.format.internal.counts.CountsReader;
import org.pauliscope.task.Progress;

class StoppedWorkTest extends WorkbenchFixture {
    private static final String TERMS = "0.5 XZ\n".repeat(20_000);

    private void assertStops(Consumer<Progress> reading) {
        int[] reports = {0};
        assertThatThrownBy(() -> reading.accept((activity, fraction) -> {
                    if (++reports[0] == 3) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void everyKindOfReadingCanBeStoppedOnItsWay() throws IOException {
        Path zipped = folder.resolve("h.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(zipped))) {
            out.write(" ".repeat(100_000).getBytes(StandardCharsets.UTF_8));
        }
        Reading twelve = Samples.byId("lih").read(ReadOptions.DEFAULT);
        Path state = Files.writeString(folder.resolve("state.txt"), "[" + "1, ".repeat(4095) + "1]");

        assertStops(progress -> InputReader.read(TERMS, ReadOptions.DEFAULT, progress));
        assertStops(
                progress -> InputReader.read("[" + "['XZ', 1], ".repeat(5000) + "]", ReadOptions.DEFAULT, progress));
        assertStops(progress -> InputReader.read(zipped, ReadOptions.DEFAULT, progress));
        assertStops(progress -> InputReader.read(Path.of("samples/nh3.fcidump"), ReadOptions.DEFAULT, progress));
        assertStops(progress -> StateFile.read(state, twelve, false, progress));
        assertStops(progress -> ScheduleRows.read("XZ,1\n".repeat(5000), progress));
        assertStops(progress ->
                CountsReader.read("{'XZ': {" + "'00': 1, ".repeat(5000) + "}}", CountsOptions.NONE, null, progress));
    }

    /** The file's last line is a fault, which only a reading that runs to its end can find. */
    @Test
    void stopEndsTheReadingItself() {
        List<Throwable> faults = new ArrayList<>();
        AskingReader reader = new AskingReader(
                workbench.jobs.lane(Lane.Kind.ASKED), workbench.jobs, this, workbench.notices, workbench.study.subject);
        reader.read(new AskingReader.Request(
                "it",
                (options, job) -> {
                    faults.add(catchThrowable(() -> InputReader.read(TERMS + "oops", options, job)));
                    throw new CancellationException();
                },
                opened -> true,
                faults::add));
        workbench.jobs.stop();
        drain();

        assertThat(faults).singleElement().isInstanceOf(CancellationException.class);
    }

    @Test
    void aLaneIsFreeAgainAfterAnyError() {
        Lane lane = workbench.jobs.lane(Lane.Kind.NEEDED);
        lane.run(
                "Failing",
                job -> {
                    throw new NoClassDefFoundError("a.Missing");
                },
                result -> {});
        drain();

        assertThat(lane.busy.get()).isFalse();
        assertThat(workbench.jobs.isIdle()).isTrue();
        assertThat(workbench.notices.banner.get().text()).contains("a.Missing");
    }
}
