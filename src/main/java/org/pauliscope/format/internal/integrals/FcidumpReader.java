package org.pauliscope.format.internal.integrals;

import java.util.ArrayList;
import java.util.List;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.text.Lexer;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;

/** Reads molecular integrals in the FCIDUMP format and maps them to qubits. */
public final class FcidumpReader {
    /** How a file tells the two spins apart. */
    private enum Spins {
        /** Each integral holds for both spins. */
        SHARED,
        /** Blocks for up-up, down-down, up-down, up and down, parted by rows of zeros: Molpro's IUHF=1. */
        BLOCKS,
        /** Odd indices are spin up and even ones spin down, and NORB counts both: Psi4's UHF=.TRUE. */
        ALTERNATING,
        /** Indices above NORB are spin down, as Qiskit Nature writes them. */
        SHIFTED
    }

    private record Row(int at, double value, int p, int q, int r, int s) {
        boolean isCore() {
            return p == 0;
        }

        boolean isOrbitalEnergy() {
            return p != 0 && q == 0;
        }

        int highestIndex() {
            return Math.max(Math.max(p, q), Math.max(r, s));
        }
    }

    private static final int BLOCKS = 5;

    /** A file may list all eight copies of every integral. */
    private static final int MOST_ROWS = 2 * Limits.TERMS;

    private final ParseContext parse;
    private final Source source;
    private final FcidumpHeader header;
    private final List<Row> rows = new ArrayList<>();

    public FcidumpReader(ParseContext parse, int start) {
        this.parse = parse;
        source = parse.source;
        header = new FcidumpHeader(source, start);
    }

    public Reading read(Encoding encoding) {
        if (header.isSet("TREL") || header.isSet("COMPLEX") || header.isSet("IGENERAL")) {
            throw header.fault(
                    "", "Only real integrals with eightfold symmetry can be read, and this header rules it out.");
        }
        int stated = header.integer("NORB");
        if (stated < 1 || stated > Limits.QUBITS / 2) {
            throw header.fault("NORB", "NORB must be from 1 to " + Limits.grouped(Limits.QUBITS / 2) + ", the limit.");
        }
        readRows();
        Spins spins = spins(stated);
        int orbitals = spins == Spins.ALTERNATING ? stated / 2 : stated;
        int electrons = header.integer("NELEC");
        int excess = header.has("MS2") ? header.integer("MS2") : electrons % 2;
        int up = (electrons + excess) / 2;
        int down = electrons - up;
        if (up - down != excess || Math.min(up, down) < 0 || Math.max(up, down) > orbitals) {
            throw header.fault(
                    "NELEC",
                    "NELEC=" + electrons + " with MS2=" + excess + " is impossible in " + orbitals + " orbitals.");
        }
        Hamiltonian hamiltonian = integrals(spins, orbitals).mapped(encoding, up, down);
        if (hamiltonian.terms().isEmpty() && hamiltonian.constant() == 0) {
            throw source.fault(header.end(), "The operator is zero.");
        }
        String format = "FCIDUMP (" + (spins == Spins.SHARED ? "" : "unrestricted, ") + encoding.title() + ")";
        return new Reading(hamiltonian, format, QubitOrder.LEFT, parse.warnings(), source.text());
    }

    private void readRows() {
        for (Span line = source.nextLine(header.end()); line != null; line = source.lineAfter(line)) {
            if (rows.size() == MOST_ROWS) {
                throw source.fault(line.start(), Integrals.tooMany(1));
            }
            rows.add(row(line));
        }
        if (rows.stream().noneMatch(row -> row.q() != 0 && row.r() == 0)) {
            throw source.fault(source.length(), "The file ends without one-electron integrals. Is part of it missing?");
        }
    }

    private Row row(Span line) {
        if (source.at(line.start()) == '(') {
            throw source.fault(line.start(), "Complex integrals cannot be read. Write them for real orbitals.");
        }
        Lexer lexer = new Lexer(parse, line, '.');
        boolean negative = !lexer.take('+') && lexer.take('-');
        if (lexer.kind != Lexer.Kind.NUMBER || lexer.number > Limits.COEFFICIENT) {
            throw lexer.unexpected("an integral");
        }
        double value = negative ? -lexer.number : lexer.number;
        int[] index = new int[4];
        for (int k = 0; k < index.length; k++) {
            lexer.advance();
            if (!lexer.isInteger() || !lexer.afterSpace) {
                throw lexer.unexpected("an orbital's index");
            }
            index[k] = (int) lexer.number;
        }
        lexer.advance();
        if (lexer.kind != Lexer.Kind.END) {
            throw lexer.unexpected("the end of the line");
        }
        boolean gap = (index[0] == 0 && index[1] != 0) || (index[1] == 0 && index[2] != 0);
        if (gap || (index[2] == 0) != (index[3] == 0)) {
            throw source.fault(line.start(), "These indices name no integral. Orbitals are counted from 1.");
        }
        return new Row(line.start(), value, index[0], index[1], index[2], index[3]);
    }

    private Spins spins(int stated) {
        long separators = rows.stream().filter(Row::isCore).count();
        if (separators >= BLOCKS) {
            return Spins.BLOCKS;
        }
        if (header.isSet("IUHF")) {
            throw header.fault("IUHF", "IUHF=1 needs five blocks of integrals, each closed by a row of zeros.");
        }
        if (header.isSet("UHF")) {
            if (stated % 2 != 0) {
                throw header.fault("NORB", "With UHF=.TRUE., NORB counts spin orbitals and must be even.");
            }
            return Spins.ALTERNATING;
        }
        // One index out of range is a slip. Only a file with both spins has the last spin-down orbital's own term.
        boolean shifted = rows.stream().anyMatch(row -> row.p() == 2 * stated && row.q() == row.p() && row.r() == 0)
                && rows.stream().anyMatch(row -> row.r() != 0 && row.p() > stated != row.r() > stated);
        if (shifted) {
            parse.warn("Indices above NORB were read as the spin-down orbitals.");
        }
        return shifted ? Spins.SHIFTED : Spins.SHARED;
    }

    private Integrals integrals(Spins spins, int orbitals) {
        Integrals integrals = new Integrals(parse, orbitals);
        int highest = spins == Spins.SHARED || spins == Spins.BLOCKS ? orbitals : 2 * orbitals;
        int block = 0;
        for (Row row : rows) {
            if (row.highestIndex() > highest) {
                throw source.fault(row.at(), "The index " + row.highestIndex() + " is beyond the header's NORB.");
            }
            if (row.isOrbitalEnergy()) {
                continue;
            }
            if (row.isCore()) {
                if (spins != Spins.BLOCKS || block++ >= BLOCKS || row.value() != 0) {
                    integrals.setCore(row.at(), row.value());
                }
            } else if (spins == Spins.SHARED) {
                for (int pair = 0; pair < (row.r() == 0 ? 2 : 4); pair++) {
                    set(integrals, row, pair % 2 * orbitals, pair / 2 * orbitals);
                }
            } else if (spins == Spins.BLOCKS) {
                if (block >= BLOCKS || (row.r() == 0) != (block >= 3)) {
                    throw source.fault(row.at(), "This integral does not belong in block " + (block + 1) + ".");
                }
                set(integrals, row, block == 1 || block == 4 ? orbitals : 0, block == 0 ? 0 : orbitals);
            } else {
                setBySpinOrbitals(integrals, row, spins == Spins.ALTERNATING, orbitals);
            }
        }
        return integrals;
    }

    private static void set(Integrals integrals, Row row, int firstShift, int secondShift) {
        int p = row.p() - 1 + firstShift;
        int q = row.q() - 1 + firstShift;
        if (row.r() == 0) {
            integrals.setOneBody(row.at(), p, q, row.value());
        } else {
            integrals.setTwoBody(row.at(), p, q, row.r() - 1 + secondShift, row.s() - 1 + secondShift, row.value());
        }
    }

    private void setBySpinOrbitals(Integrals integrals, Row row, boolean alternating, int orbitals) {
        int[] index = {row.p(), row.q(), row.r(), row.s()};
        for (int k = 0; k < index.length; k++) {
            if (alternating && index[k] != 0) {
                index[k] = (index[k] + 1) / 2 + (index[k] % 2 == 0 ? orbitals : 0);
            }
        }
        if (index[0] > orbitals == index[1] > orbitals && index[2] > orbitals == index[3] > orbitals) {
            set(integrals, new Row(row.at(), row.value(), index[0], index[1], index[2], index[3]), 0, 0);
        } else if (row.value() != 0) {
            throw source.fault(
                    row.at(), "This integral joins a spin-up orbital to a spin-down one, which is not supported.");
        }
    }
}
