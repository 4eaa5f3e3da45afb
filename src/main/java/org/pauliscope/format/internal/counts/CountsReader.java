package org.pauliscope.format.internal.counts;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Circuit;
import org.pauliscope.experiment.PackedOutcomes;
import org.pauliscope.experiment.Tally;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.internal.literals.LiteralTerms;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.pauli.ActiveLetters;
import org.pauliscope.pauli.Outcomes;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;

/** Reads measured results into a tally whose bases and bits line up with a Hamiltonian's labels. */
public final class CountsReader {

    /**
     * A run, with how it was understood.
     *
     * @param sample enough of the shots to judge their order by: as they were read, or with true from their other end
     * @param byQubit whether the file names each bit's qubit, which leaves no direction open
     * @param byLayout whether the layout picked the bits
     * @param habit where the file's library puts qubit 0 unless a circuit of ours has seen to it
     * @param keys the runs or registers that there was a choice among
     */
    public record Read(
            Tally tally,
            Function<Boolean, Tally> sample,
            boolean byQubit,
            boolean byLayout,
            QubitOrder habit,
            boolean mitigated,
            List<String> keys,
            boolean keyUsed,
            List<Note> notes) {}

    private static final double MOST_SHOTS = 1e15;
    private static final int SAMPLE_ROWS = 20_000;

    /** The name of the register in our own circuits. */
    private static final String OWN_REGISTER = "c";

    private final List<Facts> facts;
    private final List<Circuit> circuits;
    private final List<OutcomeTable> tables;
    private final double[] scales;

    private CountsReader(List<Facts> facts, List<Circuit> circuits, List<OutcomeTable> tables, double[] scales) {
        this.facts = facts;
        this.circuits = circuits;
        this.tables = tables;
        this.scales = scales;
    }

    /** Without a {@code wiring}, the first basis says how many qubits there are. */
    public static Read read(String text, CountsOptions options, @Nullable Wiring wiring, Progress progress) {
        ParseContext parse = new ParseContext(new Source(text, progress), LiteralTerms::call).forData();
        parse.doubts.follow(options.formats());
        Tally shadows = ShadowShots.read(parse.source);
        if (shadows == null) {
            return read(
                    parse,
                    RunChoice.of(ResultSearch.read(parse, options), options.key(), parse::note),
                    options,
                    wiring);
        }
        new RunPlan(List.of(), options, parse::note).warnOfUnused();
        parse.doubts.unused().forEach(parse::note);
        Tally tally = wiring == null
                ? shadows
                : (wiring.order() == QubitOrder.RIGHT ? shadows.mirrored() : shadows).widened(wiring.letters());
        return new Read(
                tally, turned -> tally, true, false, QubitOrder.UNKNOWN, false, List.of(), false, parse.notes());
    }

    private static Read read(ParseContext parse, RunChoice run, CountsOptions options, @Nullable Wiring given) {
        List<WrittenOutcomes> written =
                run.results().stream().map(CircuitResult::outcomes).toList();
        written.forEach(WrittenOutcomes::requireSound);
        RunPlan plan = new RunPlan(run.results(), options, parse::note);
        Wiring wiring = given != null ? given : Wiring.plain(lettersOf(plan.circuits()));
        List<Circuit> circuits = plan.circuits().stream()
                .map(circuit -> widened(circuit, wiring.letters(), parse))
                .toList();
        Notation notation = Notation.of(written, lettersOf(circuits), parse::note);
        List<OutcomeTable> tables =
                written.stream().map(outcomes -> outcomes.table(notation)).toList();
        CountsReader reader = new CountsReader(
                run.results().stream().map(result -> result.place().facts()).toList(),
                circuits,
                tables,
                plan.scales(tables));
        RegisterChoice registers = new RegisterChoice(tables, run.unmatched(), parse::note);
        BitPlacement placement = new BitPlacement(wiring, registers, parse::note);
        Tally tally = reader.tally(placement, false);
        if (!(tally.shots() <= MOST_SHOTS)) {
            throw new InputException("The counts add up to more than 10^15 shots.");
        }
        boolean keyUsed = !options.key().isEmpty() && (run.unmatched().isEmpty() || registers.foundAsked());
        List<String> keys = run.keys().isEmpty() ? registers.offered() : run.keys();
        if (!options.key().isEmpty() && !keyUsed && !keys.isEmpty()) {
            throw RunChoice.ask(options.key(), keys);
        }
        plan.warnOfUnused();
        parse.doubts.unused().forEach(parse::note);
        return new Read(
                tally,
                turned -> reader.tally(
                        new BitPlacement(turned ? wiring.otherWay() : wiring, registers, warning -> {}), true),
                placement.wentByName(),
                placement.wentByLayout(),
                reader.habit(plan.followsSchedule()),
                plan.isMitigated(),
                keys,
                keyUsed,
                parse.notes());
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

    private Tally tally(BitPlacement placement, boolean sampled) {
        long rows = tables.stream().mapToLong(OutcomeTable::rows).sum();
        Map<Circuit, PackedOutcomes> byCircuit = new LinkedHashMap<>();
        for (int i = 0; i < tables.size(); i++) {
            OutcomeTable table =
                    sampled && rows > SAMPLE_ROWS ? tables.get(i).thinned((double) SAMPLE_ROWS / rows) : tables.get(i);
            int[] bits = placement.bits(circuits.get(i), table, facts.get(i));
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
    private QubitOrder habit(boolean scheduled) {
        if (tables.isEmpty()) {
            return QubitOrder.UNKNOWN;
        }
        boolean ours = scheduled
                && Stream.concat(tables.get(0).registers().stream(), facts.get(0).registers().stream())
                        .anyMatch(register -> register.name().equals(OWN_REGISTER));
        return ours ? QubitOrder.UNKNOWN : facts.get(0).habit();
    }
}
