package org.pauliscope.format.internal.text;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.FormatException;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.Reading;
import org.pauliscope.format.StatedElectrons;
import org.pauliscope.task.Note;

/** What the readers of one text share: what has been noticed so far, and how much of each limit is used. */
public final class ParseContext {
    private static final int MOST_WARNINGS = 20;
    private static final int MOST_TITLES_NAMED = 5;

    /** Reads the call at which the lexer stands. Sums hold calls and calls hold sums, so one of the two is handed in. */
    @FunctionalInterface
    public interface Calls {
        List<Summand> read(ParseContext parse, Lexer lexer, int at);
    }

    public final Source source;
    public final Calls calls;
    public final Wires wires;
    public final Doubts doubts = new Doubts(this);

    private final Set<Dialect> dialects = EnumSet.of(Dialect.PLAIN);
    private final Set<Note> notes = new LinkedHashSet<>();
    private @Nullable QubitOrder statedOrder;
    private String key = "";
    private List<String> keys = List.of();
    private StatedElectrons electrons = StatedElectrons.NONE;
    private int statedQubits;
    private int statedQubitsAt;
    private int fewestDecimals = Integer.MAX_VALUE;
    private int mostDecimals;
    private int depth;
    private int longestLabel;
    private long terms;
    private long products;
    private int values;
    private int mostValues = Limits.VALUES;
    private boolean listsHoldTerms = true;
    private String example = "";

    public ParseContext(Source source, Calls calls) {
        this.calls = calls;
        this.source = source;
        wires = new Wires(source);
    }

    public FormatException fault(int at, String cause) {
        return source.fault(at, cause);
    }

    public void warn(String assumption) {
        note(Note.assumption(assumption));
    }

    public void note(Note note) {
        // Doubts get more room, so that other warnings cannot crowd them out.
        if (notes.size() < (note.kind() == Note.Kind.DOUBT ? 2 : 1) * MOST_WARNINGS) {
            notes.add(note);
        }
    }

    public List<Note> notes() {
        return new ArrayList<>(notes);
    }

    /** Records which of the input's operators is being read. */
    public void choose(String chosen, List<String> among) {
        key = chosen;
        keys = among.size() > 1 ? among : List.of();
    }

    public Opened opened(Reading reading) {
        return new Opened(reading, key, keys);
    }

    public void saw(Dialect dialect) {
        dialects.add(dialect);
    }

    public boolean hasSeen(Dialect dialect) {
        return dialects.contains(dialect);
    }

    Dialect dialect() {
        return dialects.iterator().next();
    }

    /** Takes note of a setting beside the operator. */
    public void noteSetting(String name, String value) {
        electrons = electrons.with(name, value);
    }

    StatedElectrons electrons() {
        return electrons;
    }

    /** The first statement stands. */
    public void stateOrder(QubitOrder order) {
        if (statedOrder == null && order != QubitOrder.UNKNOWN) {
            statedOrder = order;
        }
    }

    QubitOrder labelOrder() {
        return statedOrder != null ? statedOrder : dialect().labelOrder();
    }

    boolean isLabelOrderGuessed() {
        return statedOrder == null && dialect().isOrderGuessed();
    }

    /** Records a qubit count that the input gives apart from its terms. */
    public void stateQubits(int at, double qubits) {
        if (qubits > Limits.QUBITS) {
            throw fault(at, Limits.tooManyQubits());
        }
        if (qubits < 1 || qubits != Math.rint(qubits)) {
            throw fault(at, "The number of qubits must be a whole number, from 1 up.");
        }
        statedQubits = (int) qubits;
        statedQubitsAt = at;
    }

    /** The stated qubit count, which must agree with the terms, or else what the terms need. */
    public int qubits(int needed, boolean exactly) {
        if (statedQubits > 0 && (exactly ? statedQubits != needed : statedQubits < needed)) {
            throw fault(statedQubitsAt, "This states " + statedQubits + " qubits, but the terms have " + needed + ".");
        }
        return Math.max(needed, statedQubits);
    }

    void sawDecimals(int decimals) {
        fewestDecimals = Math.min(fewestDecimals, decimals);
        mostDecimals = Math.max(mostDecimals, decimals);
    }

    void warnOfRounding() {
        if (dialect() == Dialect.CIRQ && fewestDecimals == 3 && mostDecimals == 3) {
            warn("Cirq prints coefficients rounded to 3 decimals. Print f\"{op:.17g}\" to keep every digit.");
        } else if (dialect() == Dialect.MATRIX && mostDecimals == 8) {
            warn("numpy prints entries rounded to 8 decimals. Save the matrix with np.save to keep every digit.");
        } else if (dialect() == Dialect.SPARSE_PAULI_OP && mostDecimals == 8) {
            warn("Qiskit prints coefficients rounded to 8 decimals. Print op.to_list() to keep every digit.");
        }
    }

    public Summand label(Span letters) {
        return label(letters.start(), letters.length(), k -> Labels.codeOf(source.at(letters.start() + k)));
    }

    public Summand label(int at, int length, IntUnaryOperator codeAt) {
        checkLabelLength(at, length);
        return Summand.label(at, length, codeAt);
    }

    public void checkLabelLength(int at, long length) {
        if (length > Limits.QUBITS) {
            throw fault(at, "The label is too long. " + Limits.tooManyQubits());
        }
        longestLabel = Math.max(longestLabel, (int) length);
    }

    public void enter(int at) {
        if (++depth > Limits.NESTING) {
            throw fault(at, "Brackets are nested past the limit of " + Limits.NESTING + " levels.");
        }
    }

    public void leave() {
        depth--;
    }

    /** Counts terms before they are made. */
    public void countTerms(int at, long more) {
        terms += more;
        int qubits = Math.max(longestLabel, wires.count());
        if (terms > Limits.termsOn(qubits)) {
            throw fault(at, Limits.tooManyTerms(qubits));
        }
    }

    public void countProducts(int at, long more) {
        source.reached(at);
        products += more;
        if (products > Limits.PRODUCTS) {
            throw fault(
                    at, "Multiplying this out is past the limit of " + Limits.grouped(Limits.PRODUCTS) + " products.");
        }
    }

    public void countValue(int at) {
        if (++values > mostValues) {
            throw tooManyValues(at);
        }
    }

    /** Refuses at once what {@link #countValue} would, in a text that has no commas inside its strings. */
    public void countCommas() {
        if (source.hasMore(',', mostValues)) {
            throw tooManyValues(-1);
        }
    }

    /** Likewise, for a value that is known to hold so many others. */
    public void expectValues(int at, int count) {
        if (count > mostValues) {
            throw tooManyValues(at);
        }
    }

    private FormatException tooManyValues(int at) {
        return fault(
                at,
                "The lists here are past the limit of " + Limits.grouped(mostValues) + " values."
                        + (listsHoldTerms ? "" : Limits.GROWS));
    }

    public void checkListLength(int at, int items) {
        if (listsHoldTerms && items >= Limits.TERMS) {
            throw fault(at, Limits.tooManyTerms(1));
        }
    }

    /** For lists that are not terms, such as shots and amplitudes, which may be far longer. */
    public ParseContext forData() {
        listsHoldTerms = false;
        mostValues = Limits.grown(Limits.DATA_VALUES);
        return this;
    }

    public boolean readsTerms() {
        return listsHoldTerms;
    }

    /** Gives a sentence with a form that is read, for {@link #unreadable}. */
    public ParseContext withExample(String sentence) {
        example = " " + sentence;
        return this;
    }

    /** A fault that may mean that the whole text is in a form that is not read. */
    public FormatException unreadable(int at, String cause) {
        return fault(at, cause + example);
    }

    /** Tells of lines that were passed over. */
    public void noteTitles(List<Span> titles) {
        titles.stream()
                .limit(MOST_TITLES_NAMED)
                .forEach(title -> warn("Line " + source.lineOf(title.start()) + " was taken as a title: "
                        + source.quote(title) + "."));
        if (titles.size() > MOST_TITLES_NAMED) {
            warn("Another " + Limits.grouped(titles.size() - MOST_TITLES_NAMED) + " lines were taken as titles.");
        }
    }
}
