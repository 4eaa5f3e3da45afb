package org.pauliscope.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.format.Reading;
import org.pauliscope.method.Method;
import org.pauliscope.method.bound.CostFloor;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.state.BasisState;

/** What {@code report} found, as a table or as JSON. {@code variance} is absent when no state was asked for. */
record Report(
        Reading reading,
        Warnings warnings,
        @Nullable Variance variance,
        Conditions asked,
        OptionalDouble readoutBias,
        List<Row> rows,
        @Nullable CostFloor floor) {
    /** {@code untuned} is the variance before the weights were tuned, if they were. */
    record Row(Method method, Diagram diagram, Evaluation evaluation, OptionalDouble untuned) {}

    void printText(PrintWriter out) {
        Hamiltonian hamiltonian = reading.hamiltonian();
        out.println("Format       " + reading.format());
        if (reading.integrals() != null) {
            out.println("Symmetry     " + (reading.integralOptions().symmetry() == 4 ? "fourfold" : "eightfold"));
        }
        out.println("Qubit order  " + reading.order().description());
        out.println("Qubits       " + hamiltonian.qubits());
        out.println("Terms        " + hamiltonian.terms().size());
        out.printf(
                Locale.ROOT, "Constant     %.10g%nl1 norm      %.10g%n", hamiltonian.constant(), hamiltonian.l1Norm());
        if (variance != null) {
            String bits = variance.table().state() instanceof BasisState basis ? " " + basis.bits() : "";
            out.println(
                    "State        " + variance.table().state().choice().kind().id() + bits);
            out.printf(Locale.ROOT, "Energy       %.10f%n", variance.energy());
        }
        if (!asked.device().isPerfect()) {
            out.println("Device       " + asked.device().description());
        }
        readoutBias.ifPresent(bias -> out.printf(
                Locale.ROOT, "Readout bias %.6g (the shift of the energy, were the errors not undone)%n", bias));
        if (floor != null) {
            out.printf(
                    Locale.ROOT,
                    "Bound        %.6g (no distribution over bases has a lower cost%s)%n",
                    floor.cost(),
                    floor.exact() ? "" : "; at this size the proof is not tight");
        }
        warnings.printAsNotes("Note         ");
        if (!rows.isEmpty()) {
            out.println("Estimator    " + asked.estimator().id());
            if (variance != null && rows.stream().anyMatch(row -> row.untuned().isPresent())) {
                out.println("Weights      tuned knowing the "
                        + variance.table().state().choice().description() + ", which the methods themselves never see");
            }
            out.printf("%n%-13s %12s %12s %9s %9s %12s%n", "method", "variance", "cost", "vertices", "edges", "paths");
        }
        for (Row row : rows) {
            out.printf(
                    Locale.ROOT,
                    "%-13s %12.6g %12.6g %9d %9d %12s%n",
                    row.method().id(),
                    row.evaluation().variance(),
                    row.evaluation().cost(),
                    row.diagram().vertexCount(),
                    row.diagram().edgeCount(),
                    fitting(row.diagram().pathCount()));
        }
    }

    private static String fitting(BigInteger count) {
        return count.toString().length() <= 12
                ? count.toString()
                : String.format(Locale.ROOT, "%.5e", new BigDecimal(count));
    }

    void printJson(PrintWriter out) throws IOException {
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
        if (variance != null) {
            json.writeObjectFieldStart("state");
            json.writeStringField(
                    "kind", variance.table().state().choice().kind().id());
            json.writeNumberField("energy", variance.energy());
            json.writeBooleanField("degenerate", variance.table().state().degenerate());
            if (variance.table().state() instanceof BasisState basis) {
                json.writeStringField("bits", basis.bits());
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
        if (readoutBias.isPresent()) {
            json.writeNumberField("readoutBias", readoutBias.getAsDouble());
        }
        if (floor != null) {
            json.writeObjectFieldStart("bound");
            finiteOrNull(json, "cost", floor.cost());
            json.writeBooleanField("exact", floor.exact());
            json.writeEndObject();
        }
        json.writeObjectFieldStart("methods");
        for (Row row : rows) {
            json.writeObjectFieldStart(row.method().id());
            finiteOrNull(json, "variance", row.evaluation().variance());
            finiteOrNull(json, "cost", row.evaluation().cost());
            if (variance != null && row.untuned().isPresent()) {
                json.writeStringField(
                        "tunedOn", variance.table().state().choice().description());
                json.writeNumberField("untunedVariance", row.untuned().getAsDouble());
            }
            json.writeNumberField("vertices", row.diagram().vertexCount());
            json.writeNumberField("edges", row.diagram().edgeCount());
            json.writeNumberField("paths", row.diagram().pathCount());
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeEndObject();
        json.flush();
        out.println();
    }

    private static void finiteOrNull(JsonGenerator json, String name, double value) throws IOException {
        if (Double.isFinite(value)) {
            json.writeNumberField(name, value);
        } else {
            json.writeNullField(name);
        }
    }
}
