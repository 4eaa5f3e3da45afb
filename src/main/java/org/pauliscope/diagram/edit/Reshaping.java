package org.pauliscope.diagram.edit;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.diagram.edit.Scaffold.Branch;
import org.pauliscope.diagram.edit.Scaffold.Vertex;
import org.pauliscope.pauli.PauliString;
import org.pauliscope.pauli.Term;
import org.pauliscope.task.InputException;

/**
 * Changes to a finished diagram's shape. A vertex that other paths share is copied and not changed, so each change does
 * only what it says. One that cannot be made throws an InputException that says why.
 */
@API(status = INTERNAL)
public final class Reshaping {
    private static final String LAST_PATH = "That would leave no path. Add another basis first.";

    private Reshaping() {}

    /** The diagram that draws this full basis with the given share, and everything it drew before with the rest. */
    public static Diagram withBasis(Diagram diagram, PauliString basis, double share) {
        return withBases(diagram, List.of(new Term(basis, share)));
    }

    /** Likewise for several, each with its share as its coefficient. */
    public static Diagram withBases(Diagram diagram, List<Term> bases) {
        double carried = 1 - bases.stream().mapToDouble(Term::coefficient).sum();
        Scaffold scaffold = new Scaffold(diagram);
        Vertex root = scaffold.vertex(0);
        for (Term added : bases) {
            if (added.string().length() != diagram.qubits() || added.string().weight() < diagram.qubits()) {
                throw new InputException(
                        "A basis has one of X, Y and Z for each of the " + diagram.qubits() + " qubits.");
            }
            if (!(added.coefficient() > 0 && carried > 0)) {
                throw new InputException("The share must lie between 0 and 1.");
            }
            root = grafted(root, carried, added, scaffold.vertex(diagram.terminal()));
            carried += added.coefficient();
        }
        return scaffold.assemble(root);
    }

    /** A new root for the old one's paths, which together weigh {@code carried}, and one more. */
    private static Vertex grafted(Vertex old, double carried, Term added, Vertex terminal) {
        PauliString basis = added.string();
        Vertex root = old.copy();
        Vertex vertex = root;
        double arriving = carried;
        for (int k = 0; k < basis.length(); k++) {
            double factor = arriving > 0 ? arriving / vertex.total() : 0;
            vertex.edges.replaceAll((code, branch) -> new Branch(branch.target(), factor * branch.weight()));
            Branch own = vertex.edges.get(basis.code(k));
            arriving = own == null ? 0 : own.weight();
            Vertex next = k + 1 == basis.length()
                    ? terminal
                    : own == null ? Vertex.fresh(k + 1) : own.target().copy();
            vertex.edges.put(basis.code(k), new Branch(next, arriving + added.coefficient()));
            vertex = next;
        }
        return root;
    }

    /** The diagram that draws one of its paths with exactly this share, and the others in their old ratio. */
    public static Diagram withShare(Diagram diagram, PauliString basis, double share) {
        return withBasis(withoutPath(diagram, basis), basis, share);
    }

    /** Whether the string spells a path from the root to the terminal. */
    public static boolean hasPath(Diagram diagram, PauliString string) {
        return string.length() == diagram.qubits() && Walks.spelling(diagram, string).length == diagram.qubits();
    }

    /** The diagram that never draws this basis, and draws the others in their old ratio. */
    public static Diagram withoutPath(Diagram diagram, PauliString basis) {
        if (!hasPath(diagram, basis)) {
            throw new InputException("The diagram has no such path.");
        }
        Scaffold scaffold = new Scaffold(diagram);
        int[] path = Walks.spelling(diagram, basis);
        Vertex below = Vertex.fresh(path.length);
        for (int k = path.length - 1; k >= 0; k--) {
            Vertex vertex = scaffold.vertex(Diagram.source(path[k])).copy();
            vertex.edges.remove(basis.code(k));
            if (!below.edges.isEmpty()) {
                vertex.edges.put(basis.code(k), new Branch(below, diagram.weight(path[k]) * below.total()));
            }
            below = vertex;
        }
        if (below.edges.isEmpty()) {
            throw new InputException(LAST_PATH);
        }
        return scaffold.assemble(below);
    }

    /** The edge's siblings share its weight. If it has none, its vertex goes too, with the edges that lead there. */
    public static Diagram withoutEdge(Diagram diagram, int edge) {
        Scaffold scaffold = new Scaffold(diagram);
        scaffold.vertex(Diagram.source(edge)).edges.remove(Diagram.letter(edge).ordinal());
        for (int v = diagram.firstVertex(diagram.level(Diagram.source(edge))) - 1; v >= 0; v--) {
            scaffold.vertex(v)
                    .edges
                    .values()
                    .removeIf(branch -> branch.target().edges.isEmpty());
        }
        if (scaffold.vertex(0).edges.isEmpty()) {
            throw new InputException(LAST_PATH);
        }
        return scaffold.assemble(scaffold.vertex(0));
    }

    public static int[] edgesInto(Diagram diagram, int vertex) {
        return Arrays.stream(diagram.edges())
                .filter(edge -> diagram.target(edge) == vertex)
                .toArray();
    }

    public static boolean isShared(Diagram diagram, int vertex) {
        return vertex != diagram.terminal() && edgesInto(diagram, vertex).length > 1;
    }

    /** Gives each edge into a shared vertex a copy of its own. No probability changes. */
    public static Diagram split(Diagram diagram, int vertex) {
        if (!isShared(diagram, vertex)) {
            throw new InputException("Only a vertex that several edges lead to can be split, and not the terminal.");
        }
        Scaffold scaffold = new Scaffold(diagram);
        for (int edge : edgesInto(diagram, vertex)) {
            scaffold.vertex(Diagram.source(edge))
                    .edges
                    .put(
                            Diagram.letter(edge).ordinal(),
                            new Branch(scaffold.vertex(vertex).copy(), diagram.weight(edge)));
        }
        return scaffold.assemble(scaffold.vertex(0));
    }

    /** The paper's merge of two vertices, weighted by the shots that reach each. Every path stays a path. */
    public static Diagram merged(Diagram diagram, int moved, int onto) {
        if (moved == onto || diagram.level(moved) != diagram.level(onto)) {
            throw new InputException("Only two vertices of one level can be merged.");
        }
        return new VertexMerging(diagram).merge(moved, onto);
    }
}
