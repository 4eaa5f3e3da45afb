package org.pauliscope.measured;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import org.apiguardian.api.API;
import org.pauliscope.experiment.Estimate;
import org.pauliscope.format.JsonText;
import org.pauliscope.format.QubitOrder;

/** A measured energy for people, for spreadsheets and for programs. {@code source} says where its counts came from, or is empty. */
@API(status = INTERNAL)
public record EnergyText(MeasuredEnergy measured, QubitOrder order, String source, List<String> warnings) {
    /** The values, a line each. */
    public String summary() {
        Estimate estimate = measured.estimate();
        ReadoutCorrection correction = measured.correction();
        return String.format(
                        Locale.ROOT,
                        "Energy          %.10g%nStandard error  %.6g%nShots           %d%nCircuits        %d%nReadout         %s%n",
                        estimate.energy(),
                        estimate.standardError(),
                        estimate.shots(),
                        estimate.circuits(),
                        correction.description())
                + (isCorrected() ? String.format(Locale.ROOT, "Uncorrected     %.10g%n", measured.uncorrected()) : "")
                + (measured.bitOrder().isEmpty() ? "" : String.format("Bit order       %s%n", measured.bitOrder()))
                + (source.isEmpty() ? "" : String.format("Source          %s%n", source));
    }

    private boolean isCorrected() {
        return measured.correction().source() != ReadoutCorrection.Source.NONE;
    }

    public String json() {
        Estimate estimate = measured.estimate();
        ObjectNode root = JsonText.object()
                .put("energy", estimate.energy())
                .put("standardError", estimate.standardError())
                .put("shots", estimate.shots())
                .put("circuits", estimate.circuits())
                .put("qubitOrder", order.description())
                .put("biasBound", estimate.biasBound())
                .put("readoutCorrection", measured.correction().source().title)
                .put("readout", "Readout " + measured.correction().description());
        if (isCorrected()) {
            root.put("uncorrectedEnergy", measured.uncorrected())
                    .put("calibrationShots", measured.correction().calibrationShots());
        }
        if (!source.isEmpty()) {
            root.put("source", source);
        }
        warnings.forEach(root.putArray("warnings")::add);
        ArrayNode unmeasured = root.putArray("unmeasured");
        estimate.unmeasured().forEach(term -> unmeasured.add(term.string().toString()));
        ArrayNode terms = root.putArray("terms");
        for (Estimate.TermEstimate term : estimate.terms()) {
            ObjectNode row = terms.addObject()
                    .put("label", term.term().string().toString())
                    .put("coefficient", term.term().coefficient())
                    .put("shots", term.shots());
            if (term.shots() == 0) {
                row.putNull("mean").putNull("standardError");
            } else {
                row.put("mean", term.mean()).put("standardError", term.standardError());
            }
        }
        return root.toPrettyString();
    }

    /** The energy comes first, as a row of its own. */
    public String csv() {
        Estimate estimate = measured.estimate();
        StringBuilder csv = new StringBuilder("term,coefficient,shots,mean,standard_error,note\n");
        String note = ("Readout " + measured.correction().description() + " " + source).strip();
        csv.append("energy,," + estimate.shots() + "," + estimate.energy() + "," + estimate.standardError() + ",\""
                + note.replace("\"", "\"\"") + "\"\n");
        for (Estimate.TermEstimate term : estimate.terms()) {
            csv.append(term.term().string() + "," + term.term().coefficient() + "," + term.shots() + ","
                    + (term.shots() == 0 ? "," : term.mean() + "," + term.standardError()) + ",\n");
        }
        return csv.toString();
    }
}
