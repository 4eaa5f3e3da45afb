package org.pauliscope.construction;

import java.util.List;
import org.pauliscope.construction.Vertex.Branch;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;

/** The stages that turn a list of distinct strings into a tree of probabilities. */
final class PathStages {
    private PathStages() {}

    /** Gives each string a path, sharing prefixes, with its weight on the last edge. */
    static void addPaths(Draft draft, List<Term> terms) {
        int last = draft.qubits() - 1;
        for (Term term : terms) {
            PauliString string = term.string();
            int fork = VertexTable.ROOT;
            int shared = 0;
            for (Branch next = draft.get(fork).branch(string.letter(0));
                    next != null;
                    next = draft.get(fork).branch(string.letter(++shared))) {
                fork = next.target();
            }
            Branch tail = new Branch(string.letter(last), VertexTable.TERMINAL, term.coefficient(), false);
            for (int level = last; level > shared; level--) {
                tail = new Branch(string.letter(level - 1), draft.add(new Vertex(level, List.of(tail))), 1, false);
            }
            draft.set(fork, draft.get(fork).with(tail));
            draft.record(new Event.PathAdded(term, shared));
        }
    }

    /** From the bottom up, divides each vertex's weights by their sum and hands the sum to the edge above. */
    static void normalise(Draft draft) {
        int[] parentOf = new int[draft.idLimit()];
        for (int id = 0; id < parentOf.length; id++) {
            for (Branch branch : draft.get(id).branches()) {
                parentOf[branch.target()] = id;
            }
        }
        for (int level = draft.qubits() - 1; level >= 0; level--) {
            for (int id : draft.level(level)) {
                double sum = draft.get(id).weightSum();
                Vertex normalised = draft.get(id).normalised();
                draft.reweigh(id, normalised);
                if (level > 0) {
                    draft.reweigh(
                            parentOf[id],
                            draft.get(parentOf[id]).map(b -> b.target() == id ? b.weighing(b.weight() * sum) : b));
                }
                draft.record(() -> new Event.Normalised(id, normalised.level(), sum, normalised.summary()));
            }
        }
    }
}
