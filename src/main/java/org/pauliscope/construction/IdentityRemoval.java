package org.pauliscope.construction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.pauliscope.construction.Vertex.Branch;
import org.pauliscope.pauli.Pauli;

/** The paper's three rules for identity edges, and the clean-up of virtual edges after them. */
final class IdentityRemoval {
    private record Blend(int from, int into, float share) {}

    private final Draft draft;
    private final boolean byMass;
    private final Map<Blend, Integer> blends = new HashMap<>();

    IdentityRemoval(Draft draft, boolean byMass) {
        this.draft = draft;
        this.byMass = byMass;
    }

    void run() {
        forEachIdentity(this::joinParallel);
        forEachIdentity(this::splitLonely);
        forEachIdentity(this::mergeIntoSibling);
        for (int level = 0; level < draft.qubits(); level++) {
            draft.level(level).forEach(this::dropVirtuals);
        }
    }

    /** From the bottom up, so that merging never meets an identity edge. */
    private void forEachIdentity(BiConsumer<Integer, Branch> rule) {
        for (int level = draft.qubits() - 1; level >= 0; level--) {
            for (int id : draft.level(level)) {
                Branch identity = draft.get(id).branch(Pauli.I);
                if (identity != null) {
                    rule.accept(id, identity);
                }
            }
        }
    }

    private void joinParallel(int id, Branch identity) {
        lightestSibling(id, branch -> branch.target() == identity.target()).ifPresent(sibling -> {
            replaceIdentity(id, identity, sibling);
            draft.record(new Event.IdentityJoined(id, identity.weight(), sibling.summary()));
        });
    }

    private void splitLonely(int id, Branch identity) {
        Vertex vertex = draft.get(id);
        if (vertex.branches().size() == 1) {
            List<Branch> thirds = new ArrayList<>();
            for (int code = 1; code <= 3; code++) {
                thirds.add(new Branch(Pauli.ofCode(code), identity.target(), 1.0 / 3, true));
            }
            draft.set(id, new Vertex(vertex.level(), thirds));
            draft.record(new Event.IdentitySplit(id, vertex.level()));
        }
    }

    private void mergeIntoSibling(int id, Branch identity) {
        Branch sibling = lightestSibling(id, branch -> true).orElseThrow();
        blends.clear();
        int result = blend(identity.target(), sibling.target(), shareOf(identity.weight(), sibling.weight()));
        replaceIdentity(id, identity, sibling.leadingTo(result));
        draft.record(new Event.IdentityMerged(id, identity.weight(), sibling.summary(), blends.size()));
    }

    private Optional<Branch> lightestSibling(int id, Predicate<Branch> eligible) {
        return draft.get(id).branches().stream()
                .filter(branch -> branch.letter() != Pauli.I && eligible.test(branch))
                .min(Comparator.comparingDouble(Branch::weight));
    }

    private void replaceIdentity(int id, Branch identity, Branch heir) {
        Branch enriched = heir.weighing(Math.min(1, heir.weight() + identity.weight()));
        draft.set(id, draft.get(id).without(Pauli.I).with(enriched));
    }

    /** Kept off 0 and 1, so that rounding cannot leave a term uncovered. */
    private double shareOf(double fromMass, double intoMass) {
        return byMass ? Math.max(1e-12, Math.min(1 - 1e-12, fromMass / (fromMass + intoMass))) : 0.5;
    }

    /** A new vertex with the paths of both. The originals may be shared by unrelated paths, so neither is changed. */
    private int blend(int from, int into, double share) {
        if (from == into) {
            return into;
        }
        Blend key = new Blend(from, into, (float) share);
        Integer known = blends.get(key);
        if (known != null) {
            return known;
        }
        Vertex merged = draft.get(into).map(branch -> branch.weighing((1 - share) * branch.weight()));
        for (Branch added : draft.get(from).branches()) {
            double weight = share * added.weight();
            Branch present = merged.branch(added.letter());
            merged = merged.with(
                    present == null
                            ? added.weighing(weight)
                            : new Branch(
                                    added.letter(),
                                    blend(added.target(), present.target(), shareOf(weight, present.weight())),
                                    weight + present.weight(),
                                    added.virtual() && present.virtual()));
        }
        int id = draft.add(merged.normalised());
        blends.put(key, id);
        return id;
    }

    private void dropVirtuals(int id) {
        Vertex vertex = draft.get(id);
        List<Branch> all = vertex.branches();
        List<Branch> real = all.stream().filter(branch -> !branch.virtual()).toList();
        if (real.size() < all.size()) {
            // Any letter would do. Z needs no rotation, and covers the most terms of a molecule by the way.
            List<Branch> kept = real.isEmpty()
                    ? List.of(new Branch(Pauli.Z, all.get(all.size() - 1).target(), 1, false))
                    : real;
            draft.set(id, new Vertex(vertex.level(), kept).normalised());
            draft.record(new Event.VirtualsDropped(
                    id, all.size() - kept.size(), real.isEmpty(), draft.get(id).summary()));
        }
    }
}
