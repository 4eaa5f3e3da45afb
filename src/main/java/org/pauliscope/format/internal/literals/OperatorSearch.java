package org.pauliscope.format.internal.literals;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.literals.Literal.Entries;
import org.pauliscope.format.internal.literals.Literal.Entry;
import org.pauliscope.format.internal.literals.Literal.Items;
import org.pauliscope.format.internal.literals.Literal.Numeric;
import org.pauliscope.format.internal.literals.Literal.Text;
import org.pauliscope.format.internal.tables.Cells;
import org.pauliscope.format.internal.text.Keys;
import org.pauliscope.format.internal.text.Labels;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Summand;

/** Finds the operator in a JSON or Python value that may hold other things too. */
public final class OperatorSearch {
    private static final Pattern MAIN = Pattern.compile("(.*/)?((qubit_?)?(hamiltonian|ham|op)|h)(/[a-z_]+)?");
    private static final Pattern OFFSET =
            Pattern.compile(".*(constant|offset|shift|nuclear|identity|coreenergy).*|const|e(core|nuc)");
    private static final int MOST_FOUND = 10_000;

    /** A look at a few items finds an operator even when one of them is misspelt. */
    private static final int GLANCE = 3;

    private record Found(
            String path, Literal strings, @Nullable Literal coefficients, List<Fields> around) {}

    private final ParseContext parse;
    private final List<Found> found = new ArrayList<>();
    private final List<Fields> enclosing = new ArrayList<>();
    private final List<String> path = new ArrayList<>();

    private OperatorSearch(ParseContext parse) {
        this.parse = parse;
    }

    /** The operator at the path {@code key}, or else the only one, or else the only one named like a Hamiltonian. */
    public static List<Summand> read(ParseContext parse, Literal root, @Nullable String key) {
        LiteralTerms terms = new LiteralTerms(parse);
        OperatorSearch search = new OperatorSearch(parse);
        search.visit(root);
        if (search.found.isEmpty()) {
            if (root instanceof Entries object && !search.mayBeOperator(object)) {
                throw parse.fault(
                        root.at(),
                        "No Pauli operator was found here. One way to write it is {\"XZ\": 0.5, \"ZI\": -1}.");
            }
            return terms.operator(root);
        }
        Found chosen = search.choose(root, key);
        chosen.around().forEach(search::readBeside);
        return chosen.coefficients() == null
                ? terms.operator(chosen.strings())
                : terms.sideBySide(chosen.strings(), chosen.coefficients());
    }

    /** Whether reading this as an operator would give the more telling error. */
    private boolean mayBeOperator(Entries object) {
        Fields fields = new Fields(parse.source, object.entries());
        return fields.has(Fields.COEFFICIENT)
                || object.entries().stream()
                        .anyMatch(entry -> entry.key() instanceof Items || Labels.isMisspelt(fields.nameOf(entry)));
    }

    private void visit(Literal value) {
        if (isOperator(value)) {
            note(value, null);
        } else if (value instanceof Items list) {
            // A list at the top is a list of terms, unless it holds whole documents.
            for (int i = 0; i < list.items().size(); i++) {
                Literal item = list.items().get(i);
                if (!path.isEmpty() || item instanceof Entries) {
                    descend(Integer.toString(i), item);
                }
            }
        } else if (value instanceof Entries object) {
            Fields fields = new Fields(parse.source, object.entries());
            enclosing.add(fields);
            Literal coefficients = fields.has(Fields.LABEL) ? fields.get(Fields.COEFFICIENT) : null;
            for (Entry entry : object.entries()) {
                if (coefficients instanceof Items
                        && entry.value() instanceof Items
                        && Fields.LABEL.contains(fields.plainNameOf(entry))
                        && !isOperator(entry.value())) {
                    note(entry.value(), coefficients);
                } else {
                    descend(fields.nameOf(entry), entry.value());
                }
            }
            enclosing.remove(enclosing.size() - 1);
        }
    }

    private void descend(String name, Literal value) {
        path.add(name);
        visit(value);
        path.remove(path.size() - 1);
    }

    private void note(Literal strings, @Nullable Literal coefficients) {
        if (found.size() == MOST_FOUND) {
            throw parse.fault(strings.at(), "This is past the limit of " + Limits.grouped(MOST_FOUND) + " operators.");
        }
        found.add(new Found(String.join("/", path), strings, coefficients, List.copyOf(enclosing)));
    }

    private boolean isOperator(Literal value) {
        if (value instanceof Items list) {
            return list.items().stream().limit(GLANCE).anyMatch(this::isTerm);
        }
        if (value instanceof Entries object) {
            return object.entries().stream()
                    .limit(GLANCE)
                    .anyMatch(entry -> isString(entry.key()) && isCoefficient(entry.value()));
        }
        boolean named = !path.isEmpty() && isMain(path.get(path.size() - 1));
        return named
                && value instanceof Text text
                && "[+*".chars().anyMatch(sign -> parse.source.contains(text.span(), (char) sign));
    }

    private boolean isTerm(Literal value) {
        if (value instanceof Entries object) {
            Fields fields = new Fields(parse.source, object.entries());
            return (fields.has(Fields.COEFFICIENT) || fields.has(Fields.REAL))
                    && object.entries().stream()
                            .anyMatch(entry ->
                                    Fields.LABEL.contains(fields.plainNameOf(entry)) && isString(entry.value()));
        }
        if (!(value instanceof Items term)
                || term.items().size() < 2
                || term.items().size() > 3) {
            return false;
        }
        Literal first = term.items().get(0);
        Literal last = term.items().get(term.items().size() - 1);
        return (isString(first) && isCoefficient(last)) || (first instanceof Numeric && isString(last));
    }

    private boolean isString(Literal value) {
        if (value instanceof Text text) {
            return Labels.isOneString(parse.source, text.span());
        }
        if (value instanceof Entries letters) {
            return !letters.entries().isEmpty()
                    && isLetter(letters.entries().get(0).value());
        }
        Literal factor = value instanceof Items factors && !factors.items().isEmpty()
                ? factors.items().get(0)
                : null;
        if (factor instanceof Entries object) {
            return new Fields(parse.source, object.entries()).has(Fields.QUBIT);
        }
        return factor instanceof Items pair && pair.items().stream().limit(2).anyMatch(this::isLetter);
    }

    private boolean isLetter(Literal value) {
        return value instanceof Text text && text.span().length() == 1 && Labels.isLetter(parse.source.at(text.at()));
    }

    private boolean isCoefficient(Literal value) {
        if (value instanceof Items pair) {
            return pair.items().size() == 2 && pair.items().get(0) instanceof Numeric;
        }
        if (value instanceof Entries object) {
            return new Fields(parse.source, object.entries()).has(Fields.REAL);
        }
        return !(value instanceof Text text) || Cells.isNumber(parse.source, text.span());
    }

    private static boolean isMain(String path) {
        return MAIN.matcher(path.toLowerCase(Locale.ROOT)).matches();
    }

    private Found choose(Literal root, @Nullable String key) {
        if (found.size() == 1 && key == null) {
            String only = found.get(0).path();
            String name = only.substring(only.lastIndexOf('/') + 1);
            if (!only.isEmpty() && !isMain(only) && !Fields.LABEL.contains(name)) {
                parse.warn("The operator was taken from the key " + Source.quote(only) + ".");
            }
            return found.get(0);
        }
        List<Found> fitting = found.stream()
                .filter(one -> key == null
                        ? isMain(one.path())
                        : one.path().equals(key) || one.path().startsWith(key + "/"))
                .toList();
        List<String> paths = found.stream().map(Found::path).toList();
        if (fitting.size() != 1) {
            throw parse.fault(root.at(), Keys.askFor(key, paths));
        }
        if (key == null) {
            parse.warn("Read " + Source.quote(fitting.get(0).path()) + ", one of " + found.size()
                    + " operators here. --key chooses among " + Keys.some(paths) + ".");
        }
        return fitting.get(0);
    }

    private void readBeside(Fields fields) {
        for (Entry entry : fields.entries()) {
            String name = fields.plainNameOf(entry);
            if (entry.value() instanceof Numeric number) {
                if (Fields.QUBIT_COUNT.contains(name)) {
                    parse.stateQubits(number.at(), number.real());
                } else if (number.real() != 0
                        && (OFFSET.matcher(name).matches() || Fields.COEFFICIENT.contains(name))) {
                    parse.warn(Source.quote(fields.nameOf(entry)) + " = " + number.real()
                            + " stands beside the operator and was left out of it.");
                }
            }
        }
    }
}
