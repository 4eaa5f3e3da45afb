package org.pauliscope.figure.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pauliscope.construction.Construction;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.diagram.Walks;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.QubitNames;
import org.pauliscope.figure.export.Panel;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.model.Model;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Examples;

class LargeDiagramsTest {
    private static DiagramPicture picture(Diagram diagram, boolean sideways) {
        Frame frame = Frame.of(diagram, Layout.of(diagram));
        Look look = new Look(Palette.LIGHT, false, true, 1, new QubitNames(diagram.qubits(), QubitOrder.LEFT))
                .turned(sideways);
        return Panel.fitted(frame, frame, 1, Lens.PLAIN, look, 1200, 700);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theStrandsOfALongChainRunStraight(boolean sideways) {
        Diagram diagram = Examples.diagram(Model.HEISENBERG.build(200, false), "ldf");
        DiagramPicture picture = picture(diagram, sideways);
        int across = sideways ? 1 : 0;

        for (int edge : diagram.edges()) {
            double[] from = picture.placeOf(Diagram.source(edge));
            double[] to = picture.placeOf(diagram.target(edge));
            assertThat(to[1 - across]).isGreaterThan(from[1 - across]);
            if (Diagram.source(edge) > 0 && diagram.target(edge) != diagram.terminal()) {
                assertThat(to[across]).isCloseTo(from[across], within(1e-6));
            }
        }
    }

    @Test
    void aCrowdedDiagramOpensOnItsLikeliestPathsAndSaysWhatTheyCarry() {
        Diagram diagram = Examples.diagram(Examples.sample("h2o"), "ldf");
        double share = TopShare.opening(diagram);
        BitSet lit = TopShare.edges(diagram, share);
        List<Walks.Path> bright = Walks.likeliest(diagram, 10_000).stream()
                .filter(path ->
                        Arrays.stream(Walks.spelling(diagram, path.basis())).allMatch(lit::get))
                .toList();
        double carried = bright.stream().mapToDouble(Walks.Path::probability).sum();

        assertThat(carried).isBetween(0.5, 0.99);
        assertThat(lit.cardinality()).isLessThan(diagram.edgeCount() / 2);
        assertThat(TopShare.described(diagram, share))
                .isEqualTo(
                        Numbers.count(bright.size(), "path") + " with " + Numbers.percent(carried) + " of the shots");
        assertThat(TopShare.opening(Examples.diagram(Examples.sample("h2-jw"), "dd")))
                .isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"h2-jw", "identity-rules", "lih"})
    void aClickerMeetsTheSameStopsGoingBack(String sample) {
        Hamiltonian hamiltonian = Examples.sample(sample);
        Storyboard story = new Storyboard(
                Construction.of(hamiltonian, ConstructionOptions.PAPER, Progress.NONE),
                new QubitNames(hamiltonian.qubits(), QubitOrder.LEFT));

        for (int step = 0; step < story.lastStep(); step = story.clickAfter(step)) {
            assertThat(story.clickAfter(step)).isGreaterThan(step);
            assertThat(story.beatBefore(story.clickAfter(step))).isEqualTo(step);
        }
    }
}
