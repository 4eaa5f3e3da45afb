package org.pauliscope.sweep;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.pauliscope.construction.ConstructionOptions;
import org.pauliscope.device.Device;
import org.pauliscope.device.Misreading;
import org.pauliscope.estimation.Variance;
import org.pauliscope.figure.Numbers;
import org.pauliscope.figure.chart.LineChart;
import org.pauliscope.figure.chart.Series;
import org.pauliscope.format.QubitOrder;
import org.pauliscope.format.ReadOptions;
import org.pauliscope.format.Reading;
import org.pauliscope.format.Sample;
import org.pauliscope.format.Samples;
import org.pauliscope.format.internal.InputReader;
import org.pauliscope.format.workspace.Settings;
import org.pauliscope.method.Method;
import org.pauliscope.method.Problem;
import org.pauliscope.model.Model;
import org.pauliscope.pauli.Encoding;
import org.pauliscope.pauli.Hamiltonian;
import org.pauliscope.scoring.MethodVariance;
import org.pauliscope.state.StateChoice;
import org.pauliscope.task.InputException;
import org.pauliscope.task.Progress;

/**
 * Methods' variances along a row of Hamiltonians or settings.
 *
 * @param axis what changes from one stop to the next
 */
@API(status = INTERNAL)
public record Sweep(String axis, List<Stop> stops, List<Method> methods) {
    public static final int MOST_METHODS = 8;
    private static final int MOST_STOPS = 25;

    /** The series colours that do not stand for X, Y or Z. */
    private static final int[] HUES = {0, 1, 5, 6};

    private static final Pattern LAST_NUMBER = Pattern.compile("(\\d+(?:\\.\\d+)?)\\D*$");

    /** One place along the axis. Its Hamiltonian is read only when it is needed. */
    public record Stop(double x, String title, Function<Progress, Reading> reading, Settings settings) {}

    /** One stop's variances, by method, with NaN where a method is too large; and the state that they are on. */
    public record Result(double[] variances, StateChoice state) {}

    /** {@code couplings} are in the model's order. */
    public record Chain(Model model, int size, boolean periodic, List<Double> couplings) {
        /** An open chain with the model's usual couplings. */
        public static Chain usual(Model model, int size) {
            return new Chain(
                    model,
                    size,
                    false,
                    model.couplings().stream().map(Model.Coupling::defaultValue).toList());
        }

        public String title() {
            return model.title() + ", " + size + " " + model.sizeLabel().toLowerCase(Locale.ROOT);
        }

        public Reading reading() {
            return new Reading(
                    model.build(
                            size,
                            periodic,
                            couplings.stream().mapToDouble(value -> value).toArray()),
                    model.title(),
                    QubitOrder.LEFT,
                    List.of(),
                    null);
        }

        private Stop stop(double x, String detail, Settings settings) {
            return new Stop(x, title() + detail, progress -> reading(), settings);
        }
    }

    public static Sweep ofSize(Chain chain, int from, int to, Settings settings, List<Method> methods) {
        if (from < chain.model().minSize() || to > chain.model().maxSize()) {
            throw new InputException(chain.model().sizeLabel() + " must be from "
                    + chain.model().minSize() + " to " + chain.model().maxSize() + ".");
        }
        return new Sweep(
                chain.model().sizeLabel() + " (" + chain.model().title() + ")",
                spaced(from, to, Math.min(MOST_STOPS, to - from + 1))
                        .mapToInt(size -> (int) Math.round(size))
                        .mapToObj(size -> new Chain(chain.model(), size, chain.periodic(), chain.couplings())
                                .stop(size, "", settings))
                        .toList(),
                methods);
    }

    public static Sweep ofCoupling(
            Chain chain, int index, double from, double to, Settings settings, List<Method> methods) {
        String name = chain.model().couplings().get(index).name();
        return new Sweep(
                name + " (" + chain.title() + ")",
                spaced(from, to, 11)
                        .mapToObj(value -> {
                            List<Double> couplings = new ArrayList<>(chain.couplings());
                            couplings.set(index, value);
                            return new Chain(chain.model(), chain.size(), chain.periodic(), couplings)
                                    .stop(value, ", " + name + " = " + Numbers.trimmed(value), settings);
                        })
                        .toList(),
                methods);
    }

    public static Sweep ofFloor(
            String title, Reading reading, double from, double to, Settings settings, List<Method> methods) {
        if (from < 0 || to > 1) {
            throw new InputException("The floor lies between 0 and 1.");
        }
        ConstructionOptions options = settings.construction();
        return new Sweep(
                "Weight floor",
                spaced(from, to, 11)
                        .mapToObj(floor -> new Stop(
                                floor,
                                title,
                                progress -> reading,
                                settings.with(new ConstructionOptions(floor, options.mergeByMass(), options.reduce()))))
                        .toList(),
                methods);
    }

    /** The ends are in percent. Every qubit gets the same rate, and the mixing stays. */
    public static Sweep ofReadout(
            String title, Reading reading, double from, double to, Settings settings, List<Method> methods) {
        if (from < 0 || to >= 50) {
            throw new InputException("The readout error lies from 0 up to, but not including, 50 %.");
        }
        return new Sweep(
                "Readout error (%)",
                spaced(from, to, 11)
                        .mapToObj(percent -> {
                            Device device = Device.of(
                                    Misreading.rateOfPercent(percent),
                                    settings.device().mixing());
                            return new Stop(
                                    percent,
                                    title + " at " + device.rates(),
                                    progress -> reading,
                                    settings.with(device));
                        })
                        .toList(),
                methods);
    }

    /** Along the last number in each file's name if those all differ, and otherwise in the order of the names. */
    public static Sweep ofFiles(List<Path> files, Encoding encoding, Settings settings, List<Method> methods) {
        List<String> names =
                files.stream().map(file -> String.valueOf(file.getFileName())).toList();
        double[] numbers = names.stream()
                .map(name -> LAST_NUMBER.matcher(name.replaceFirst("\\.\\p{Alpha}\\w*$", "")))
                .mapToDouble(number -> number.find() ? Double.parseDouble(number.group(1)) : Double.NaN)
                .toArray();
        boolean numbered =
                Arrays.stream(numbers).filter(Double::isFinite).distinct().count() == numbers.length;
        List<String> sorted = names.stream().sorted().toList();
        return new Sweep(
                numbered ? "The number in the file's name" : "File, in order of name",
                IntStream.range(0, files.size())
                        .mapToObj(i -> new Stop(
                                numbered ? numbers[i] : sorted.indexOf(names.get(i)) + 1,
                                names.get(i),
                                progress -> InputReader.read(
                                                files.get(i), new ReadOptions(encoding, null, false), progress)
                                        .reading(),
                                settings))
                        .sorted(Comparator.comparingDouble(Stop::x))
                        .toList(),
                methods);
    }

    public static Sweep ofStretchedHydrogen(Encoding encoding, Settings settings, List<Method> methods) {
        return new Sweep(
                "Bond length of H₂ (Å)",
                Stream.of("0.50", "0.75", "1.00", "1.25", "1.50", "2.00", "2.50", "3.00")
                        .map(length -> new Stop(
                                Double.parseDouble(length),
                                "H₂ at " + length + " Å",
                                progress -> new Sample(
                                                "h2-stretched/h2-" + length,
                                                "",
                                                Samples.byId("h2").group(),
                                                "")
                                        .read(new ReadOptions(encoding, null, false)),
                                settings))
                        .toList(),
                methods);
    }

    private static DoubleStream spaced(double from, double to, int count) {
        if (!(from < to)) {
            throw new InputException("A sweep must end above where it starts.");
        }
        return IntStream.range(0, count)
                .mapToDouble(i -> BigDecimal.valueOf(from + (to - from) * i / (count - 1))
                        .round(MathContext.DECIMAL32)
                        .doubleValue());
    }

    /** Tells the listener of each stop's result in turn. */
    public void run(Consumer<Result> listener, Progress progress) {
        Variance variance = null;
        Problem problem = null;
        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            double done = i / (double) stops.size();
            Progress step = (activity, fraction) -> progress.report("Sweeping", done);
            Settings settings = stop.settings();
            Hamiltonian hamiltonian = read(stop, step);
            if (variance == null || !variance.table().hamiltonian().equals(hamiltonian)) {
                variance = settings.conditions().on(hamiltonian, step);
            }
            if (problem == null
                    || !problem.hamiltonian().equals(hamiltonian)
                    || !problem.options().equals(settings.construction())) {
                problem = settings.problem(hamiltonian).withoutSteps();
            }
            Variance scoring = variance.on(settings.device());
            Problem posed = problem.on(settings.device());
            listener.accept(new Result(
                    methods.stream()
                            .mapToDouble(method -> MethodVariance.of(posed, method, scoring, step))
                            .toArray(),
                    variance.conditions().state()));
        }
    }

    private static Hamiltonian read(Stop stop, Progress progress) {
        try {
            return stop.reading().apply(progress).hamiltonian();
        } catch (InputException e) {
            throw new InputException(e.note().after("The sweep ends at " + stop.title() + ". "));
        }
    }

    /** Which state and device the results are on, and from where on another had to stand in. */
    public String states(List<Result> results) {
        Device first = stops.get(0).settings().device();
        Device device = stops.stream().allMatch(stop -> stop.settings().device().equals(first))
                ? first
                : Device.of(0, first.mixing());
        return IntStream.range(0, results.size())
                .filter(i -> i == 0
                        || !results.get(i).state().equals(results.get(i - 1).state()))
                .mapToObj(i ->
                        (i == 0 ? "" : "from " + Numbers.trimmed(stops.get(i).x()) + " ") + "on the "
                                + results.get(i).state().description())
                .collect(Collectors.joining(", and ", "", device.isPerfect() ? "" : ", " + device.description()));
    }

    /** The results so far, with a series for each method. */
    public LineChart chart(List<Result> results) {
        double[] x = stops.stream().limit(results.size()).mapToDouble(Stop::x).toArray();
        double first = stops.get(0).x();
        return new LineChart(
                new LineChart.Scale(
                        axis, first, Math.max(stops.get(stops.size() - 1).x(), first + 1e-9), false),
                LineChart.Scale.fitted("Variance per shot, "
                        + stops.get(0).settings().estimator().id() + ", " + states(results)),
                Stream.concat(
                                IntStream.range(0, methods.size())
                                        .mapToObj(m -> Series.of(
                                                methods.get(m).title(),
                                                m / HUES.length % 2 == 0
                                                        ? Series.Style.DOTTED_LINE
                                                        : Series.Style.DASHED,
                                                HUES[m % HUES.length],
                                                x,
                                                results.stream()
                                                        .mapToDouble(result -> result.variances()[m])
                                                        .toArray())),
                                Crossing.marks(Crossing.along(this, results)).stream())
                        .toList());
    }
}
