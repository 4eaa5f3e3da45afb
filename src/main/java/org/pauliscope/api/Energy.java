package org.pauliscope.api;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.DeviceSetup;
import org.pauliscope.bench.Experiment;
import org.pauliscope.experiment.Circuits;
import org.pauliscope.experiment.Estimate;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.Reading;
import org.pauliscope.measured.EnergyText;
import org.pauliscope.measured.HintedCounts;
import org.pauliscope.measured.MeasuredEnergy;
import org.pauliscope.task.Note;
import org.pauliscope.task.Progress;
import org.pauliscope.task.Remedy;

/** The energy that counts give. */
public final class Energy {
    private final Reading reading;
    private final HintedCounts.Found found;
    private final List<Note> workspaceNotes;

    private Energy(Reading reading, HintedCounts.Found found, List<Note> workspaceNotes) {
        this.reading = reading;
        this.found = found;
        this.workspaceNotes = workspaceNotes;
    }

    static Energy of(
            Experiment.Target target,
            Measurements counts,
            @Nullable Circuits ran,
            DeviceSetup device,
            Progress progress) {
        HintedCounts.Found found;
        try {
            found = new HintedCounts(target, counts.text(), counts.hints(), ran).estimate(device, progress);
        } catch (FormatException e) {
            throw counts.origin().file().isEmpty() ? e : e.in(counts.origin().file());
        }
        return new Energy(target.reading(), found, List.of());
    }

    /** Warns if the counts have bases that these circuits lack. That is the only sign that they are for another encoding. */
    Energy checkedAgainst(Circuits ran) {
        MeasuredEnergy measured = measured();
        long others = measured.bases().stream()
                .filter(basis -> !ran.schedule().shotsByBasis().containsKey(basis))
                .count();
        return others == 0
                ? this
                : noting(Note.doubt("The saved circuits lack " + others + " of the "
                                + measured.bases().size()
                                + " bases in these counts. The counts were still read for the Hamiltonian of those circuits"
                                + reading.encoding()
                                        .map(encoding -> " (" + encoding + ")")
                                        .orElse("") + ".")
                        .with(Remedy.Action.CHOOSE_VARIANT));
    }

    Energy noting(Note note) {
        return new Energy(
                reading,
                found,
                Stream.concat(Stream.of(note), workspaceNotes.stream()).toList());
    }

    /** The energy, with readout errors undone where they are known. A term that was never measured counts as 0. */
    public double value() {
        return estimate().energy();
    }

    /** One standard error, from the scatter of the counts. */
    public double standardError() {
        return estimate().standardError();
    }

    /** The energy of the outcomes as they were read. */
    public double uncorrectedValue() {
        return measured().uncorrected();
    }

    /** The same with the shots, and each term's own mean and error. */
    public Estimate estimate() {
        return measured().estimate();
    }

    /** What was assumed of the counts, and any doubt that they mean what they were taken for. */
    public List<Note> notes() {
        return Stream.concat(
                        notesOnReading().stream(),
                        Stream.concat(
                                measured().doubt().map(doubt -> doubt.note(Remedy.Action.REVERSE_BITS)).stream(),
                                measured().unmeasuredWarning().stream()))
                .toList();
    }

    /**
     * The notes apart from the doubt and the unmeasured terms, which the window shows in their own ways.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public List<Note> notesOnReading() {
        return Stream.concat(workspaceNotes.stream(), measured().notes().stream())
                .toList();
    }

    /**
     * All that was found, and how.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public MeasuredEnergy measured() {
        return found.measured();
    }

    /**
     * Whether saved circuits told the results' bases.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public boolean isBySavedCircuits() {
        return found.bySavedCircuits();
    }

    /**
     * The result for people, spreadsheets and programs. {@code source} says where the counts came from, or is empty.
     *
     * @hidden
     */
    @API(status = INTERNAL)
    public EnergyText text(String source, List<String> warnings) {
        return new EnergyText(measured(), reading.order(), source, warnings);
    }

    @Override
    public String toString() {
        return value() + " ± " + standardError();
    }
}
