package org.pauliscope.format.internal.literals;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.literals.Literal.Entries;
import org.pauliscope.format.internal.literals.Literal.Entry;
import org.pauliscope.format.internal.literals.Literal.Items;
import org.pauliscope.format.internal.literals.Literal.Numeric;
import org.pauliscope.format.internal.literals.Literal.Text;
import org.pauliscope.format.internal.tables.Cells;
import org.pauliscope.format.internal.text.Dialect;
import org.pauliscope.format.internal.text.Keys;
import org.pauliscope.format.internal.text.Labels;
import org.pauliscope.format.internal.text.Limits;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Summand;
import org.pauliscope.task.Note;
import org.pauliscope.task.Remedy;

/** Finds the operator in a JSON or Python value that may hold other things too. */
public final class OperatorSearch {
    private static final Pattern MAIN = Pattern.compile("(.*/)?((qubit_?)?(hamiltonian|ham|op)|h)(/[a-z_]+)?");
    private static final Pattern OFFSET =
            Pattern.compile(".*(constant|offset|shift|nuclear|identity|coreenergy).*|const|e(core|nuc)");
    private static final Pattern DESCRIPTION =
            Pattern.compile("(meta)?data|meta|info|molecule|system|problem|properties");
    private static final Set<String> CIRQ = Set.of("cirqtype");
    private static final int MOST_FOUND = 10_000;

    /** A look at a few items finds an operator even when one of them is misspelt. */
    private static final int GLANCE = 3;

    private record Found(
            String path, Literal strings, @Nullable Literal coefficients, List<Fields> around) {
        /** The path of the list that it is an item of, or empty. */
        String list() {
            return path.matches(".+/\\d+(/[a-z_]+)?") ? path.replaceFirst("/\\d+(/[a-z_]+)?$", "") : "";
        }
    }

    private final ParseContext parse;
    private final List<Found> found = new ArrayList<>();
    private final Map<String, List<Found>> byList = new HashMap<>();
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
        if (root instanceof Items list && search.holdsObservables(list)) {
            return search.observables(list, key);
        }
        Literal opened = search.found.isEmpty() ? QuotedData.opened(parse, root) : root;
        if (!QuotedData.isSame(opened, root)) {
            parse.saw(Dialect.JSON);
            return read(parse, opened, key);
        }
        if (search.found.isEmpty()) {
            if (key != null) {
                parse.note(Keys.UNUSED);
            }
            Literal matrix = NestedMatrix.in(parse.source, root);
            if (matrix != null) {
                search.noteSettings(Fields.of(parse.source, root));
                return NestedMatrix.terms(parse, matrix);
            }
            if (root instanceof Entries object && !search.mayBeOperator(object)) {
                throw parse.fault(
                        root.at(),
                        "No Pauli operator was found here. One way to write it is {\"XZ\": 0.5, \"ZI\": -1}.");
            }
            return terms.operator(root);
        }
        List<Summand> sum = new ArrayList<>();
        for (Found chosen : search.choose(root, key)) {
            chosen.around().forEach(search::readBeside);
            // What stands nearest to the operator is its own.
            for (int level = chosen.around().size() - 1; level >= 0; level--) {
                search.noteSettings(chosen.around().get(level));
            }
            sum.addAll(
                    chosen.coefficients() == null
                            ? terms.operator(chosen.strings())
                            : terms.sideBySide(chosen.strings(), chosen.coefficients()));
        }
        return sum;
    }

    /** Whether a list is of whole operators, and not of labels with their coefficients. */
    private boolean holdsObservables(Items list) {
        return list.items().size() > 1
                && list.items().stream()
                        .allMatch(item -> item instanceof Literal.Call
                                || item instanceof Literal.Operator
                                || item instanceof Text
                                || (item instanceof Items && !isTerm(item) && isOperator(item)));
    }

    /** They may as well be the groups of one operator, so they are summed unless one is asked for. */
    private List<Summand> observables(Items list, @Nullable String key) {
        List<String> keys = IntStream.range(0, list.items().size())
                .mapToObj(Integer::toString)
                .toList();
        if (key != null && !keys.contains(key)) {
            throw parse.source.fault(list.at(), Keys.refusal(key, keys));
        }
        parse.choose(key == null ? "" : key, keys);
        if (key == null) {
            parse.note(Note.assumption("This is a list of " + Limits.grouped(keys.size())
                            + " operators, and they were summed. The key of each is its place, from 0.")
                    .with(Remedy.Action.CHOOSE_OPERATOR));
        }
        List<Summand> sum = new ArrayList<>();
        (key == null ? list.items() : List.of(list.items().get(keys.indexOf(key))))
                .forEach(item -> sum.addAll(new LiteralTerms(parse).operator(item)));
        return sum;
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
        Found one = new Found(String.join("/", path), strings, coefficients, List.copyOf(enclosing));
        found.add(one);
        if (!one.list().isEmpty()) {
            byList.computeIfAbsent(one.list(), unused -> new ArrayList<>()).add(one);
        }
    }

    private boolean isOperator(Literal value) {
        if (value instanceof Items list) {
            return list.items().stream().limit(GLANCE).anyMatch(this::isTerm)
                    || (!path.isEmpty() && LiteralTerms.isOperatorWithNumber(list));
        }
        if (value instanceof Entries object) {
            Fields fields = new Fields(parse.source, object.entries());
            return fields.has(CIRQ)
                    ? isTerm(object)
                    : object.entries().stream()
                            .limit(GLANCE)
                            .anyMatch(entry -> isString(entry.key()) && isCoefficient(entry.value()));
        }
        if (value instanceof Literal.Call call) {
            return !path.isEmpty() && LiteralTerms.makesAnOperator(call);
        }
        boolean named = !path.isEmpty() && isMain(path.get(path.size() - 1));
        return named
                && value instanceof Text text
                && !QuotedData.startsAt(parse.source, text.at())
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
        return new LiteralParts(parse).letterOf(value) != 0;
    }

    private boolean isCoefficient(Literal value) {
        if (value instanceof Items pair) {
            return pair.items().size() == 2 && pair.items().get(0) instanceof Numeric;
        }
        if (value instanceof Entries object) {
            Fields fields = new Fields(parse.source, object.entries());
            return fields.has(Fields.REAL) || (fields.has(Fields.NAMED_COEFFICIENT) && !fields.has(Fields.LABEL));
        }
        return !(value instanceof Text text) || Cells.isNumber(parse.source, text.span());
    }

    private static boolean isMain(String path) {
        return MAIN.matcher(path.toLowerCase(Locale.ROOT)).matches();
    }

    /** One, or all the groups in a list that the key names. */
    private List<Found> choose(Literal root, @Nullable String key) {
        if (!found.stream().allMatch(this::isLikeCoordinates)) {
            found.removeIf(one -> isLikeCoordinates(one) && !one.path().equals(key));
        }
        List<String> keys = Stream.concat(
                        found.stream().map(Found::path),
                        found.stream()
                                .map(Found::list)
                                .filter(list -> groupsAt(list).size() > 1))
                .distinct()
                .toList();
        List<Found> fitting = key == null && found.size() == 1
                ? found
                : found.stream()
                        .filter(one -> key == null
                                ? isMain(one.path())
                                : one.path().equals(key) || one.path().startsWith(key + "/"))
                        .toList();
        if (fitting.size() != 1 && (key == null || fitting.isEmpty() || !fitting.equals(groupsAt(key)))) {
            throw parse.source.fault(root.at(), Keys.refusal(key, keys));
        }
        String chosen = fitting.size() == 1 ? fitting.get(0).path() : Objects.requireNonNull(key);
        parse.choose(key == null ? chosen : key, keys);
        if (key == null && found.size() > 1) {
            parse.note(Keys.readOneOf(chosen, keys));
        } else if (key == null
                && !chosen.isEmpty()
                && !isMain(chosen)
                && !chosen.matches("(.*/)?items")
                && !Fields.LABEL.contains(chosen.substring(chosen.lastIndexOf('/') + 1))) {
            parse.warn("The operator was taken from the key " + Source.quote(chosen) + ".");
        } else if (fitting.size() > 1) {
            parse.warn(
                    "Summed the " + Limits.grouped(fitting.size()) + " operators under " + Source.quote(chosen) + ".");
        }
        return fitting;
    }

    /** A qubit or an atom has an x, a y and a z. */
    private boolean isLikeCoordinates(Found one) {
        Fields fields = Fields.of(parse.source, one.strings());
        return !isMain(one.path())
                && one.strings() instanceof Entries
                && fields.entries().stream()
                        .limit(GLANCE)
                        .filter(entry -> isString(entry.key()))
                        .map(fields::nameOf)
                        .anyMatch(name -> name.matches("[ixyz]"));
    }

    private List<Found> groupsAt(String list) {
        return byList.getOrDefault(list, List.of());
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

    private void noteSettings(Fields fields) {
        parse.stateOrder(fields.statedOrder(parse::note));
        for (Entry entry : fields.entries()) {
            Literal total = Fields.of(parse.source, entry.value()).first("total");
            parse.noteSetting(fields.nameOf(entry), asText(total == null ? entry.value() : total));
            if (DESCRIPTION.matcher(fields.plainNameOf(entry)).matches()) {
                noteSettings(Fields.of(parse.source, entry.value()));
            }
        }
    }

    private String asText(Literal value) {
        if (value instanceof Items pair
                && pair.items().size() == 2
                && pair.items().get(0) instanceof Numeric) {
            return asText(pair.items().get(0)) + "," + asText(pair.items().get(1));
        }
        return value instanceof Numeric number
                ? Long.toString(Math.round(number.real()))
                : value instanceof Text text && text.span().length() < 100 ? parse.source.text(text.span()) : "";
    }
}
