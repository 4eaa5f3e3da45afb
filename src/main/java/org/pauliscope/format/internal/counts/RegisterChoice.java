package org.pauliscope.format.internal.counts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.task.Note;
import org.pauliscope.task.Quotes;
import org.pauliscope.task.Remedy;

/** Picks the registers that hold a run's measurement, where a circuit had others beside them. */
final class RegisterChoice {
    private record Stretch(String name, int lowest, int width) {}

    private final List<OutcomeTable> tables;
    private final String asked;
    private final Consumer<Note> warn;
    private @Nullable BitSet everSet;
    private List<String> offered = List.of();
    private boolean foundAsked;

    /** {@code asked} may name a register. */
    RegisterChoice(List<OutcomeTable> tables, String asked, Consumer<Note> warn) {
        this.tables = tables;
        this.asked = asked;
        this.warn = warn;
    }

    boolean foundAsked() {
        return foundAsked;
    }

    /** The registers that there was a choice among. */
    List<String> offered() {
        return offered;
    }

    /** The bits that are 1 in some shot of the run. */
    BitSet everSet() {
        if (everSet == null) {
            everSet = tables.stream().flatMapToInt(OutcomeTable::everSet).collect(BitSet::new, BitSet::set, BitSet::or);
        }
        return everSet;
    }

    /** So many bits from this one up, as they are printed. */
    static int[] span(int lowest, int width) {
        return IntStream.range(0, width).map(i -> lowest + width - 1 - i).toArray();
    }

    /** The bits to read, from the left: all of them, unless they are too many and do not span the device. */
    int[] columns(List<OutcomeTable.Register> registers, boolean spansDevice, IntPredicate fits) {
        List<Stretch> all = new ArrayList<>();
        registers.forEach(register -> all.add(new Stretch(register.name(), widthOf(all), register.width())));
        List<Stretch> taken = all.stream()
                .filter(each -> !asked.isEmpty() && each.name().equals(asked))
                .toList();
        foundAsked |= !taken.isEmpty();
        if (all.size() > 1 && (!taken.isEmpty() || !fits.test(widthOf(all)))) {
            offered = namesOf(all);
            taken = !taken.isEmpty() ? taken : spansDevice ? together(all) : fitting(all, fits);
        }
        return (taken.isEmpty() ? all : taken)
                .stream()
                        .sorted(Comparator.comparingInt(each -> -each.lowest()))
                        .flatMapToInt(each -> Arrays.stream(span(each.lowest(), each.width())))
                        .toArray();
    }

    private List<Stretch> together(List<Stretch> all) {
        if (!all.stream().allMatch(this::isWritten)) {
            warn.accept(
                    Note.assumption("The layout picks its bits from all registers, though one is always 0. They are "
                                    + Quotes.some(offered) + ".")
                            .with(Remedy.Action.CHOOSE_COUNTS));
        }
        return all;
    }

    /** Nothing if no choice of them fits. */
    private List<Stretch> fitting(List<Stretch> all, IntPredicate fits) {
        List<Stretch> written = all.stream().filter(this::isWritten).toList();
        if (!written.isEmpty() && fits.test(widthOf(written))) {
            warn.accept(Note.assumption("A register that is always 0 was left out, as never written: "
                    + Quotes.some(namesOf(
                            all.stream().filter(each -> !written.contains(each)).toList())) + "."));
            return written;
        }
        List<Stretch> fitting = all.stream()
                .filter(each -> fits.test(each.width()))
                .limit(written.isEmpty() ? 1 : all.size())
                .toList();
        if (fitting.size() > 1) {
            throw RunChoice.choice("Several registers could hold the measurement.", namesOf(fitting));
        }
        if (!fitting.isEmpty()) {
            warn.accept(Note.assumption("The register " + Quotes.some(namesOf(fitting))
                    + " has the right width, and the others were left out."));
        }
        return fitting;
    }

    private boolean isWritten(Stretch register) {
        return !everSet()
                .get(register.lowest(), register.lowest() + register.width())
                .isEmpty();
    }

    private static int widthOf(List<Stretch> registers) {
        return registers.stream().mapToInt(Stretch::width).sum();
    }

    private static List<String> namesOf(List<Stretch> registers) {
        return registers.stream().map(Stretch::name).toList();
    }
}
