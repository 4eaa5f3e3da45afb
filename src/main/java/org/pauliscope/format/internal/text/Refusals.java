package org.pauliscope.format.internal.text;

/** The refusals that several readers share, each with what to do instead. */
public final class Refusals {
    /** How Qiskit's RuntimeEncoder marks a compressed array. */
    public static final String PACKED_ARRAY = "\"__type__\": \"ndarray\"";

    public static final String CUT = "The text was cut short with \"...\", so terms are missing. Print all of it: "
            + "print(op.to_list()) in Qiskit, or write it to a file.";
    public static final String CUT_TABLE =
            "The table was cut short with \"...\", so rows are missing. Write all of it to a file, for example with to_csv().";
    public static final String COMMAS_IN_CELLS =
            " Decimal commas are ambiguous here, and so are thousands separators: use decimal points, or separate the columns with semicolons.";
    public static final String FERMIONIC =
            "This is a fermionic operator, not a sum of Pauli strings. Map it to qubits first "
                    + "(with jordan_wigner, for example), or open the molecule's FCIDUMP file.";
    static final String SUM_SIGN = "A summation sign (\\sum) is not expanded. Write out every term, or build a model.";
    public static final String MIXED =
            "Whole labels such as XZ and indexed operators such as Z0 are mixed here. " + "Use one kind throughout.";

    private Refusals() {}

    /** Why this word cannot stand where a number or a Pauli operator should. */
    public static String unknownWord(String word) {
        String quoted = Source.quote(word);
        if (word.matches("(?i)(\\w+\\.)?(nan|inf|infinity)j?|\\\\infty|∞")) {
            return "The coefficient " + quoted + " is not a finite number. Check the calculation that wrote it.";
        }
        if (Labels.isMisspelt(word)) {
            return quoted + " is not a Pauli label. A label has only the letters I, X, Y and Z, all in one case.";
        }
        return quoted + " is neither a number nor a Pauli operator. Replace a symbolic coefficient by its value, "
                + "and start a comment with #.";
    }
}
