package org.pauliscope.format.internal.counts;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pauliscope.format.internal.literals.Fields;
import org.pauliscope.format.internal.literals.Literal;
import org.pauliscope.format.internal.text.ParseContext;
import org.pauliscope.format.internal.text.Source;
import org.pauliscope.format.internal.text.Span;
import org.pauliscope.task.Note;

/** Outcomes that are listed row by row, each perhaps with its count and its basis. */
final class OutcomeRows {
    static final Pattern OUTCOME =
            Pattern.compile("outcomes?|bit(string)?s?|states?|results?|measurements?|samples?|memory|key");
    static final Pattern COUNT =
            Pattern.compile("counts?|n?shots|freq(uency|uencies)?|(num)?occurrences|hits|prob(ability|abilities)?");
    static final Pattern BASIS = Pattern.compile("(measurement)?bas[ie]s");

    private static final int FEW_SHOTS = 4096;

    private final ParseContext parse;
    private final Map<String, SpeltOutcomes> byBasis = new LinkedHashMap<>();

    OutcomeRows(ParseContext parse) {
        this.parse = parse;
    }

    /** A row without a count is one shot. Its basis is blank if it names none. */
    void add(Span basis, Literal outcome, @Nullable Literal count) {
        SpeltOutcomes rows = byBasis.computeIfAbsent(parse.source.text(basis), name -> {
            if (!name.isEmpty() && BasisNames.in(name) == null) {
                throw parse.fault(basis.start(), Source.quote(name) + " is not a basis of the letters X, Y and Z.");
            }
            return new SpeltOutcomes(parse, new ArrayList<>(), new ArrayList<>());
        });
        rows.keys().add(outcome);
        if (count != null) {
            rows.counts().add(count);
        }
    }

    /** Counts of one basis add up. Where nothing names the basis, a repeated outcome may be another circuit's. */
    private void requireDistinct() {
        SpeltOutcomes rows = byBasis.get("");
        Set<String> seen = new HashSet<>();
        for (Literal key : rows == null || rows.counts().isEmpty() ? List.<Literal>of() : rows.keys()) {
            Spelling spelling = Spelling.of(parse.source, key);
            if (spelling != null && !seen.add(spelling.text())) {
                throw parse.fault(
                        key.at(),
                        "This outcome has a count already. If the rows are of several circuits, give each its basis, in a column of that name.");
            }
        }
    }

    /** A table that has lost its counts looks like shots that never repeat. */
    private boolean mayLackCounts(SpeltOutcomes rows) {
        int shots = rows.keys().size();
        return rows.counts().isEmpty()
                && shots > 1
                && shots <= FEW_SHOTS
                && rows.keys().stream()
                                .map(key -> Literal.textOf(parse.source, key))
                                .distinct()
                                .count()
                        == shots;
    }

    List<CircuitResult> results(Place place) {
        requireDistinct();
        if (byBasis.values().stream().allMatch(this::mayLackCounts)) {
            parse.note(
                    Note.doubt(
                            "Each row was read as one shot, though no outcome comes twice. If the outcomes have counts, add a column named count."));
        }
        return byBasis.entrySet().stream()
                .map(rows ->
                        new CircuitResult(place.at(rows.getKey(), BasisNames.in(rows.getKey())), rows.getValue(), true))
                .toList();
    }

    /** A list of records such as {"outcome": "01", "count": 3}, or Azure's list in which the two alternate. */
    static Optional<OutcomeRows> ofList(ParseContext parse, List<Literal> items) {
        Source source = parse.source;
        OutcomeRows rows = new OutcomeRows(parse);
        boolean alternating = items.size() % 2 == 0 && items.get(0) instanceof Literal.Text;
        for (int i = 0; i < items.size(); i += alternating ? 2 : 1) {
            Fields record = Fields.of(source, items.get(i));
            Literal outcome = alternating ? items.get(i) : named(record, OUTCOME);
            Literal count = alternating ? items.get(i + 1) : named(record, COUNT);
            boolean counted =
                    alternating ? count instanceof Literal.Numeric : !Double.isNaN(Literal.numberOf(source, count));
            if (outcome == null || !counted || (i == 0 && Spelling.of(source, outcome) == null)) {
                return Optional.empty();
            }
            rows.add(basisAt(named(record, BASIS)), outcome, count);
        }
        return Optional.of(rows);
    }

    /** An object with a list of outcomes beside a list of their counts. */
    static Optional<OutcomeRows> ofColumns(ParseContext parse, Fields object) {
        List<Literal> outcomes = column(object, OUTCOME);
        List<Literal> counts = column(object, COUNT);
        List<Literal> bases = column(object, BASIS);
        if (outcomes.isEmpty()
                || counts.size() != outcomes.size()
                || Spelling.of(parse.source, outcomes.get(0)) == null
                || (named(object, OUTCOME) instanceof Literal.Entries && !(outcomes.get(0) instanceof Literal.Text))
                || Double.isNaN(Literal.numberOf(parse.source, counts.get(0)))) {
            return Optional.empty();
        }
        OutcomeRows rows = new OutcomeRows(parse);
        for (int i = 0; i < outcomes.size(); i++) {
            rows.add(basisAt(bases.size() == outcomes.size() ? bases.get(i) : null), outcomes.get(i), counts.get(i));
        }
        return Optional.of(rows);
    }

    /** A data frame's to_json() keeps each column under the numbers of its rows. */
    private static List<Literal> column(Fields object, Pattern name) {
        Literal column = named(object, name);
        Fields rows = Fields.of(object.source(), column);
        boolean numbered = !rows.entries().isEmpty()
                && IntStream.range(0, rows.entries().size())
                        .allMatch(i -> rows.nameOf(rows.entries().get(i)).equals(Integer.toString(i)));
        return numbered ? rows.entries().stream().map(Literal.Entry::value).toList() : Literal.itemsOf(column);
    }

    private static Span basisAt(@Nullable Literal name) {
        return name instanceof Literal.Text text ? text.span() : new Span(0, 0);
    }

    private static @Nullable Literal named(Fields object, Pattern name) {
        return object.entries().stream()
                .filter(entry -> name.matcher(object.plainNameOf(entry)).matches())
                .findFirst()
                .map(Literal.Entry::value)
                .orElse(null);
    }
}
