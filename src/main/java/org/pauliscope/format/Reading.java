package org.pauliscope.format;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;

/**
 * A Hamiltonian and what was understood on the way to it.
 *
 * @param order where qubit 0 is in the Hamiltonian's labels
 * @param integrals the molecule as FCIDUMP text when the input was one, to be mapped again in another way
 * @param orderGuessed whether the order rests on a look that programs of both orders share
 * @param integralOptions how the integrals were mapped, with the symmetry that was taken
 */
public record Reading(
        Hamiltonian hamiltonian,
        String format,
        QubitOrder order,
        List<Note> notes,
        @Nullable String integrals,
        boolean orderGuessed,
        IntegralOptions integralOptions,
        StatedElectrons statedElectrons) {
    public Reading(
            Hamiltonian hamiltonian,
            String format,
            QubitOrder order,
            List<String> warnings,
            @Nullable String integrals,
            boolean orderGuessed,
            IntegralOptions integralOptions) {
        this(
                hamiltonian,
                format,
                order,
                warnings.stream().map(Note::assumption).toList(),
                integrals,
                orderGuessed,
                integralOptions,
                StatedElectrons.NONE);
    }

    public Reading {
        notes = List.copyOf(notes);
    }

    public Reading(
            Hamiltonian hamiltonian,
            String format,
            QubitOrder order,
            List<String> warnings,
            @Nullable String integrals) {
        this(hamiltonian, format, order, warnings, integrals, false, IntegralOptions.DEFAULT);
    }

    /** The text of each note. */
    public List<String> warnings() {
        return Note.texts(notes);
    }

    /** The same reading with the qubit order flipped. */
    public Reading mirrored() {
        return new Reading(
                hamiltonian.mirrored(),
                format,
                order.mirrored(),
                notes,
                integrals,
                orderGuessed,
                integralOptions,
                statedElectrons);
    }

    /** The same labels, with the user's word on where qubit 0 is. */
    public Reading withOrder(QubitOrder stated) {
        return new Reading(hamiltonian, format, stated, notes, integrals, false, integralOptions, statedElectrons);
    }

    /**
     * Under another name for its format, and with more notes.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Reading described(String newFormat, List<Note> more) {
        return new Reading(
                hamiltonian,
                newFormat,
                order,
                Stream.concat(notes.stream(), more.stream()).toList(),
                integrals,
                orderGuessed,
                integralOptions,
                statedElectrons);
    }

    /**
     * The same terms, with their states sought in this sector, or among all.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Reading inSector(@Nullable ElectronSector sector) {
        return new Reading(
                new Hamiltonian(hamiltonian.qubits(), hamiltonian.constant(), hamiltonian.terms(), sector),
                format,
                order,
                notes,
                integrals,
                orderGuessed,
                integralOptions,
                statedElectrons);
    }

    /**
     * How the electrons were put on the qubits, such as "Jordan-Wigner, spins in blocks". It is absent if that is not known.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Optional<String> encoding() {
        ElectronSector sector = hamiltonian.sector();
        if (sector == null || sector.spinless()) {
            return Optional.ofNullable(sector == null ? statedElectrons.encoding() : sector.encoding())
                    .map(Encoding::title);
        }
        int frozen = integralOptions.frozen();
        return Optional.of(sector.encoding().title() + ", " + sector.orbitals()
                + (sector.orbitals() == 1 ? " orbital" : " orbitals")
                + (frozen == 0 ? "" : " after " + frozen + " frozen")
                + (sector.interleaved() ? ", spins interleaved" : ", spins in blocks"));
    }

    /**
     * Whether the other reading has the same Pauli terms, and so is the same form of the Hamiltonian.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public boolean hasSameTermsAs(Reading other) {
        return hamiltonian.terms().equals(other.hamiltonian.terms());
    }

    /** Whether a circuit might measure a letter on the wrong qubit. */
    public boolean isOrderInDoubt() {
        return hamiltonian.qubits() > 1 && (orderGuessed || order == QubitOrder.UNKNOWN);
    }

    /** The molecule mapped again, with its labels running the same way. Only for a reading that has integrals. */
    public Reading remapped(Encoding encoding, IntegralOptions options) {
        return remapped(encoding, options, Progress.NONE);
    }

    /**
     * Likewise, for work that can be stopped.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public Reading remapped(Encoding encoding, IntegralOptions options, Progress progress) {
        ElectronSector sector = hamiltonian.sector();
        if (integrals == null || sector == null) {
            throw new InputException("This Hamiltonian has no integrals to map again.");
        }
        return HamiltonianReader.read(integrals, new ReadOptions(encoding, null, sector.mirrored(), options), progress)
                .withOrder(order);
    }
}
