package org.pauliscope.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pauliscope.api.Energy;
import org.pauliscope.api.Measurements;
import org.pauliscope.api.Scenario;
import org.pauliscope.format.internal.calibration.CalibrationReader;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;

/** However untidily something is written, it is read as what it is or it is refused. It never gives another value. */
class SameInEveryFormTest {
    private static final int SEEDS = Integer.getInteger("seeds", 60);

    @TempDir
    Path folder;

    private final Map<String, List<String>> refusals = new TreeMap<>();

    /** Every form must be read in most of its dresses, or refusing everything would pass. */
    @AfterEach
    void fewAreRefused() {
        refusals.forEach((form, causes) -> assertThat(causes).as(form).hasSizeLessThanOrEqualTo(SEEDS / 2));
    }

    private <T> void check(Map<String, String> texts, Function<String, T> reader, BiConsumer<T, String> same) {
        texts.forEach((form, text) -> {
            try {
                same.accept(reader.apply(text), form + ":\n" + text);
            } catch (InputException e) {
                refusals.computeIfAbsent(form, unused -> new ArrayList<>()).add(e.getMessage() + "\n" + text);
            }
        });
    }

    @Test
    void aHamiltonian() throws IOException {
        for (int seed = 0; seed < SEEDS; seed++) {
            HamiltonianForms forms = new HamiltonianForms(new Untidy(new Random(seed)));
            BiConsumer<Reading, String> same = (reading, form) -> {
                Hamiltonian read = (reading.order() == QubitOrder.RIGHT ? reading.mirrored() : reading).hamiltonian();
                assertThat(read.terms().stream()
                                .collect(Collectors.toMap(term -> term.string().toString(), Term::coefficient)))
                        .as("%s", form)
                        .isEqualTo(forms.terms);
                assertThat(read.constant()).as("%s", form).isZero();
            };
            check(forms.texts(), Readings::read, same);
            same.accept(
                    HamiltonianReader.read(Files.write(folder.resolve("matrix"), forms.npy()), ReadOptions.DEFAULT),
                    "npy");
        }
    }

    @Test
    void aRun() throws IOException {
        Scenario scenario = Scenario.parse(RunForms.HAMILTONIAN);
        Function<Measurements, Energy> estimate =
                counts -> scenario.estimate(counts.withBasis("Z").withShots(RunForms.SHOTS));
        for (int seed = 0; seed < SEEDS; seed++) {
            RunForms forms = new RunForms(new Untidy(new Random(seed)));
            BiConsumer<Energy, String> same = (energy, form) -> {
                assertThat(energy.value()).as("%s", form).isCloseTo(forms.energy(), within(1e-9));
                assertThat(energy.estimate().shots()).as("%s", form).isEqualTo(RunForms.SHOTS);
            };
            check(forms.texts(), estimate.compose(Measurements::parse), same);
            same.accept(estimate.apply(Measurements.read(Files.write(folder.resolve("shots"), forms.npy()))), "npy");
        }
    }

    @Test
    void aCalibration() {
        for (int seed = 0; seed < SEEDS; seed++) {
            CalibrationForms forms = new CalibrationForms(new Untidy(new Random(seed)));
            check(
                    forms.texts(),
                    text -> CalibrationReader.read("device", text, Progress.NONE),
                    (calibration, form) ->
                            assertThat(calibration.byQubit()).as("%s", form).isEqualTo(forms.rates));
        }
    }
}
