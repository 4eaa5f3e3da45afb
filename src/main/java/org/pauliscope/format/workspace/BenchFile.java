package org.pauliscope.format.workspace;

import static org.apiguardian.api.API.Status.INTERNAL;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.pauliscope.bench.Bench;
import org.pauliscope.format.AtomicFiles;
import org.pauliscope.format.internal.containers.JsonSize;
import org.pauliscope.format.internal.containers.ReportingStream;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.workspace.Workspace.View;
import org.pauliscope.task.FileFaults;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;

/**
 * A workspace file: a bench, and how it was being looked at. Every version that was ever released must stay readable.
 *
 * @param recoveryOf in a recovery copy, the file that the work was to be saved to, if it had one
 */
@API(status = INTERNAL)
public record BenchFile(Bench bench, View view, @Nullable FileVersion recoveryOf) {
    public static final String MARK = "pauliscopeWorkspace";
    private static final int VERSION = 3;

    public BenchFile(Bench bench, View view) {
        this(bench, view, null);
    }

    public void write(Path file) {
        ObjectNode root = new ObjectMapper().createObjectNode().put(MARK, VERSION);
        if (recoveryOf != null) {
            root.putObject("recoveryOf")
                    .put("file", recoveryOf.file().toAbsolutePath().toString())
                    .put("digest", recoveryOf.digest());
        }
        root.putObject("view")
                .put("zoom", view.zoom())
                .put("across", view.across())
                .put("down", view.down())
                .put("step", view.step())
                .put("topShare", view.topShare())
                .put("leverage", view.leverage())
                .put("tab", view.tab())
                .put("precision", view.precision())
                .putObject("picture")
                .put("map", view.picture().map())
                .put("rows", view.picture().rows())
                .put("sources", view.picture().sources())
                .put("sideways", view.picture().sideways());
        BenchJson.write(bench, root);
        AtomicFiles.write(file, root.toPrettyString() + "\n");
    }

    public static BenchFile read(Path file) {
        return read(file, Progress.NONE);
    }

    public static BenchFile read(Path file, Progress progress) {
        String name = String.valueOf(file.getFileName());
        try {
            JsonSize.require(
                    new JsonFactory().createParser(new ReportingStream(Files.newInputStream(file), progress)), name);
            try (InputStream content = new ReportingStream(Files.newInputStream(file), progress)) {
                return read(content, name);
            }
        } catch (OutOfMemoryError e) {
            throw Limits.outOfMemory().in(name);
        } catch (IOException e) {
            throw new InputException(
                    "Cannot read the workspace " + file + ": " + FileFaults.describe(e, "there is no such file") + ".",
                    e);
        }
    }

    private static BenchFile read(InputStream content, String name) throws IOException {
        Field root;
        try {
            root = new Field(
                    new ObjectMapper(JsonFactory.builder()
                                    .streamReadConstraints(StreamReadConstraints.builder()
                                            .maxStringLength(Integer.MAX_VALUE)
                                            .build())
                                    .build())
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
            if (root.get(MARK).integer() <= 2) {
                Migrations.fromVersion2((ObjectNode) root.node());
            }
            return new BenchFile(BenchJson.read(root), view(root.get("view")), recoveryOf(root.get("recoveryOf")));
        } catch (IllegalArgumentException | InputException e) {
            throw damaged(name, String.valueOf(e.getMessage()).replaceFirst("\\.$", ""), e);
        }
    }

    /** What a file holds, in a few words, from no more of it than is needed. */
    public static String describe(Path file) {
        String name = "";
        try (JsonParser json = new ObjectMapper().createParser(file.toFile())) {
            json.nextToken();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                json.nextToken();
                if (key.equals("title")) {
                    return "“" + json.getText() + "”" + name;
                }
                FileVersion own = key.equals("recoveryOf") ? recoveryOf(new Field(json.readValueAsTree(), key)) : null;
                name = own == null ? name : " in " + own.file();
                json.skipChildren();
            }
            return "an unnamed workspace";
        } catch (IOException | IllegalArgumentException e) {
            return "a damaged workspace";
        }
    }

    /** A name that this system cannot spell loses the file, and not the work. */
    private static @Nullable FileVersion recoveryOf(Field field) {
        try {
            return field.isPresent()
                    ? new FileVersion(
                            Path.of(field.get("file").text()),
                            field.get("digest").text())
                    : null;
        } catch (InvalidPathException e) {
            return null;
        }
    }

    private static InputException damaged(String name, String how, Exception cause) {
        return new InputException("The workspace " + name + " is damaged: " + how + ".", cause);
    }

    private static View view(Field field) {
        Field picture = field.get("picture");
        return new View(
                field.get("zoom").number(1, Double.MAX_VALUE),
                field.get("across").number(0, 1),
                field.get("down").number(0, 1),
                field.get("step").integer(),
                field.get("topShare").number(0, 1),
                field.get("leverage").flag(),
                field.get("tab").text(),
                field.get("precision").number(Double.MIN_VALUE, Double.MAX_VALUE),
                picture.isPresent()
                        ? new Workspace.Picture(
                                picture.get("map").flag(),
                                picture.get("rows").text(),
                                picture.get("sources").flag(),
                                picture.get("sideways").flag())
                        : Workspace.Picture.DEFAULT);
    }
}
