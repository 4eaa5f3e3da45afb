package org.pauliscope.format.internal.integrals;

import java.util.ArrayList;
import java.util.List;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;

/** How an FCIDUMP file tells the two spins apart. */
enum SpinLayout {
    /** Each integral holds for both spins. */
    SHARED,
    /** Blocks for up-up, down-down, up-down, up and down, parted by rows of zeros: Molpro's IUHF=1. */
    BLOCKS,
    /** Odd indices are spin up and even ones spin down, and NORB counts both: Psi4's UHF=.TRUE. */
    ALTERNATING,
    /** Indices above NORB are spin down, as Qiskit Nature writes them. */
    SHIFTED;

    static final int BLOCK_COUNT = 5;

    static SpinLayout of(ParseContext parse, FcidumpHeader header, List<FcidumpRow> rows) {
        int stated = header.integer("NORB");
        if (rows.stream().filter(FcidumpRow::isCore).count() >= BLOCK_COUNT) {
            return BLOCKS;
        }
        if (header.isSet("IUHF")) {
            throw header.fault("IUHF", "IUHF=1 needs five blocks of integrals, each closed by a row of zeros.");
        }
        if (header.isSet("UHF")) {
            if (stated % 2 != 0) {
                throw header.fault("NORB", "With UHF=.TRUE., NORB counts spin orbitals and must be even.");
            }
            return ALTERNATING;
        }
        // One index out of range is a slip. Only a file with both spins has the last spin-down orbital's own term.
        boolean shifted = rows.stream().anyMatch(row -> row.p() == 2 * stated && row.q() == row.p() && row.r() == 0)
                && rows.stream().anyMatch(row -> row.r() != 0 && row.p() > stated != row.r() > stated);
        if (shifted) {
            parse.warn("Indices above NORB were read as the spin-down orbitals.");
        }
        return shifted ? SHIFTED : SHARED;
    }

    /** The rows' integrals, over orbitals if the spins share them, and else over spin orbitals with spin up first. */
    List<Integral> integrals(Source source, List<FcidumpRow> rows, int orbitals) {
        List<Integral> integrals = new ArrayList<>();
        int block = 0;
        for (FcidumpRow row : rows) {
            if (row.highestIndex() > (this == SHARED || this == BLOCKS ? orbitals : 2 * orbitals)) {
                throw source.fault(row.at(), "The index " + row.highestIndex() + " is beyond the header's NORB.");
            }
            if (row.isCore()) {
                block++;
            } else if (!row.isOrbitalEnergy()) {
                if (this == BLOCKS && (block >= BLOCK_COUNT || (row.r() == 0) != (block >= 3))) {
                    throw source.fault(row.at(), "This integral does not belong in block " + (block + 1) + ".");
                }
                boolean firstDown = this == BLOCKS && (block == 1 || block == 4);
                boolean secondDown = this == BLOCKS && block != 0;
                Integral integral = new Integral(
                        row.at(),
                        row.value(),
                        index(row.p(), firstDown, orbitals),
                        index(row.q(), firstDown, orbitals),
                        index(row.r(), secondDown, orbitals),
                        index(row.s(), secondDown, orbitals));
                if (integral.p() / orbitals == integral.q() / orbitals
                        && integral.r() / orbitals == integral.s() / orbitals) {
                    integrals.add(integral);
                } else if (row.value() != 0) {
                    throw source.fault(
                            row.at(),
                            "This integral joins a spin-up orbital to a spin-down one, which is not supported.");
                }
            }
        }
        return integrals;
    }

    private int index(int written, boolean inDownBlock, int orbitals) {
        if (written == 0) {
            return Integral.NONE;
        }
        return this == ALTERNATING
                ? (written - 1) / 2 + (written % 2 == 0 ? orbitals : 0)
                : written - 1 + (inDownBlock ? orbitals : 0);
    }

    /** What one of {@link #integrals} stands for, over spin orbitals. */
    List<Integral> withSpins(Integral integral, int orbitals) {
        if (this != SHARED) {
            return List.of(integral);
        }
        Integral firstDown =
                integral.with(integral.p() + orbitals, integral.q() + orbitals, integral.r(), integral.s());
        if (integral.isOneBody()) {
            return List.of(integral, firstDown);
        }
        int r = integral.r() + orbitals;
        int s = integral.s() + orbitals;
        return List.of(
                integral,
                firstDown,
                integral.with(integral.p(), integral.q(), r, s),
                integral.with(firstDown.p(), firstDown.q(), r, s));
    }
}
