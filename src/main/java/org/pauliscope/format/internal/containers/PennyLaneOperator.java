package org.pauliscope.format.internal.containers;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import io.jhdf.api.Node;
import java.lang.reflect.Array;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.Source;

/** An operator in a PennyLane dataset: a tree of groups. It is rewritten as PennyLane prints it, and read as that text. */
final class PennyLaneOperator {
    private static final String CLASSES = "op_class_names";

    private final StringBuilder text = new StringBuilder();
    private int operands;

    private PennyLaneOperator() {}

    static boolean isDataset(Group root) {
        return root.getAttribute("qml.data.type_id") != null;
    }

    /** A comment line with the electrons of the dataset's Hartree-Fock state, or nothing. */
    static String electrons(Group root) {
        if (!(root.getChild("hf_state") instanceof Dataset state)
                || state.isLink()
                || state.getSize() > Limits.QUBITS) {
            return "";
        }
        return state.getData() instanceof long[] bits
                ? "# electrons: " + Arrays.stream(bits).sum() + "\n"
                : "";
    }

    static boolean isOne(Group group) {
        return group.getChild(CLASSES) != null;
    }

    /** By its outermost classes alone, since a dataset has hundreds of operators. */
    static boolean isOfPaulis(Group group) {
        return Stream.of(strings(group, CLASSES))
                .allMatch(name ->
                        name.matches("(Pauli)?[XYZ]|Identity|Hamiltonian|LinearCombination|SProd|Sum|Tensor|Prod"));
    }

    /** The newer layout keeps an operator's structure as opaque bytes with no tag, on which the HDF5 library fails. */
    static boolean isTree(Node node) {
        Attribute type = node.getAttribute("qml.data.type_id");
        return type != null && "pytree".equals(type.getData());
    }

    static String asText(Group group) {
        PennyLaneOperator operator = new PennyLaneOperator();
        operator.operands(group, " + ", null, 0);
        return operator.text.toString();
    }

    private void operands(Group group, String between, @Nullable String coefficientsName, int depth) {
        String[] classes = strings(group, CLASSES);
        String[] wires = strings(group, "op_wire_labels");
        List<String> coefficients = coefficientsName == null ? null : numbers(dataset(group, coefficientsName));
        if (wires.length != classes.length || (coefficients != null && coefficients.size() != classes.length)) {
            throw new FormatException("Its lists of operators, wires and coefficients differ in length.");
        }
        operands += classes.length;
        if (depth > Limits.NESTING || operands > Limits.HDF5_NODES) {
            throw Hdf5Reader.pastLimits();
        }
        for (int i = 0; i < classes.length; i++) {
            text.append(i == 0 ? "" : between).append(coefficients == null ? "" : coefficients.get(i) + " * ");
            switch (classes[i]) {
                case "PauliX", "PauliY", "PauliZ", "X", "Y", "Z" ->
                    text.append(classes[i].replace("Pauli", ""))
                            .append('(')
                            .append(wires[i].replaceAll("^\\[|]$", ""))
                            .append(')');
                case "Identity" -> text.append("I(").append(wires[i]).append(')');
                case "Hamiltonian", "LinearCombination" -> bracketed(group, i, " + ", "hamiltonian_coeffs", depth);
                case "SProd" -> bracketed(group, i, " + ", "sprod_scalar", depth);
                case "Sum" -> bracketed(group, i, " + ", null, depth);
                case "Tensor", "Prod" -> bracketed(group, i, " @ ", null, depth);
                default ->
                    throw new FormatException(
                            "It holds " + Source.quote(classes[i]) + ", which is not a Pauli operator.");
            }
        }
    }

    private void bracketed(Group parent, int index, String between, @Nullable String coefficientsName, int depth) {
        Node child = parent.getChild("op_" + index);
        if (!(child instanceof Group group) || child.isLink()) {
            throw new FormatException("Its part op_" + index + " is missing.");
        }
        text.append('(');
        operands(group, between, coefficientsName, depth + 1);
        text.append(')');
    }

    private static Dataset dataset(Group group, String name) {
        if (group.getChild(name) instanceof Dataset data && !data.isLink()) {
            if (data.getSize() > Limits.HDF5_NODES) {
                throw Hdf5Reader.pastLimits();
            }
            return data;
        }
        throw new FormatException("Its list " + name + " is missing.");
    }

    private static String[] strings(Group group, String name) {
        if (dataset(group, name).getData() instanceof String[] strings) {
            return strings;
        }
        throw new FormatException("Its " + name + " is not a list of names.");
    }

    /** h5py keeps complex numbers as the two columns r and i. */
    private static List<String> numbers(Dataset data) {
        Object values = data.getData();
        Object real = values instanceof Map<?, ?> columns ? columns.get("r") : values;
        Object imaginary = values instanceof Map<?, ?> columns ? columns.get("i") : null;
        if (real == null
                || !real.getClass().isArray()
                || !real.getClass().getComponentType().isPrimitive()) {
            throw new FormatException("Its " + data.getName() + " is not a list of numbers.");
        }
        return IntStream.range(0, Array.getLength(real))
                .mapToObj(i -> "(" + Array.getDouble(real, i)
                        + (imaginary == null ? "" : "+" + Array.getDouble(imaginary, i) + "j").replace("+-", "-")
                        + ")")
                .toList();
    }
}
