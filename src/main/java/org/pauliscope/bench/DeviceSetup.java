package org.pauliscope.bench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.device.Calibration;
import org.pauliscope.device.Device;
import org.pauliscope.device.Misreading;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;

/**
 * A device as the user describes it, for any Hamiltonian.
 *
 * @param rate of every qubit's readout errors, where there is no calibration
 * @param layout the device's qubit for each of the Hamiltonian's qubits 0, 1, …; empty for its first ones
 */
@API(status = INTERNAL)
public record DeviceSetup(double rate, @Nullable Calibration calibration, List<Integer> layout, double mixing) {
    public static final DeviceSetup PERFECT = new DeviceSetup(0, null, List.of(), 0);

    public DeviceSetup {
        if (!Misreading.even(rate).canBeUndone()) {
            throw new InputException(Note.refusal(
                            "A readout error must be from 0 up to, but not including, 0.5 or 50%. At that rate an outcome says nothing, and cannot be undone.")
                    .with(Remedy.Action.CHANGE_READOUT));
        }
        if (!(mixing >= 0 && mixing <= 1)) {
            throw new InputException(
                    Note.refusal("The mixing must lie between 0 and 1.").with(Remedy.Action.CHANGE_MIXING));
        }
        Set<Integer> seen = new HashSet<>();
        for (int qubit : layout) {
            if (qubit < 0 || !seen.add(qubit)) {
                throw new InputException(onLayout(
                        "The layout " + (qubit < 0 ? "has a negative qubit." : "names qubit " + qubit + " twice.")));
            }
        }
        layout = List.copyOf(layout);
        rate = calibration == null ? rate : 0;
    }

    /** With the device's mean rate on every qubit. */
    public static DeviceSetup of(Device device) {
        return new DeviceSetup(device.meanRate(), null, List.of(), device.mixing());
    }

    /** Reads qubits as people and Python write them: "3,1", "3 1", "[3, 1]" or "10-21". */
    public static List<Integer> parseLayout(String text) {
        List<String> words = Pattern.compile("[\\h,;\\[\\]()]+")
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .toList();
        List<Integer> layout = new ArrayList<>();
        for (String word : words) {
            Matcher run = Pattern.compile("(\\d{1,5})(?:[-–](\\d{1,5}))?").matcher(word);
            if (!run.matches() || layout.size() > Limits.QUBITS) {
                throw new InputException(onLayout("A layout is a list of qubit numbers, such as 3,1,4 or 10-21."));
            }
            int first = Integer.parseInt(run.group(1));
            int last = run.group(2) == null ? first : Integer.parseInt(run.group(2));
            IntStream.rangeClosed(0, Math.abs(last - first))
                    .forEach(i -> layout.add(first + i * Integer.signum(last - first)));
        }
        return layout;
    }

    public DeviceSetup withRate(double changed) {
        return new DeviceSetup(changed, null, layout, mixing);
    }

    public DeviceSetup with(Calibration changed) {
        return new DeviceSetup(0, changed, layout, mixing);
    }

    public DeviceSetup withLayout(List<Integer> changed) {
        return new DeviceSetup(rate, calibration, changed, mixing);
    }

    public DeviceSetup withMixing(double changed) {
        return new DeviceSetup(rate, calibration, layout, changed);
    }

    /** The device's qubit for each of the Hamiltonian's. One that is padded with idle qubits is numbered like the device already. */
    private List<Integer> placed(Reading reading) {
        int qubits = reading.hamiltonian().qubits();
        if (calibration == null || !layout.isEmpty()) {
            return layout;
        }
        List<Integer> active = activeQubits(reading);
        return active.size() < qubits && calibration.byQubit().keySet().containsAll(active)
                ? IntStream.range(0, qubits).boxed().toList()
                : calibration.byQubit().keySet().stream().limit(qubits).toList();
    }

    private static List<Integer> activeQubits(Reading reading) {
        int last = reading.hamiltonian().qubits() - 1;
        return ActiveLetters.of(reading.hamiltonian()).stream()
                .mapToObj(letter -> reading.order() == QubitOrder.RIGHT ? last - letter : letter)
                .sorted()
                .toList();
    }

    /** The device's qubits whose outcomes count. How the others are read does not matter. */
    private List<Integer> used(Reading reading) {
        return activeQubits(reading).stream().map(placed(reading)::get).toList();
    }

    /** Why the Hamiltonian has no place on the device, if it has none. */
    public Optional<Note> misfit(Reading reading) {
        int qubits = reading.hamiltonian().qubits();
        if (!layout.isEmpty() && layout.size() != qubits) {
            return Optional.of(onLayout("The layout names " + layout.size()
                    + (layout.size() == 1 ? " qubit" : " qubits") + ", but the Hamiltonian has " + qubits + "."));
        }
        if (calibration == null) {
            return Optional.empty();
        }
        if (placed(reading).size() < qubits
                || calibration.byQubit().size() < activeQubits(reading).size()) {
            return Optional.of(Note.refusal(calibration.name() + " has readout errors for only "
                    + calibration.byQubit().size() + " of the " + qubits + " qubits that the Hamiltonian needs."));
        }
        for (int qubit : used(reading)) {
            Misreading errors = calibration.byQubit().get(qubit);
            if (errors == null || !errors.canBeUndone()) {
                return Optional.of(onLayout("Qubit " + qubit + " of " + calibration.name()
                        + (errors == null
                                ? " has no calibration"
                                : " is read no better than by a coin, which cannot be undone")
                        + "."));
            }
        }
        return Optional.empty();
    }

    private static Note onLayout(String facts) {
        return Note.refusal(facts).with(Remedy.Action.GIVE_LAYOUT);
    }

    public void requireFits(Reading reading) {
        misfit(reading).ifPresent(misfit -> {
            throw new InputException(misfit);
        });
    }

    /** The device's qubit for each letter of the labels, or nothing without a layout that fits. */
    public List<Integer> layoutByLetter(Reading reading) {
        return layout.size() == reading.hamiltonian().qubits() ? byLetter(layout, reading) : List.of();
    }

    private static List<Integer> byLetter(List<Integer> byQubit, Reading reading) {
        List<Integer> byLetter = new ArrayList<>(byQubit);
        if (reading.order() == QubitOrder.RIGHT) {
            Collections.reverse(byLetter);
        }
        return byLetter;
    }

    /** Where there is a {@link #misfit}, every qubit gets the calibration's median rate. */
    public Device on(Reading reading) {
        if (calibration == null || misfit(reading).isPresent()) {
            return Device.of(calibration == null ? rate : calibration.medianRate(), mixing);
        }
        // An idle qubit borrows the rates of one in use, so that it shows in no range of them.
        List<Integer> used = used(reading);
        return new Device(
                byLetter(placed(reading), reading).stream()
                        .map(qubit -> used.contains(qubit) ? qubit : used.get(0))
                        .map(calibration.byQubit()::get)
                        .toList(),
                mixing);
    }

    /** What was assumed of the Hamiltonian's qubits, and which of them are very poor. */
    public List<Note> cautions(Reading reading) {
        if (calibration == null) {
            return List.of();
        }
        List<Note> all = new ArrayList<>(
                calibration.notes().stream().map(Note::assumption).toList());
        Optional<Note> misfit = misfit(reading);
        if (misfit.isPresent()) {
            all.add(
                    0,
                    new Note(
                            Note.Kind.FALLBACK,
                            misfit.get().facts() + " Meanwhile every qubit has the device's median rate.",
                            misfit.get().remedy()));
            return all;
        }

        if (layout.isEmpty() && !calibration.isUniform()) {
            List<Integer> placed = placed(reading);
            OptionalInt skipped = IntStream.range(0, placed.size())
                    .filter(k -> placed.get(k) != placed.get(0) + k)
                    .findFirst();
            all.add(Note.assumption(
                            "The Hamiltonian was put on the device's first qubits, from " + placed.get(0) + " on."
                                    + (skipped.isEmpty()
                                            ? ""
                                            : " Those without readout errors were skipped, starting with qubit "
                                                    + (placed.get(0) + skipped.getAsInt()) + "."))
                    .with(Remedy.Action.GIVE_LAYOUT));
        }
        calibration.poorAmong(used(reading)).ifPresent(poor -> all.add(0, Note.caveat(poor)));
        return all;
    }
}
