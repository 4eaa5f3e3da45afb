package org.pauliscope.format.internal.counts;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pauliscope.experiment.Circuit;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.internal.literals.Fields;
import org.pauliscope.format.internal.literals.Literal;
import org.pauliscope.format.internal.literals.Printout;
import org.pauliscope.format.internal.literals.QuotedData;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.task.InputException;

/** Finds every table of outcomes in a file, however deep it is nested, in the order in which they stand. */
final class ResultSearch {
    static final String SHAPE = "Counts look like {\"XZ\": {\"00\": 12, \"10\": 8}}.";

    /** Qiskit and Braket give the same shots under several of these names. The first is read. */
    static final List<String> VIEWS = List.of(
            "counts",
            "measurementcounts",
            "measurements",
            "memory",
            "measurementprobabilities",
            "probabilities",
            "quasidists");

    private static final Pattern OF_OUTCOMES =
            Pattern.compile(".*(count|sample|shot|measurement|memory|histogram|probabilit|outcome|quasi|bitstring).*");
    private static final Pattern NUMBERED = Pattern.compile("(?i)circuit[-_ ]?(\\d{1,9})(?:\\.qasm)?");
    private static final Pattern EXPECTATIONS = Pattern.compile("EstimatorResult|[\"(]evs[\"=]");
    private static final int GLANCE = 3;

    private final ParseContext parse;
    private final Source source;
    private final String key;
    private final IbmRegisters ibm;
    private final ExecutorRegisters executor;
    private final List<CircuitResult> found = new ArrayList<>();

    private ResultSearch(ParseContext parse, String key) {
        this.parse = parse;
        this.key = key;
        source = parse.source;
        UnpackingBudget budget = new UnpackingBudget();
        ibm = new IbmRegisters(parse, budget);
        executor = new ExecutorRegisters(parse, budget);
    }

    static List<CircuitResult> read(ParseContext parse, CountsOptions options) {
        List<CircuitResult> table = CountsTable.read(parse);
        if (!table.isEmpty()) {
            return table;
        }
        List<Printout.Part> parts = Printout.read(parse, caption -> BasisNames.in(caption) != null);
        ResultSearch search = new ResultSearch(parse, options.key());
        if (parts.isEmpty()) {
            search.add(
                    CirqRecords.printed(parse)
                            .orElseThrow(() -> new InputException(
                                    "There is no JSON object, Python dict, table of counts or list of shots here. "
                                            + SHAPE)),
                    Place.TOP);
            return search.found;
        }
        // A variable's name says less than the user's word.
        boolean told = options.basis() != null || !options.schedule().isEmpty();
        search.visitParts(parts, told);
        if (search.found.stream().allMatch(CircuitResult::isBroken)) {
            search.found.clear();
            search.visitParts(
                    parts.stream()
                            .map(part -> new Printout.Part(part.caption(), QuotedData.opened(parse, part.value())))
                            .toList(),
                    told);
        }
        if (search.found.isEmpty() && !parse.source.text().strip().equals("{}")) {
            throw new InputException(whyNone(parse.source.text()));
        }
        return search.found;
    }

    private static String whyNone(String text) {
        if (text.contains("BitArray(<")) {
            return "This print of a sampler's result leaves out its shots. Save get_counts(), or the job's download.";
        }
        return EXPECTATIONS.matcher(text).find()
                ? "This is an estimator's result, which holds expectation values and no outcomes. Run the circuits on a sampler."
                : "No table of outcomes was found here. " + SHAPE;
    }

    private static @Nullable Circuit captioned(Printout.Part part) {
        return part.caption().matches("\\p{L}\\h*=") ? null : BasisNames.in(part.caption());
    }

    /** A caption that names no basis begins a run, unless it differs from the last only by a number. */
    private void visitParts(List<Printout.Part> parts, boolean basisGiven) {
        Literal first = parts.get(0).value();
        Place top = Place.TOP.with(Facts.above(source, first.at()));
        if (parts.size() == 1) {
            boolean ownLayout = top.facts().order().stated() == QubitOrder.UNKNOWN
                    && first instanceof Literal.Entries object
                    && object.entries().stream()
                            .allMatch(entry -> BasisNames.isPlain(Literal.textOf(source, entry.key())));
            visit(
                    first,
                    (ownLayout ? top.from(BitOrder.Library.PAULISCOPE) : top)
                            .at("", basisGiven ? null : captioned(parts.get(0))));
            return;
        }
        Place run = top;
        for (int i = 0; i < parts.size(); i++) {
            Circuit named = captioned(parts.get(i));
            String name = parts.get(i).caption().replaceAll("[^\\p{L}_]+", " ").strip();
            run = named == null && !name.isEmpty() ? top.under(name) : run;
            visit(parts.get(i).value(), run.at(Integer.toString(i), named));
        }
    }

    private void visit(Literal value, Place place) {
        if (value instanceof Literal.Items list) {
            visitList(list.items(), place);
        } else if (value instanceof Literal.Entries object) {
            visitObject(new Fields(source, object.entries()), place);
        } else if (value instanceof Literal.Call call) {
            call.arguments().forEach(argument -> visit(argument, place));
            if (!call.keywords().isEmpty()) {
                visitObject(Fields.of(source, call), place);
            }
        }
    }

    private void visitList(List<Literal> items, Place place) {
        if (items.isEmpty()) {
            return;
        }
        Literal first = items.get(0);
        Circuit named = items.size() == 2 && first instanceof Literal.Text text
                ? BasisNames.in(source.text(text.span()))
                : null;
        Optional<OutcomeRows> rows = OutcomeRows.ofList(parse, items);
        if (named != null) {
            visitCircuit(items.get(1), place.at("", named));
        } else if (rows.isPresent()) {
            found.addAll(rows.get().results(place));
        } else if (items.stream().allMatch(ResultSearch::isCountedPair)
                && Spelling.of(source, ((Literal.Items) first).items().get(0)) != null) {
            addTable(
                    place,
                    SpeltOutcomes.ofEntries(
                            parse,
                            items.stream()
                                    .map(pair -> ((Literal.Items) pair).items())
                                    .map(pair -> new Literal.Entry(pair.get(0), pair.get(1)))
                                    .toList()));
        } else if (first instanceof Literal.Numeric) {
            if (items.size() > 1 && Spelling.isLikeAnEigenvalue(source, new Literal.Items(first.at(), items, false))) {
                addBroken(place, first, SpeltOutcomes.EIGENVALUES);
            }
        } else if (items.stream().limit(GLANCE).allMatch(this::isLikeAnOutcome)) {
            addTable(place, new SpeltOutcomes(parse, items, List.of()));
        } else {
            visitEach(items, place);
        }
    }

    /** As most_common() and an OrderedDict print them. */
    private static boolean isCountedPair(Literal value) {
        return value instanceof Literal.Items pair
                && pair.items().size() == 2
                && !(pair.items().get(0) instanceof Literal.Numeric)
                && pair.items().get(1) instanceof Literal.Numeric;
    }

    private boolean isLikeAnOutcome(Literal value) {
        return Spelling.of(source, value) != null || Spelling.isLikeAnEigenvalue(source, value);
    }

    /** A circuit that failed must not vanish from among the others. */
    private void visitEach(List<Literal> items, Place place) {
        int start = found.size();
        Literal failed = null;
        for (int i = 0; i < items.size(); i++) {
            int before = found.size();
            visit(items.get(i), place.at(Integer.toString(i), null));
            failed = failed == null
                            && found.size() == before
                            && !Fields.of(source, items.get(i)).entries().isEmpty()
                    ? items.get(i)
                    : failed;
        }
        if (failed != null && found.size() > start) {
            Place like = found.get(start).place();
            addBroken(
                    new Place(place.path(), like.names(), null, place.facts()),
                    failed,
                    "This result has no outcomes, unlike the others in its list. Did it fail?");
        }
    }

    private void visitObject(Fields object, Place outer) {
        List<Literal.Entry> entries = object.entries();
        if (entries.isEmpty()
                ? outer.circuit() != null && VIEWS.contains(outer.lastName())
                : entries.stream().limit(GLANCE).anyMatch(this::isCounted)) {
            addTable(outer, SpeltOutcomes.ofEntries(parse, entries));
            return;
        }
        Place place = withOwnBasis(object, outer).with(outer.facts().within(object));
        if (!addRegisters(object, place) && !addListed(object, place)) {
            CirqRecords.in(parse, object, place.lastName().matches("records|measurements"))
                    .ifPresentOrElse(records -> add(records, place), () -> visitFields(object, place));
        }
    }

    /** Returns whether the object holds registers of IBM's. */
    private boolean addRegisters(Fields object, Place place) {
        List<OutcomeTable> sampled = ibm.in(object);
        List<OutcomeTable> registers =
                sampled.isEmpty() && place.lastName().equals("results") ? executor.in(object) : sampled;
        for (int i = 0; i < registers.size(); i++) {
            add(
                    registers.get(i),
                    place.at(registers.size() > 1 ? Integer.toString(i) : "", null)
                            .from(BitOrder.Library.QISKIT));
        }
        return !registers.isEmpty();
    }

    /** Returns whether the object is a result whose lists belong together, and so must not be searched one by one. */
    private boolean addListed(Fields object, Place place) {
        int before = found.size();
        TketResult.in(parse, object)
                .ifPresent(result ->
                        add(result.table(), place.from(BitOrder.Library.PYTKET).naming(result.columns())));
        OutcomeRows.ofColumns(parse, object).ifPresent(rows -> found.addAll(rows.results(place)));
        object.entries().stream()
                .filter(entry -> object.nameOf(entry).equals("Histogram") && entry.value() instanceof Literal.Items)
                .forEach(entry -> visit(entry.value(), place.under("Histogram").from(BitOrder.Library.AZURE)));
        return found.size() > before;
    }

    private boolean isCounted(Literal.Entry entry) {
        return (entry.value() instanceof Literal.Numeric || entry.value() instanceof Literal.Text)
                && isLikeAnOutcome(entry.key());
    }

    /** A molecule's basis, such as sto-3g, is none. */
    private Place withOwnBasis(Fields object, Place place) {
        if (!(object.first("basis") instanceof Literal.Text text)) {
            return place;
        }
        String name = source.text(text.span());
        if (BasisNames.in(name) == null && BasisNames.isMisspelt(name)) {
            throw parse.fault(text.at(), notABasis(name));
        }
        return place.at("", BasisNames.in(name));
    }

    private void visitFields(Fields object, Place place) {
        boolean viewed = false;
        for (Literal.Entry entry : object.entries().stream()
                .sorted(Comparator.comparingLong(each -> turnOf(object, each)))
                .toList()) {
            String name = object.nameOf(entry);
            Circuit named = BasisNames.in(entry.key() instanceof Literal.Text text ? source.text(text.span()) : name);
            boolean view = VIEWS.contains(Place.plain(name));
            int before = found.size();
            if (named != null) {
                visitCircuit(entry.value(), place.at(name, named));
            } else if (name.equals("__value__") || NUMBERED.matcher(name).matches()) {
                visit(entry.value(), place.at(name.equals("__value__") ? "" : name, null));
            } else if (!view || !viewed || List.of(key.split("/", -1)).contains(name)) {
                visit(entry.value(), place.under(name));
                viewed |= view && found.size() > before;
                if (found.size() > before && BasisNames.isMisspelt(name)) {
                    found.subList(before, found.size()).clear();
                    addBroken(place, entry.key(), notABasis(name));
                }
            }
        }
    }

    /** Views come by their rank, and circuits by their numbers, since circuit-10 sorts before circuit-2. */
    private static long turnOf(Fields object, Literal.Entry entry) {
        Matcher numbered = NUMBERED.matcher(object.nameOf(entry));
        return numbered.matches() ? Long.parseLong(numbered.group(1)) : VIEWS.indexOf(object.plainNameOf(entry));
    }

    private void visitCircuit(Literal value, Place place) {
        int before = found.size();
        if (value instanceof Literal.Entries object && object.entries().isEmpty()) {
            addTable(place, SpeltOutcomes.ofEntries(parse, List.of()));
        } else {
            visit(value, place);
        }
        // Beside a run's bases, a lone letter may be a coordinate or a counter.
        if (found.size() == before && !place.path().matches("(.*/)?[ixyz]")) {
            addBroken(place, value, "The basis " + place.circuit() + " has no object of outcomes. " + SHAPE);
        }
    }

    private static String notABasis(String name) {
        return Source.quote(name) + " is not a basis of the letters X, Y and Z, nor an outcome. " + SHAPE;
    }

    private void addTable(Place place, SpeltOutcomes outcomes) {
        boolean bits = outcomes.keys().stream()
                .limit(GLANCE)
                .anyMatch(each -> each instanceof Literal.Text text
                        && source.text(text.span()).matches("[01 ]{2,}|0[xb].+"));
        found.add(new CircuitResult(
                place,
                outcomes,
                bits
                        || place.circuit() != null
                        || place.names().isEmpty()
                        || OF_OUTCOMES.matcher(place.lastName()).matches()));
    }

    private void add(CirqRecords records, Place place) {
        add(records.table(), place.from(BitOrder.Library.CIRQ).naming(records.columns()));
    }

    private void add(OutcomeTable table, Place place) {
        found.add(new CircuitResult(place, table, true));
    }

    private void addBroken(Place place, Literal value, String cause) {
        found.add(new CircuitResult(place, new WrittenOutcomes.Broken(() -> parse.fault(value.at(), cause)), false));
    }
}
