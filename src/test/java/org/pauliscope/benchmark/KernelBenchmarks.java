package org.pauliscope.benchmark;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.pauliscope.construction.Construction;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.diagram.Diagram;
import org.pauliscope.estimation.Estimator;
import org.pauliscope.estimation.Evaluation;
import org.pauliscope.estimation.Variance;
import org.pauliscope.estimation.VertexModel;
import org.pauliscope.figure.diagram.Layout;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.Progress;
import org.pauliscope.testing.Examples;

/** The hot loops, under JMH. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 8, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class KernelBenchmarks {
    @Param({"h2o-14-jw.txt", "nh3-16-jw.txt"})
    public String file;

    private Hamiltonian hamiltonian;
    private Diagram diagram;
    private Variance variance;
    private VertexModel root;

    @Setup
    public void prepare() {
        hamiltonian = Examples.benchmark(file);
        diagram = Examples.diagram(hamiltonian, "dd");
        variance = Examples.variance(hamiltonian, StateChoice.GROUND, Estimator.WEIGHTED);
        root = new VertexModel(variance, diagram, 0, Progress.NONE);
    }

    @Benchmark
    public Construction construction() {
        return Construction.of(hamiltonian, ConstructionOptions.PAPER, Progress.NONE);
    }

    @Benchmark
    public Evaluation varianceAfterAWeightChange() {
        return root.evaluate(diagram.withWeight(3, 0.6));
    }

    @Benchmark
    public Evaluation varianceFromScratch() {
        return variance.of(diagram, Progress.NONE);
    }

    @Benchmark
    public double[] gradient() {
        return variance.gradient(diagram, Progress.NONE);
    }

    @Benchmark
    public Layout layout() {
        return Layout.of(diagram);
    }
}
