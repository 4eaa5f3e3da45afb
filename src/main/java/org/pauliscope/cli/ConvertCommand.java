package org.pauliscope.cli;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.pauliscope.format.HamiltonianWriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "convert", description = "Write the Hamiltonian as Pauli strings, with every digit.")
final class ConvertCommand extends Subcommand {

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "OUT",
            description = "The file to write.")
    private Path output;

    @Option(names = "--to", paramLabel = "plain|qiskit|openfermion", description = "Default: plain.")
    private HamiltonianWriter writer = HamiltonianWriter.PLAIN;

    @Override
    void run(Warnings warnings) {
        input.requireApartFrom(output, Stream.empty());

        input.read(warnings, progress).plain().save(output, writer).forEach(warnings::add);
        warnings.print();
    }
}
