package org.pauliscope.format.internal.integrals;

import io.jhdf.api.Dataset;
import io.jhdf.api.Group;
import java.util.Arrays;
import org.pauliscope.format.FormatException;
import org.pauliscope.task.TooLargeException;

/** OpenFermion's MolecularData file. It is rewritten as FCIDUMP text, so that all integrals are mapped and saved alike. */
public final class MolecularData {
    /** The header setting by which the text remembers where it came from. */
    static final String MARK = "MOLECULARDATA";

    private static final String ONE_BODY = "one_body_integrals";
    private static final String TWO_BODY = "two_body_integrals";
    private static final int MOST_ORBITALS = 40;

    private MolecularData() {}

    public static boolean isOne(Group root) {
        return root.getChild(ONE_BODY) != null && root.getChild(TWO_BODY) != null;
    }

    public static String asFcidump(Group root) {
        int[] shape = dataset(root, TWO_BODY).getDimensions();
        int n = shape.length == 0 ? 0 : shape[0];
        if (!Arrays.equals(shape, new int[] {n, n, n, n})
                || !Arrays.equals(dataset(root, ONE_BODY).getDimensions(), new int[] {n, n})) {
            throw new FormatException(
                    "This MolecularData file holds no integrals. Compute them, for example with run_pyscf, and save it again.");
        }
        if (n > MOST_ORBITALS) {
            throw new TooLargeException("This MolecularData file has " + n + " orbitals, past the limit of "
                    + MOST_ORBITALS + ". Save an active space instead.");
        }
        StringBuilder text = new StringBuilder("&FCI NORB=" + n + ", NELEC=" + Math.round(scalar(root, "n_electrons"))
                + ", MS2=" + Math.round(scalar(root, "multiplicity") - 1) + ", IGENERAL=1, " + MARK + "=1\n&END\n");
        double[] twoBody = values(root, TWO_BODY);
        for (int i = 0; i < twoBody.length; i++) {
            // OpenFermion's h[p,q,r,s] is (ps|qr).
            row(text, twoBody[i], i / n / n / n + 1, i % n + 1, i / n / n % n + 1, i / n % n + 1);
        }
        double[] oneBody = values(root, ONE_BODY);
        for (int i = 0; i < oneBody.length; i++) {
            row(text, oneBody[i], i / n + 1, i % n + 1, 0, 0);
        }
        return text.append(scalar(root, "nuclear_repulsion"))
                .append(" 0 0 0 0\n")
                .toString();
    }

    private static void row(StringBuilder text, double value, int... indices) {
        if (value != 0) {
            text.append(value);
            Arrays.stream(indices).forEach(index -> text.append(' ').append(index));
            text.append('\n');
        }
    }

    private static Dataset dataset(Group root, String name) {
        if (root.getChild(name) instanceof Dataset data && !data.isLink()) {
            return data;
        }
        throw new FormatException("This MolecularData file has no " + name + ".");
    }

    private static double[] values(Group root, String name) {
        if (dataset(root, name).getDataFlat() instanceof double[] values) {
            return values;
        }
        throw new FormatException(
                "The " + name + " of this MolecularData file are not real numbers of double precision.");
    }

    private static double scalar(Group root, String name) {
        Dataset data = dataset(root, name);
        if (data.isScalar() && data.getData() instanceof Number number) {
            return number.doubleValue();
        }
        throw new FormatException("The " + name + " of this MolecularData file is not a number.");
    }
}
