package org.pauliscope.split;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CholeskyTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 7, 8, 9, 33, 62})
    void theInverseAndTheSolutionAreThoseOfEjml(int size) {
        DMatrixRMaj matrix = RandomMatrices_DDRM.symmetricPosDef(size, new Random(size));
        double[] factor = IntStream.range(0, size)
                .boxed()
                .flatMapToDouble(i -> IntStream.rangeClosed(0, i).mapToDouble(j -> matrix.get(i, j)))
                .toArray();
        assertThat(Cholesky.factor(factor, size)).isTrue();
        double[] inverse = Cholesky.inverse(factor, size);
        double[] firstColumn = new double[size];
        firstColumn[0] = 1;
        Cholesky.solveLower(factor, firstColumn);
        Cholesky.solveUpper(factor, firstColumn);
        CommonOps_DDRM.invert(matrix);
        for (int i = 0; i < size; i++) {
            assertThat(firstColumn[i]).isCloseTo(matrix.get(i, 0), within(1e-12));
            for (int j = 0; j <= i; j++) {
                assertThat(inverse[Cholesky.start(i) + j]).isCloseTo(matrix.get(i, j), within(1e-12));
            }
        }
    }

    @Test
    void aMatrixThatIsNotPositiveDefiniteIsRefused() {
        assertThat(Cholesky.factor(new double[] {1, 2, 1}, 2)).isFalse();
    }
}
