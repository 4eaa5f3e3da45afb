package org.pauliscope.format.internal.integrals;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pauliscope.format.IntegralOptions;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;
import org.pauliscope.format.StatedElectrons;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.model.FermionSum;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;

/** Reads molecular integrals in the FCIDUMP format and maps them to qubits. */
public final class FcidumpReader {
    /** A file may list all eight copies of every integral. */
    static final int MOST_ROWS = 2 * Limits.TERMS;

    private final ParseContext parse;
    private final Source source;
    private final FcidumpHeader header;

    public FcidumpReader(ParseContext parse, int start) {
        this.parse = parse;
        source = parse.source;
        header = new FcidumpHeader(source, start);
    }

    public Reading read(Encoding encoding, IntegralOptions options) {
        if (header.isSet("TREL") || header.isSet("COMPLEX")) {
            throw header.fault(
                    "", "Only real integrals over spin-free orbitals can be read, and this header rules them out.");
        }
        int stated = header.integer("NORB");
        if (stated < 1 || stated > Limits.QUBITS / 2) {
            throw header.fault("NORB", "NORB must be from 1 to " + Limits.grouped(Limits.QUBITS / 2) + ", the limit.");
        }
        List<FcidumpRow> rows = rows(options, stated);
        SpinLayout spins = SpinLayout.of(parse, header, rows);
        int orbitals = spins == SpinLayout.ALTERNATING ? stated / 2 : stated;
        int up = electronsUp(orbitals);
        int down = header.integer("NELEC") - up;
        ActiveSpace space = ActiveSpace.of(options, orbitals, up, down);
        List<Integral> written = spins.integrals(source, rows, orbitals);
        int symmetry = symmetry(
                new SymmetryEvidence(source, written, orbitals),
                options.symmetry(),
                spins == SpinLayout.ALTERNATING ? 2 : 1);

        Integrals integrals = new Integrals(parse, space, symmetry);
        written.forEach(integral -> spins.withSpins(integral, orbitals).forEach(integrals::add));
        FermionSum sum = new FermionSum(encoding, space.kept(), options.interleaved());
        sum.addConstant(coreEnergy(rows, spins));
        integrals.addTo(sum);
        Hamiltonian hamiltonian = sum.inSector(up - space.frozen(), down - space.frozen());
        if (hamiltonian.terms().isEmpty() && hamiltonian.constant() == 0) {
            throw source.fault(header.end(), "The operator is zero.");
        }
        if (space.frozen() > 0 && up + down == 2 * space.frozen()) {
            parse.warn("Every electron is frozen, so the active orbitals are empty.");
        }
        warnOfWhatIsNotFollowed(options);
        String format = (header.isSet(MolecularData.MARK) ? "OpenFermion MolecularData (" : "FCIDUMP (")
                + (spins == SpinLayout.SHARED ? "" : "unrestricted, ") + (symmetry == 4 ? "fourfold, " : "")
                + (space.isWhole() ? "" : space.kept() + " of " + orbitals + " orbitals, ")
                + (options.interleaved() ? "interleaved, " : "") + encoding.title() + ")";
        return new Reading(
                hamiltonian,
                format,
                QubitOrder.LEFT,
                parse.notes(),
                source.text(),
                false,
                options.withSymmetry(symmetry),
                StatedElectrons.NONE);
    }

    /** Rows beyond the active space are evidence of the symmetry, so they are passed over only once there is no room. */
    private List<FcidumpRow> rows(IntegralOptions options, int stated) {
        long lastKept = options.orbitals() == IntegralOptions.ALL
                ? stated
                : ((long) options.frozen() + options.orbitals())
                        * (header.isSet("UHF") && !header.isSet("IUHF") ? 2 : 1);
        Predicate<FcidumpRow> spare =
                row -> row.r() != 0 && row.highestIndex() > lastKept && row.highestIndex() <= stated;
        List<FcidumpRow> rows = new ArrayList<>();
        boolean full = false;
        for (Span line = source.nextLine(header.end()); line != null; line = source.lineAfter(line)) {
            if (rows.size() == MOST_ROWS) {
                if (full || !rows.removeIf(spare)) {
                    throw Integrals.tooMany(source, line.start(), 1);
                }
                full = true;
            }
            FcidumpRow row = FcidumpRow.read(source, line);
            if (!full || !spare.test(row)) {
                rows.add(row);
            }
        }
        if (rows.stream().noneMatch(row -> row.q() != 0 && row.r() == 0)) {
            throw source.fault(source.length(), "The file ends without one-electron integrals. Is part of it missing?");
        }
        return rows;
    }

    private int electronsUp(int orbitals) {
        int electrons = header.integer("NELEC");
        int excess = header.has("MS2") ? header.integer("MS2") : electrons % 2;
        if (excess == 0 && electrons % 2 == 1) {
            parse.warn("MS2=0 is impossible with " + electrons + " electrons, so MS2=1 was taken.");
            excess = 1;
        }
        int up = (electrons + excess) / 2;
        int down = electrons - up;
        if (up - down != excess || Math.min(up, down) < 0 || Math.max(up, down) > orbitals) {
            throw header.fault(
                    "NELEC",
                    "NELEC=" + electrons + " with MS2=" + excess + " is impossible in " + orbitals + " orbitals.");
        }
        return up;
    }

    private int symmetry(SymmetryEvidence evidence, int asked, int entriesPerOrbital) {
        boolean general = header.isSet("IGENERAL");
        if (general && asked == IntegralOptions.DETECT) {
            evidence.incomplete().ifPresent(integral -> {
                throw source.fault(
                        integral.at(),
                        Note.refusal(
                                        "IGENERAL=1 says that every copy is listed, but this integral lacks one, so the operator is not Hermitian. If the copies are meant to be equal, the symmetry is eightfold for real orbitals, and fourfold for complex ones.")
                                .with(Remedy.Action.CHOOSE_SYMMETRY));
            });
        }
        int[] lz = header.integers("SYMLZ");
        int[] lzByOrbital = IntStream.range(0, lz.length / entriesPerOrbital)
                .map(k -> lz[k * entriesPerOrbital])
                .toArray();
        SymmetryEvidence.Verdict verdict = evidence.verdict(general || evidence.conserves(lzByOrbital));
        if (asked == IntegralOptions.DETECT && verdict.symmetry() == IntegralOptions.DETECT) {
            throw source.fault(verdict.at(), Objects.requireNonNull(verdict.reason()));
        }
        int taken = asked == IntegralOptions.DETECT ? verdict.symmetry() : asked;
        if (taken == verdict.symmetry() && verdict.reason() != null) {
            parse.note(verdict.reason());
        } else if (taken != verdict.symmetry() && verdict.symmetry() != IntegralOptions.DETECT && evidence.matters()) {
            parse.warn("The integrals look "
                    + (taken == 4 ? "eightfold, but were read as fourfold" : "fourfold, but were read as eightfold")
                    + ", as was asked.");
        }
        return taken;
    }

    private double coreEnergy(List<FcidumpRow> rows, SpinLayout spins) {
        List<FcidumpRow> cores = rows.stream().filter(FcidumpRow::isCore).toList();
        double core = 0;
        for (FcidumpRow row : cores) {
            if (core != 0 && row.value() != 0 && row.value() != core) {
                throw parse.fault(row.at(), "This is a second core energy, and differs from the first.");
            }
            core = row.value() == 0 ? core : row.value();
        }
        if (core == 0 && cores.size() <= (spins == SpinLayout.BLOCKS ? SpinLayout.BLOCK_COUNT : 0)) {
            parse.warn("The file has no core energy, the row with four zero indices. It was taken as 0.");
        }
        return core;
    }

    private void warnOfWhatIsNotFollowed(IntegralOptions options) {
        int[] irrep = header.integers("ISYM");
        if (irrep.length == 1 && irrep[0] > 1) {
            parse.warn("ISYM=" + irrep[0]
                    + " is not used: the ground state is the lowest of all, whatever its spatial symmetry.");
        }
        if (header.isSet(MolecularData.MARK) && !options.interleaved()) {
            parse.note(Note.assumption(
                            "All spin-up modes come first here, unlike in OpenFermion's own numbering of the qubits.")
                    .with(Remedy.Action.CHOOSE_SPIN_ORDER, "interleaved"));
        }
    }
}
