package org.pauliscope.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pauliscope.figure.chart.BarChart;

class NumbersTest {
    @Test
    void aWeightThatIsNearlyOneDoesNotReadAsOne() {
        assertThat(Stream.of(0.9994, 0.9997, 0.999994, 1 - 1e-12).map(Numbers::weight))
                .containsExactly("0.999", "0.9997", "0.999994", "1");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.04523|0.0452|0.0452",
                "999.7|1,000|1,000",
                "-0.5|−0.500|−0.5",
                "1218280|1.22e6|1.22e6",
                "2e-7|2.00e−7|2e−7",
                "0|0|0",
                "100|100|100"
            })
    void writesThreeDigits(double value, String brief, String trimmed) {
        assertThat(Numbers.brief(value)).isEqualTo(brief);
        assertThat(Numbers.trimmed(value)).isEqualTo(trimmed);
    }

    @Test
    void textInAChartsCsvStaysText() {
        BarChart chart = new BarChart("v", "n", List.of(new BarChart.Bar("=1+1", "a,\"b\"", -2.5, "")));
        assertThat(chart.csv()).isEqualTo("method,n,v\n'=1+1,\"a,\"\"b\"\"\",-2.5\n");
    }
}
