package org.pauliscope.format.internal.counts;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Circuit;
import org.pauliscope.experiment.PackedOutcomes;
import org.pauliscope.experiment.Tally;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.internal.containers.InputFile;
import org.pauliscope.format.internal.containers.NpyArray;
import org.pauliscope.format.internal.literals.LiteralParser;
import org.pauliscope.format.internal.text.Interpretation;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.StatedOrder;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.task.Remedy;

/** Reads measured results into a tally whose bases and bits line up with a Hamiltonian's labels. */
public final class CountsReader {

    /**
     * A run, with how it was understood.
     *
     * @param sample enough of the shots to judge their order by: as they were read, or with true from their other end
     * @param byQubit whether the file names each bit's qubit, which leaves no direction open
     * @param bitOrder how the bits were put on the letters, as a sentence
     * @param byLayout whether the layout picked the bits
     * @param other another order of the bits that fits the file as well
     * @param keys the runs or registers that there was a choice among
     */
    public record Read(
            Tally tally,
            Function<Boolean, Tally> sample,
            boolean byQubit,
            String bitOrder,
            boolean byLayout,
            @Nullable OtherOrder other,
            boolean mitigated,
            List<String> keys,
            boolean keyUsed,
            List<Note> notes) {}

    /**
     * An order that was not taken.
     *
     * @param note says what was assumed, and ends with what would make this order right
     * @param unlikely whether the library or a schedule speaks against it, so that the counts may rule it out
     */
    public record OtherOrder(Note note, boolean unlikely, Supplier<Tally> sample) {}

    private static final String BY_NAME = "Each bit was placed by its name or number in the file.";
    private static final double MOST_SHOTS = 1e15;
    private static final int SAMPLE_ROWS = 20_000;

    /** The name of the register in our own circuits. */
    private static final String OWN_REGISTER = "c";

    private final ParseContext parse;
    private final Wiring wiring;
    private final RunPlan plan;
    private final List<Circuit> circuits;
    private final List<OutcomeTable> tables;
    private final List<Facts> facts;
    private final List<BitDirection> directions;
    private final double[] scales;
    private final RegisterChoice registers;

    private CountsReader(ParseContext parse, RunChoice run, CountsOptions options, @Nullable Wiring given) {
        this.parse = parse;
        List<CircuitResult> results = run.results();
        List<WrittenOutcomes> written =
                results.stream().map(CircuitResult::outcomes).toList();
        written.forEach(WrittenOutcomes::requireSound);
        plan = new RunPlan(results, options, parse::note);
        wiring = given != null ? given : Wiring.plain(lettersOf(plan.circuits()));
        circuits = plan.circuits().stream()
                .map(circuit -> widened(circuit, wiring.letters(), parse))
                .toList();
        Notation notation = results.stream().anyMatch(result -> result.order().library() == BitOrder.Library.IONQ)
                ? Notation.DECIMAL
                : Notation.of(written, lettersOf(circuits), parse);
        tables = results.stream()
                .map(result -> result.order().columns().sorted(result.outcomes().table(notation)))
                .toList();
        facts = IntStream.range(0, tables.size())
                .mapToObj(i -> results.get(i).place().facts().fittedTo(tables.get(i)))
                .toList();
        directions = IntStream.range(0, tables.size())
                .mapToObj(i -> BitDirection.of(facts.get(i).order(), wiring, isOfOurCircuits(i), parse.doubts))
                .toList();
        scales = plan.scales(tables);
        registers = new RegisterChoice(tables, run.unmatched(), parse::note);
    }

    /** A file of results as the text that is kept of it. */
    public static String textOf(Path file, Progress progress) {
        InputFile.Content content = InputFile.contentOf(file, progress);
        NpyArray shots = content.array();
        return shots == null ? content.text() : ShotArray.asCounts(shots, progress);
    }

    /** Without a {@code wiring}, the first basis says how many qubits there are. */
    public static Read read(String text, CountsOptions options, @Nullable Wiring wiring, Progress progress) {
        ParseContext parse = LiteralParser.contextForData(text, ResultSearch.SHAPE, progress);
        parse.doubts.follow(options.formats());
        try {
            Tally shadows = ShadowShots.read(parse);
            if (shadows != null) {
                return ofShadows(parse, shadows, options, wiring);
            }
            RunChoice run = RunChoice.of(ResultSearch.read(parse, options), options.key(), parse::note);
            return new CountsReader(parse, run, options, wiring).read(run, options.key());
        } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory();
        }
    }

    private static Read ofShadows(ParseContext parse, Tally shadows, CountsOptions options, @Nullable Wiring wiring) {
        new RunPlan(List.of(), options, parse::note).warnOfUnused();
        warnOfUnused(parse, wiring != null && wiring.reversed());
        Tally tally = wiring == null
                ? shadows
                : (wiring.order() == QubitOrder.RIGHT ? shadows.mirrored() : shadows).widened(wiring.letters());
        return new Read(tally, turned -> tally, true, BY_NAME, false, null, false, List.of(), false, parse.notes());
    }

    private static void warnOfUnused(ParseContext parse, boolean reversal) {
        parse.doubts.unused().forEach(parse::note);
        if (reversal) {
            parse.note(Note.unused("The bits are placed by what the file or its format says of them.")
                    .with(Remedy.Action.OMIT_BIT_REVERSAL));
        }
    }

    private Read read(RunChoice run, String key) {
        boolean named = !wiring.layout().isEmpty()
                && facts.stream().anyMatch(each -> !each.qubits().isEmpty());
        Interpretation numbering =
                named ? parse.doubts.chosen(Interpretation.DEVICE_QUBITS, Interpretation.PROGRAM_QUBITS) : null;
        Map<Boolean, BitPlacement> placements = placements(numbering, parse::note);
        Tally tally = tally(placements, direction -> false, false);
        if (!(tally.shots() <= MOST_SHOTS)) {
            throw new InputException("The counts add up to more than 10^15 shots.");
        }
        boolean keyUsed = !key.isEmpty() && (run.unmatched().isEmpty() || registers.foundAsked());
        List<String> keys = run.keys().isEmpty() ? registers.offered() : run.keys();
        if (!key.isEmpty() && !keyUsed && !keys.isEmpty()) {
            throw RunChoice.ask(key, keys);
        }
        boolean byName = placements.values().stream().anyMatch(BitPlacement::wentByName);
        boolean byLayout = placements.values().stream().anyMatch(BitPlacement::wentByLayout);
        plan.warnOfUnused();
        warnOfUnused(parse, wiring.reversed() && (byName || directions.stream().anyMatch(BitDirection::settled)));
        facts.stream()
                .map(Facts::order)
                .filter(order -> order.library() != BitOrder.Library.PAULISCOPE)
                .flatMap(order -> order.passedOver().stream())
                .map(StatedOrder::notUnderstood)
                .forEach(parse::note);
        return new Read(
                tally,
                turned -> sample(numbering, direction -> turned && !direction.settled()),
                byName,
                bitOrderInWords(byName, byLayout),
                byLayout,
                otherOrder(numbering, placements.values().stream().anyMatch(BitPlacement::isNumberingInDoubt)),
                plan.isMitigated(),
                keys,
                keyUsed,
                parse.notes());
    }

    private String bitOrderInWords(boolean byName, boolean byLayout) {
        if (byName || facts.stream().anyMatch(each -> each.order().columns().putsBitsInQiskitOrder())) {
            return BY_NAME;
        }
        if (byLayout) {
            return "The layout picked the bits from among the device's.";
        }
        boolean reversed = directions.stream().anyMatch(BitDirection::reversed);
        return "An outcome's " + (reversed ? "last" : "first")
                + " bit was taken for the leftmost letter of the labels.";
    }

    private @Nullable OtherOrder otherOrder(@Nullable Interpretation numbering, boolean numberingInDoubt) {
        if (numberingInDoubt) {
            Note note = Note.assumption(
                    "The file's numbers for its qubits were taken for the device's, so the layout has moved the bits. They could also be the program's own numbers.");
            return new OtherOrder(
                    Interpretation.offered(note, List.of(Interpretation.DEVICE_QUBITS, Interpretation.PROGRAM_QUBITS)),
                    false,
                    () -> sample(Interpretation.PROGRAM_QUBITS, direction -> false));
        }
        return directions.stream()
                .flatMap(direction -> Stream.ofNullable(direction.doubt()))
                .findFirst()
                .map(note -> new OtherOrder(
                        note,
                        note.kind() == Note.Kind.DOUBT || plan.followsSchedule(),
                        () -> sample(numbering, direction -> direction.doubt() != null || !direction.settled())))
                .orElse(null);
    }

    /** One for bit strings that run against their bases, under true, and one for the others. */
    private Map<Boolean, BitPlacement> placements(@Nullable Interpretation numbering, Consumer<Note> warn) {
        return Map.of(
                false,
                new BitPlacement(wiring.withReversed(false), registers, numbering, warn),
                true,
                new BitPlacement(wiring.withReversed(true), registers, numbering, warn));
    }

    private Tally sample(@Nullable Interpretation numbering, Predicate<BitDirection> turned) {
        return tally(placements(numbering, warning -> {}), turned, true);
    }

    private static int lettersOf(List<Circuit> circuits) {
        int letters = circuits.stream()
                .map(Circuit::basis)
                .filter(Objects::nonNull)
                .mapToInt(PauliString::length)
                .findFirst()
                .orElse(0);
        if (letters == 0 && !circuits.isEmpty()) {
            throw new InputException("These counts hold only a calibration, and no measurement of the state.");
        }
        return letters;
    }

    /** A basis may leave out the idle qubits, or be one letter for all. */
    private static Circuit widened(Circuit circuit, ActiveLetters letters, ParseContext parse) {
        PauliString basis = circuit.basis();
        if (basis == null || basis.length() == letters.qubits()) {
            return circuit;
        }
        if (basis.length() == letters.count()) {
            return Circuit.of(letters.widened(basis));
        }
        if (basis.length() > 1) {
            throw new InputException("The basis " + Source.quote(basis.toString()) + " has " + basis.length()
                    + " letters, but the Hamiltonian has " + letters.qubits() + " qubits"
                    + (letters.anyIdle() ? ", of which " + letters.count() + " are in use." : "."));
        }
        parse.warn("The basis " + basis + " was taken to be " + basis + " on every qubit.");
        return Circuit.of(PauliString.of(letters.qubits(), k -> basis.code(0)));
    }

    private Tally tally(Map<Boolean, BitPlacement> placements, Predicate<BitDirection> turned, boolean sampled) {
        long rows = tables.stream().mapToLong(OutcomeTable::rows).sum();
        Map<Circuit, PackedOutcomes> byCircuit = new LinkedHashMap<>();
        for (int i = 0; i < tables.size(); i++) {
            OutcomeTable table =
                    sampled && rows > SAMPLE_ROWS ? tables.get(i).thinned((double) SAMPLE_ROWS / rows) : tables.get(i);
            BitDirection direction = directions.get(i);
            int[] bits = Objects.requireNonNull(placements.get(direction.reversed() != turned.test(direction)))
                    .bits(circuits.get(i), table, facts.get(i));
            int[] read = IntStream.range(0, bits.length)
                    .filter(k -> bits[k] != BitPlacement.NONE)
                    .toArray();
            // A qubit without a bit counts as read rightly in a calibration.
            long[] outcome = Outcomes.words((circuits.get(i).preparesOnes() ? "1" : "0").repeat(bits.length));
            PackedOutcomes outcomes =
                    byCircuit.computeIfAbsent(circuits.get(i), unused -> new PackedOutcomes(bits.length));
            for (int row = 0; row < table.rows(); row++) {
                for (int k : read) {
                    outcome[k >> 6] =
                            (outcome[k >> 6] & ~(1L << k)) | (table.bits().isSet(row, bits[k]) ? 1L : 0) << k;
                }
                outcomes.add(outcome, scales[i] * table.counts().applyAsDouble(row));
            }
        }
        return new Tally(new LinkedHashMap<>(byCircuit));
    }

    /** Results that follow a schedule, in a register of our circuits' name, are taken to be of those circuits. */
    private boolean isOfOurCircuits(int result) {
        return plan.followsSchedule()
                && Stream.concat(tables.get(result).registers().stream(), facts.get(result).registers().stream())
                        .anyMatch(register -> register.name().equals(OWN_REGISTER));
    }
}
