package org.pauliscope.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.pauliscope.benchmark.SearchTable.Row;

@Tag("slow")
class SearchTableTest {
    @Test
    void searchesAndTheirSchedulesBeatThePublishedFigures() {
        List<Row> rows = SearchTable.measure("");
        assertThat(rows).hasSize(12).allSatisfy(row -> {
            assertThat(row.searchVariance()).isLessThan(1);
            assertThat(row.searchError()).isLessThanOrEqualTo(1.03);
        });
        assertThat(SearchTable.geometricMean(rows, Row::searchVariance)).isLessThanOrEqualTo(0.35);
        assertThat(SearchTable.geometricMean(rows, Row::informedVariance)).isLessThanOrEqualTo(0.085);
        assertThat(SearchTable.geometricMean(rows, Row::searchError)).isLessThanOrEqualTo(0.92);
        assertThat(SearchTable.geometricMean(rows, Row::informedError)).isLessThanOrEqualTo(0.78);
    }
}
