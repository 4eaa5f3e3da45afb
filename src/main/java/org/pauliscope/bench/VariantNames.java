package org.pauliscope.bench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.estimation.Conditions;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.format.Reading;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.OwnDiagrams;
import org.pauliscope.method.Traits;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.pauli.ElectronSector;
import org.pauliscope.state.Amplitudes;

/** What variants are called. One that the user has not named is called by what sets it apart. */
@API(status = INTERNAL)
public final class VariantNames {
    private VariantNames() {}

    /** Distinct within the bench, and the same under any conditions, so that a script can rely on it. */
    public static String of(Bench bench, Variant variant) {
        return distinct(bench, variant, each -> plain(bench, each, each.stopped() ? "stopped" : "", "tuned"));
    }

    /** Beside a value under these conditions, the name also says where the variant was made for others, or is not finished. */
    public static String under(Conditions conditions, Bench bench, Variant variant, Predicate<Variant> running) {
        return distinct(bench, variant, each -> {
            TuningConditions tuned = each.tuned();
            String search = !each.stopped() ? "" : running.test(each) && tuned == null ? "searching" : "stopped";
            String tuning =
                    tuned == null || tuned.finished() ? "tuned" : running.test(each) ? "tuning" : "partly tuned";
            return plain(bench, each, search, tuning) + frozen(bench, each) + otherConditions(conditions, each);
        });
    }

    /** The number of orbitals does not always tell two active spaces apart. */
    private static String frozen(Bench bench, Variant variant) {
        int frozen = variant.reading().integralOptions().frozen();
        return variant.name().isEmpty()
                        && bench.variants().stream()
                                .map(Variant::reading)
                                .anyMatch(other -> other.hamiltonian().qubits()
                                                == variant.reading()
                                                        .hamiltonian()
                                                        .qubits()
                                        && other.integralOptions().frozen() != frozen)
                ? ", " + frozen + " frozen"
                : "";
    }

    private static String otherConditions(Conditions conditions, Variant variant) {
        TuningConditions tuned = variant.tuned();
        Estimator planned = variant.settings().estimator();
        List<String> apart = new ArrayList<>(tuned == null ? List.of() : tuned.apartFrom(conditions));
        if (apart.isEmpty()) {
            if (variant.isPlannedForAnotherThan(conditions.estimator())) {
                apart.add(planned.id());
            }
            if (variant.isPlannedForAnotherThan(conditions.device())) {
                apart.add(variant.settings().device().nameBeside(conditions.device()));
            }
        }
        return apart.isEmpty() ? "" : " (for " + String.join(", ", apart) + ")";
    }

    private static String distinct(Bench bench, Variant variant, Function<Variant, String> naming) {
        Set<String> taken = new HashSet<>();
        for (Variant each : bench.variants()) {
            if (each.id() == variant.id()) {
                break;
            }
            taken.add(free(naming.apply(each), taken));
        }
        return free(naming.apply(variant), taken);
    }

    private static String free(String name, Set<String> taken) {
        String numbered = name;
        for (int number = 2; taken.contains(numbered); number++) {
            numbered = name + " (" + number + ")";
        }
        return numbered;
    }

    private static String plain(Bench bench, Variant variant, String search, String tuning) {
        if (!variant.name().isEmpty()) {
            return variant.name();
        }
        List<String> parts = new ArrayList<>(List.of(variant.method().title()));
        List<Function<Variant, String>> traits = List.of(
                each -> ofSector(each, sector -> sector.encoding().title()),
                VariantNames::electrons,
                each -> ofSector(each, sector -> sector.orbitals() + " orbitals"),
                each -> ofSector(each, sector -> sector.interleaved() ? "interleaved" : ""),
                each -> isFlipped(each.reading(), bench.variants().get(0).reading()) ? "flipped" : "");
        traits.stream()
                .filter(trait -> bench.variants().stream().map(trait).distinct().count() > 1)
                .forEach(trait -> parts.add(trait.apply(variant)));
        parts.addAll(options(variant.settings()));
        parts.add(search);
        parts.add(
                !variant.tunedOn().isEmpty()
                        ? tuning
                        : variant.edited() && !variant.method().equals(OwnDiagrams.BY_HAND) ? "edited" : "");
        parts.removeIf(String::isEmpty);
        return String.join(", ", parts);
    }

    /** A molecule knows whether it is mirrored. Any other Hamiltonian is, if it differs from the first. */
    public static boolean isFlipped(Reading reading, Reading first) {
        ElectronSector sector = reading.hamiltonian().molecule();
        return sector != null ? sector.mirrored() : !reading.hasSameTermsAs(first);
    }

    private static String electrons(Variant variant) {
        ElectronSector sector = variant.reading().hamiltonian().sector();
        return sector == null || !sector.spinless()
                ? ""
                : sector.up() + (sector.up() == 1 ? " electron" : " electrons");
    }

    private static String ofSector(Variant variant, Function<ElectronSector, String> trait) {
        ElectronSector sector = variant.reading().hamiltonian().molecule();
        return sector == null ? "" : trait.apply(sector);
    }

    /** A method's title, with those of its options that are not the usual ones. */
    public static String of(Settings settings) {
        return Stream.concat(Stream.of(settings.method().title()), options(settings).stream())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private static List<String> options(Settings settings) {
        ConstructionOptions construction = settings.construction();
        if (settings.method().traits().dependsOn(Traits.Setting.GUESS)) {
            return List.of(settings.guess() == null ? "" : "own guess");
        }
        if (settings.method().traits().dependsOn(Traits.Setting.CONSTRUCTION)) {
            return List.of(
                    construction.floor() == ConstructionOptions.PAPER.floor()
                            ? ""
                            : "floor "
                                    + BigDecimal.valueOf(construction.floor())
                                            .round(new MathContext(3))
                                            .stripTrailingZeros()
                                            .toPlainString(),
                    construction.mergeByMass() ? "by mass" : "",
                    construction.reduce() ? "" : "unreduced");
        }
        return settings.method().traits().dependsOn(Traits.Setting.SEARCH_SIZE)
                        && !settings.searchSize().equals(SearchSize.FULL)
                ? List.of("size " + settings.searchSize().text())
                : List.of();
    }

    /** What a method does, and which guess it was given. */
    public static String story(Settings settings) {
        Amplitudes guess = settings.method().traits().dependsOn(Traits.Setting.GUESS) ? settings.guess() : null;
        return settings.method().description() + (guess == null ? "" : " Its guess is the " + guess.name() + ".");
    }

    /** Where the variant came from and what it knew, in sentences. */
    public static String story(Variant variant) {
        return story(variant.settings())
                + (variant.stopped() ? " Its search has not run to its end." : "")
                + (!variant.tunedOn().isEmpty()
                        ? " Its weights were tuned knowing the " + variant.tunedOn() + "."
                        : (variant.edited() && !variant.method().equals(OwnDiagrams.BY_HAND)
                                        ? " You have changed it since. It knew "
                                        : " It knows ")
                                + variant.method().knows() + ".");
    }
}
