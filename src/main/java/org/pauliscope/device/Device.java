package org.pauliscope.device;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pauliscope.task.InputException;

/**
 * A device as one Hamiltonian meets it.
 *
 * @param readout by letter of the labels, or one entry for all alike
 * @param mixing the weight of the maximally mixed state in what is prepared
 */
@API(status = INTERNAL)
public record Device(List<Misreading> readout, double mixing) {
    public static final Device PERFECT = of(0, 0);

    public Device {
        boolean usable = !readout.isEmpty();
        boolean alike = true;
        // A loop, and no record's equals: every command makes a device, and those take a noticeable moment to set up.
        for (Misreading qubit : readout) {
            usable &= qubit.canBeUndone();
            alike &= qubit.zeroAsOne() == readout.get(0).zeroAsOne()
                    && qubit.oneAsZero() == readout.get(0).oneAsZero();
        }
        if (!usable) {
            throw new InputException("Readout errors can be undone only from 0 up to, but not including, 50 %.");
        }
        if (!(mixing >= 0 && mixing <= 1)) {
            throw new InputException("The mixing must lie between 0 and 1.");
        }
        readout = List.copyOf(alike ? readout.subList(0, 1) : readout);
    }

    public static Device of(double rate, double mixing) {
        // Adding 0 turns −0 into 0, which a record tells apart.
        return new Device(List.of(Misreading.even(rate + 0.0)), mixing + 0.0);
    }

    public Misreading at(int letter) {
        return readout.get(readout.size() == 1 ? 0 : letter);
    }

    public boolean misreads() {
        return readout.size() > 1 || at(0).mean() > 0;
    }

    public boolean isPerfect() {
        return !misreads() && mixing == 0;
    }

    /** Whether some qubit misreads its 0s and its 1s unequally often. */
    public boolean leans() {
        return misreads() && readout.stream().anyMatch(qubit -> qubit.lean() != 0);
    }

    public double meanRate() {
        return readout.stream().mapToDouble(Misreading::mean).average().orElseThrow();
    }

    public Device withMixing(double changed) {
        return new Device(readout, changed);
    }

    /** With the mean rate on every qubit, so that it suits any Hamiltonian. */
    public Device evened() {
        return of(meanRate(), mixing);
    }

    public void requireFits(int qubits) {
        if (readout.size() > 1 && readout.size() != qubits) {
            throw new InputException(
                    "The device has rates for " + readout.size() + " qubits, but the Hamiltonian has " + qubits + ".");
        }
    }

    /** "readout 1 %, mixing 0.1", or empty for a perfect device. */
    public String description() {
        return Stream.of(misreads() ? "readout " + rates() : "", mixing > 0 ? "mixing " + brief(mixing) : "")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    /** "1 %", or "0.5 to 6 %". */
    public String rates() {
        DoubleSummaryStatistics range = readout.stream()
                .flatMapToDouble(qubit -> DoubleStream.of(qubit.zeroAsOne(), qubit.oneAsZero()))
                .summaryStatistics();
        String least = brief(100 * range.getMin());
        String most = brief(100 * range.getMax());
        return (least.equals(most) ? "" : least + " to ") + most + "\u00a0%";
    }

    /** For use in a sentence, after "for" or "on". */
    public String name() {
        return isPerfect() ? "a perfect device" : description();
    }

    private static String brief(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(3))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Likewise, where it must be told from another that differs. */
    public String nameBeside(Device other) {
        return name().equals(other.name()) ? "other readout errors" : name();
    }
}
