package org.pauliscope.figure.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pauliscope.figure.Palette;
import org.pauliscope.figure.Shape;

class BarChartTest {
    private static List<String> texts(double... values) {
        BarChart chart = new BarChart(
                "variance",
                "",
                Arrays.stream(values)
                        .mapToObj(value -> new BarChart.Bar("bar", "", value, ""))
                        .toList());
        return chart.draw(400, 300, Palette.LIGHT).shapes().stream()
                .filter(Shape.Text.class::isInstance)
                .map(shape -> ((Shape.Text) shape).text())
                .toList();
    }

    @Test
    void oneHugeBarKeepsItsFigureAndLeavesTheAxisToTheOthers() {
        assertThat(texts(331, 158, 3.74e41, 113)).contains("variance", "200", "3.74e41");
        assertThat(texts(331, 158, 66_000, 113)).contains("variance (log scale)", "10,000");
    }
}
