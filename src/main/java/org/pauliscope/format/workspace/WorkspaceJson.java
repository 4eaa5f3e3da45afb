package org.pauliscope.format.workspace;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.format.Reading;
import org.pauliscope.format.workspace.Workspace.View;
import org.pauliscope.method.Methods;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.InputException;

/** A workspace as JSON. Every version that was ever written must stay readable. */
final class WorkspaceJson {
    static final String MARK = "pauliscopeWorkspace";
    private static final int VERSION = 2;

    private WorkspaceJson() {}

    static String write(Workspace workspace) {
        ObjectNode root =
                new ObjectMapper().createObjectNode().put(MARK, VERSION).put("title", workspace.title());
        Settings settings = workspace.settings();
        root.putObject("settings")
                .put("method", settings.method().id())
                .put("floor", settings.construction().floor())
                .put("mergeByMass", settings.construction().mergeByMass())
                .put("reduce", settings.construction().reduce())
                .put("searchSize", settings.searchSize().text())
                .put("state", settings.state().text())
                .put("estimator", settings.estimator().id());
        View view = workspace.view();
        root.putObject("view")
                .put("zoom", view.zoom())
                .put("across", view.across())
                .put("down", view.down())
                .put("step", view.step())
                .put("topShare", view.topShare())
                .put("leverage", view.leverage())
                .put("tab", view.tab())
                .put("precision", view.precision());
        ReadingJson.write(workspace.reading(), root.putObject("hamiltonian"));
        if (workspace.diagram() != null) {
            DiagramJson.write(workspace.diagram(), root.putObject("diagram"));
        }
        if (workspace.searchResult() != null) {
            DiagramJson.write(workspace.searchResult(), root.putObject("searchResult"));
        }
        return root.toPrettyString() + "\n";
    }

    static Workspace read(byte[] content, String name) throws IOException {
        Field root;
        try {
            root = new Field(
                    new ObjectMapper()
                            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                            .readTree(content),
                    "");
        } catch (JsonProcessingException e) {
            JsonLocation place = e.getLocation();
            throw damaged(
                    name,
                    "its JSON breaks off or is malformed" + (place == null ? "" : " at line " + place.getLineNr()),
                    e);
        }
        if (root.get(MARK).node().asInt() > VERSION) {
            throw new InputException(name + " was saved by a newer PauliScope, in format version "
                    + root.get(MARK).node().asInt() + ". This one reads up to version " + VERSION + ".");
        }
        try {
            root.get(MARK).require(root.get(MARK).integer() >= 1, "a format version");
            if (root.get(MARK).integer() == 1) {
                Migrations.fromVersion1((ObjectNode) root.node());
            }
            Reading reading = ReadingJson.read(root.get("hamiltonian"));
            int qubits = reading.hamiltonian().qubits();
            Settings settings = settings(root.get("settings"));
            settings.state().requireFits(qubits);
            return new Workspace(
                    root.get("title").text(),
                    reading,
                    settings,
                    diagram(root.get("diagram"), qubits),
                    diagram(root.get("searchResult"), qubits),
                    view(root.get("view")));
        } catch (IllegalArgumentException | InputException e) {
            throw damaged(name, String.valueOf(e.getMessage()).replaceFirst("\\.$", ""), e);
        }
    }

    private static InputException damaged(String name, String how, Exception cause) {
        return new InputException("The workspace " + name + " is damaged: " + how + ".", cause);
    }

    private static @Nullable Diagram diagram(Field field, int qubits) {
        return field.isPresent() ? DiagramJson.read(field, qubits) : null;
    }

    private static Settings settings(Field field) {
        return new Settings(
                Methods.byId(field.get("method").text()),
                new ConstructionOptions(
                        field.get("floor").number(),
                        field.get("mergeByMass").flag(),
                        field.get("reduce").flag()),
                SearchSize.parse(field.get("searchSize").text()),
                StateChoice.parse(field.get("state").text()),
                field.get("estimator").choice(Estimator.class));
    }

    private static View view(Field field) {
        return new View(
                field.get("zoom").number(1, Double.MAX_VALUE),
                field.get("across").number(0, 1),
                field.get("down").number(0, 1),
                field.get("step").integer(),
                field.get("topShare").number(0, 1),
                field.get("leverage").flag(),
                field.get("tab").text(),
                field.get("precision").number(Double.MIN_VALUE, Double.MAX_VALUE));
    }
}
