package org.pauliscope.bench;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.OwnDiagrams;
import org.pauliscope.method.Traits;
import org.pauliscope.method.search.SearchSize;
import org.pauliscope.pauli.ElectronSector;

/** What variants are called. One that the user has not named is called by what sets it apart. */
@API(status = INTERNAL)
public final class VariantNames {
    private VariantNames() {}

    /** Distinct within the bench. */
    public static String of(Bench bench, Variant variant) {
        String name = plain(bench, variant);
        long earlier = bench.variants().stream()
                .takeWhile(other -> other.id() != variant.id())
                .filter(other -> plain(bench, other).equals(name))
                .count();
        return earlier == 0 ? name : name + " (" + (earlier + 1) + ")";
    }

    private static String plain(Bench bench, Variant variant) {
        if (!variant.name().isEmpty()) {
            return variant.name();
        }
        List<String> parts = new ArrayList<>(List.of(variant.method().title()));
        List<Function<Variant, String>> traits = List.of(
                each -> ofSector(each, sector -> sector.encoding().title()),
                each -> ofSector(each, sector -> sector.orbitals() + " orbitals"),
                each -> ofSector(each, sector -> sector.interleaved() ? "interleaved" : ""),
                each -> isFlipped(each, bench.variants().get(0)) ? "flipped" : "");
        traits.stream()
                .filter(trait -> bench.variants().stream().map(trait).distinct().count() > 1)
                .forEach(trait -> parts.add(trait.apply(variant)));
        parts.addAll(options(variant));
        parts.add(variant.stopped() ? "stopped" : "");
        parts.add(
                !variant.tunedOn().isEmpty()
                        ? "tuned"
                        : variant.edited() && !variant.method().equals(OwnDiagrams.BY_HAND) ? "edited" : "");
        parts.removeIf(String::isEmpty);
        return String.join(", ", parts);
    }

    /** A molecule knows whether it is mirrored. Any other Hamiltonian is, if it differs from the first. */
    public static boolean isFlipped(Variant variant, Variant first) {
        ElectronSector sector = variant.reading().hamiltonian().sector();
        return sector != null
                ? sector.mirrored()
                : !variant.reading().hamiltonian().equals(first.reading().hamiltonian());
    }

    private static String ofSector(Variant variant, Function<ElectronSector, String> trait) {
        ElectronSector sector = variant.reading().hamiltonian().sector();
        return sector == null ? "" : trait.apply(sector);
    }

    private static List<String> options(Variant variant) {
        Settings settings = variant.settings();
        ConstructionOptions construction = settings.construction();
        if (variant.method().traits().dependsOn(Traits.Setting.GUESS)) {
            return List.of(settings.guess() == null ? "" : "own guess");
        }
        if (variant.method().traits().dependsOn(Traits.Setting.CONSTRUCTION)) {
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
        return variant.method().traits().dependsOn(Traits.Setting.SEARCH_SIZE)
                        && !settings.searchSize().equals(SearchSize.FULL)
                ? List.of("size " + settings.searchSize().text())
                : List.of();
    }

    /** Where the variant came from and what it knew, in sentences. */
    public static String story(Variant variant) {
        return variant.method().description()
                + (variant.stopped() ? " It was stopped before it had finished." : "")
                + (!variant.tunedOn().isEmpty()
                        ? " Its weights were tuned knowing the " + variant.tunedOn() + "."
                        : (variant.edited() && !variant.method().equals(OwnDiagrams.BY_HAND)
                                        ? " You have changed it since. It knew "
                                        : " It knows ")
                                + variant.method().knows() + ".");
    }
}
