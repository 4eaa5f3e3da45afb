package org.pauliscope.format.internal.containers;

import io.jhdf.HdfFile;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import io.jhdf.dataset.DatasetBase;
import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.internal.integrals.MolecularData;
import org.pauliscope.format.internal.text.Keys;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.Opened;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;
import org.pauliscope.task.Quotes;
import org.pauliscope.task.TooLargeException;

/** Reads HDF5 files: HamLib's strings, the operators of PennyLane's datasets, and OpenFermion's molecules. */
public final class Hdf5Reader {
    /** In memory a damaged size fails at once. On disk the library first allocates whatever the file asks for. */
    private static final long IN_MEMORY = 32 << 20;

    /** Reads an entry's text, with indexed operators placed on at least so many qubits. */
    @FunctionalInterface
    public interface EntryReader {
        Opened read(String text, ReadOptions options, int fewestQubits);
    }

    private static final String USUAL_KEY = "hamiltonian";

    private record Entry(String key, String text, int qubits, List<String> keys) {}

    private final Map<String, Node> entries = new TreeMap<>();
    private final Set<String> trees = new HashSet<>();
    private final Set<Long> groupsSeen = new HashSet<>();
    private int nodes;
    private boolean pennyLane;
    private String electrons = "";
    private @Nullable Group molecule;

    private final Progress progress;

    private Hdf5Reader(Progress progress) {
        this.progress = progress;
    }

    public static List<String> keys(Path file) throws IOException {
        return opened(file, Progress.NONE, Hdf5Reader::offered);
    }

    public static Opened read(Path file, ReadOptions options, EntryReader texts, Progress progress) throws IOException {
        Entry entry = opened(
                file,
                progress,
                reader -> reader.molecule == null
                        ? reader.entry(options.key())
                        : new Entry("", MolecularData.asFcidump(reader.molecule), 0, List.of()));
        if (entry.key().isEmpty()) {
            return texts.read(entry.text(), options, 0);
        }
        try {
            Reading text = texts.read(
                            entry.text(),
                            new ReadOptions(options.encoding(), null, false, options.integrals(), options.formats()),
                            entry.qubits())
                    .reading();
            boolean chosen = options.key() == null && entry.keys().size() > 1;
            return new Opened(
                    text.described(
                            "HDF5 (" + text.format() + ")",
                            chosen ? List.of(Keys.readOneOf(entry.key(), entry.keys())) : List.of()),
                    entry.key(),
                    entry.keys().size() > 1 ? entry.keys() : List.of());
        } catch (FormatException e) {
            throw inEntry(entry.key(), e);
        }
    }

    private static <T> T opened(Path file, Progress progress, Function<Hdf5Reader, T> use) throws IOException {
        try (HdfFile hdf =
                Files.size(file) <= IN_MEMORY ? HdfFile.fromBytes(Files.readAllBytes(file)) : new HdfFile(file)) {
            Hdf5Reader reader = new Hdf5Reader(progress);
            if (MolecularData.isOne(hdf)) {
                reader.molecule = hdf;
                return use.apply(reader);
            }
            reader.pennyLane = PennyLaneOperator.isDataset(hdf);
            reader.electrons = PennyLaneOperator.electrons(hdf);
            reader.walk(hdf, "", 0);
            if (reader.offered().isEmpty() && reader.trees.isEmpty()) {
                throw new FormatException(
                        reader.pennyLane
                                ? "This PennyLane dataset has no Pauli operator. Download it with the attribute hamiltonian."
                                : "This HDF5 file has no operator written as a string, as HamLib's files do.");
            }
            return use.apply(reader);
        } catch (InputException | CancellationException e) {
            throw e;
        } catch (OutOfMemoryError e) {
            throw new TooLargeException(
                    "The HDF5 file is damaged, or needs more memory than Java was given with -Xmx.");
        } catch (RuntimeException | StackOverflowError e) {
            // The library reports damage by whatever exception the damage leads to.
            throw new InputException(
                    "The HDF5 file is damaged or incomplete, or uses a feature that cannot be read.", e);
        }
    }

    /** Links are not followed: they can lead to other files. */
    private void walk(Group group, String prefix, int depth) {
        progress.report(Source.ACTIVITY, -1);
        if (!groupsSeen.add(group.getAddress())) {
            return;
        }
        for (Node node : group) {
            if (depth > Limits.NESTING || ++nodes > Limits.HDF5_NODES) {
                throw pastLimits();
            }
            if (node.isLink()) {
                continue;
            }
            if (pennyLane && PennyLaneOperator.isTree(node)) {
                trees.add(prefix + node.getName());
            } else if (node instanceof Group inner && PennyLaneOperator.isOne(inner)) {
                entries.put(prefix + node.getName(), inner);
            } else if (node instanceof Group inner) {
                walk(inner, prefix + node.getName() + "/", depth + 1);
            } else if (!pennyLane
                    && node instanceof Dataset data
                    && data.getJavaType() == String.class
                    && data.getSize() == 1) {
                entries.put(prefix + node.getName(), data);
            }
        }
    }

    /** A dataset's gates are operators too, but not ones to measure. */
    private List<String> offered() {
        return entries.keySet().stream()
                .filter(key -> !(entries.get(key) instanceof Group operator) || PennyLaneOperator.isOfPaulis(operator))
                .toList();
    }

    private Entry entry(@Nullable String asked) {
        List<String> keys = offered();
        String unasked = keys.size() == 1 && !trees.contains(USUAL_KEY) ? keys.get(0) : pennyLane ? USUAL_KEY : "";
        String key = asked != null ? asked.replaceFirst("^/", "") : unasked;
        if (trees.contains(key) || keys.isEmpty()) {
            throw new FormatException(
                    "This dataset keeps its operator in PennyLane's newer layout, as a pytree, which cannot be read. Load it with PennyLane, and save print(dataset.hamiltonian) as text.");
        }
        Node node = entries.get(key);
        if (node instanceof Group operator) {
            try {
                return new Entry(
                        key, (key.equals(USUAL_KEY) ? electrons : "") + PennyLaneOperator.asText(operator), 0, keys);
            } catch (FormatException e) {
                throw inEntry(key, e);
            }
        }
        if (!(node instanceof Dataset data)) {
            throw new FormatException(0, 0, Keys.refusal(asked, keys));
        }
        Limits.checkTextSize(lengthOf(data));
        Attribute count = data.getAttribute("nqubits");
        long qubits = count != null && count.isScalar() && count.getData() instanceof Number n ? n.longValue() : 0;
        if (qubits > Limits.QUBITS) {
            throw new TooLargeException(
                    "The entry has " + Limits.grouped(qubits) + " qubits. " + Limits.tooManyQubits());
        }
        Object text = data.getData();
        while (text.getClass().isArray()) {
            text = Array.get(text, 0);
        }
        return new Entry(key, text.toString(), (int) Math.max(0, qubits), keys);
    }

    /** A string of variable length is stored as its length and a reference to its bytes. */
    private static long lengthOf(Dataset data) {
        if (data.isVariableLength() && data instanceof DatasetBase stored) {
            return Integer.toUnsignedLong(stored.getDataBuffer()
                    .duplicate()
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .getInt());
        }
        return data.getSizeInBytes();
    }

    /** Its line and column stay in the message only: they are not the file's. */
    private static FormatException inEntry(String key, FormatException fault) {
        return new FormatException(0, 0, fault.note().after("In the entry " + Quotes.some(List.of(key)) + ": "));
    }

    static TooLargeException pastLimits() {
        return new TooLargeException("The HDF5 file is past the limit of " + Limits.NESTING + " levels or "
                + Limits.grouped(Limits.HDF5_NODES) + " entries.");
    }
}
