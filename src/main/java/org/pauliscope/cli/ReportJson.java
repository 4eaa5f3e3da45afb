package org.pauliscope.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.OptionalDouble;
import org.pauliscope.api.PreparedState;
import org.pauliscope.api.Score;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.bound.CostFloor;
import org.pauliscope.pauli.Hamiltonian;

/** A report as JSON for programs. */
final class ReportJson {
    private ReportJson() {}

    static void print(Report report, PrintWriter out) throws IOException {
        Reading reading = report.scenario().reading();
        Warnings warnings = report.warnings();
        Hamiltonian hamiltonian = reading.hamiltonian();
        JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter();
        json.writeStartObject();
        json.writeStringField("format", reading.format());
        json.writeStringField("qubitOrder", reading.order().description());
        json.writeBooleanField("qubitOrderInDoubt", reading.isOrderInDoubt());
        if (reading.integrals() != null) {
            json.writeNumberField("integralSymmetry", reading.integralOptions().symmetry());
        }
        json.writeNumberField("qubits", hamiltonian.qubits());
        json.writeNumberField("terms", hamiltonian.terms().size());
        json.writeNumberField("constant", hamiltonian.constant());
        json.writeNumberField("l1Norm", hamiltonian.l1Norm());
        json.writeFieldName("warnings");
        json.writeArray(
                warnings.list().toArray(String[]::new), 0, warnings.list().size());
        writeConditions(report, json);
        writeRows("methods", report.methods(), report.parts(), false, json);
        Report.Variants variants = report.variants();
        if (variants != null) {
            json.writeStringField("variant", variants.chosen());
            writeRows("variants", variants.rows(), report.parts(), true, json);
        }
        json.writeEndObject();
        json.flush();
        out.println();
    }

    private static void writeConditions(Report report, JsonGenerator json) throws IOException {
        Settings asked = report.scenario().settings();
        PreparedState state = report.state();
        CostFloor floor = report.floor();
        if (state != null) {
            json.writeObjectFieldStart("state");
            json.writeStringField("kind", state.conditions().state().kind().id());
            json.writeNumberField("energy", state.energy());
            json.writeBooleanField("degenerate", state.isDegenerate());
            if (state.bits().isPresent()) {
                json.writeStringField("bits", state.bits().get());
            }
            json.writeEndObject();
        }
        json.writeStringField("estimator", asked.estimator().id());
        if (!asked.device().isPerfect()) {
            json.writeObjectFieldStart("device");
            json.writeNumberField("meanReadoutError", asked.device().meanRate());
            json.writeNumberField("mixing", asked.device().mixing());
            json.writeEndObject();
        }
        OptionalDouble readoutBias = report.readoutBias();
        if (readoutBias.isPresent()) {
            json.writeNumberField("readoutBias", readoutBias.getAsDouble());
        }
        if (floor != null) {
            json.writeObjectFieldStart("bound");
            finiteOrNull(json, "cost", floor.cost());
            json.writeBooleanField("exact", floor.exact());
            json.writeEndObject();
        }
    }

    private static void writeRows(
            String key, List<Report.Row> rows, boolean parts, boolean withConditions, JsonGenerator json)
            throws IOException {
        json.writeObjectFieldStart(key);
        for (Report.Row row : rows) {
            Conditions conditions = row.score().conditions();
            json.writeObjectFieldStart(row.name());
            finiteOrNull(json, "variance", row.score().variance());
            finiteOrNull(json, "cost", row.score().cost());
            if (row.untuned().isPresent()) {
                json.writeStringField("tunedOn", conditions.state().description());
                json.writeNumberField("untunedVariance", row.untuned().getAsDouble());
            }
            json.writeNumberField("vertices", row.diagram().vertexCount());
            json.writeNumberField("edges", row.diagram().edgeCount());
            json.writeNumberField("paths", row.diagram().pathCount());
            if (withConditions) {
                json.writeStringField("state", conditions.state().kind().id());
                json.writeStringField("estimator", conditions.estimator().id());
            }
            if (parts) {
                writeParts(row, json);
            }
            json.writeEndObject();
        }
        json.writeEndObject();
    }

    private static void writeParts(Report.Row row, JsonGenerator json) throws IOException {
        json.writeArrayFieldStart("byTerm");
        for (Score.TermPart term : row.score().byTerm()) {
            json.writeStartObject();
            json.writeStringField("label", term.label());
            json.writeNumberField("coefficient", term.coefficient());
            json.writeNumberField("variance", term.variance());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeArrayFieldStart("byBasis");
        for (Score.BasisPart basis : row.byBasis()) {
            json.writeStartObject();
            json.writeStringField("basis", basis.basis());
            json.writeNumberField("share", basis.share());
            json.writeNumberField("variance", basis.variance());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void finiteOrNull(JsonGenerator json, String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(name, value);
        } else {
            json.writeNullField(name);
        }
    }
}
