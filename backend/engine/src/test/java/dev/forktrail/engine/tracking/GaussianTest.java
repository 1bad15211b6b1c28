package dev.forktrail.engine.tracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The sparse steps against the textbook's dense matrix products. */
class GaussianTest {
  private static DMatrixRMaj covarianceOf(Gaussian state) {
    var matrix = new DMatrixRMaj(3, 3);
    IntStream.range(0, 9).forEach(i -> matrix.data[i] = state.covariance(i / 3, i % 3));
    return matrix;
  }

  @Property(seed = "1", tries = 50)
  void predictsAndUpdatesAsTheKalmanFilter(@ForAll long seed) {
    double[] f = new Random(seed).doubles(5, -2, 2).toArray();
    var state = new Gaussian(3);
    IntStream.range(0, 3).forEach(i -> state.reset(i, 0, i + 1));
    var move = new DMatrixRMaj(new double[][] {{f[0], f[1], 0}, {f[2], f[3], 0}, {f[4], 0, 1}});
    DMatrixRMaj expected =
        CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(move, covarianceOf(state), null), move, null);

    state.addError(2, 0, f[4]);
    state.transformErrors(0, 1, f[0], f[1], f[2], f[3]);
    assertThat(covarianceOf(state).data).containsExactly(expected.data, within(1e-9));

    var row = new DMatrixRMaj(new double[][] {{1, 0, 2}});
    DMatrixRMaj cross = CommonOps_DDRM.multTransB(expected, row, null);
    double innovationVariance = CommonOps_DDRM.mult(row, cross, null).get(0) + 0.5;
    CommonOps_DDRM.multAddTransB(-1 / innovationVariance, cross, cross, expected);

    var errors = new ErrorMixture().clear(0).addDirect(1, 0, 0.5);
    errors.fit(0.7, state.project(new Projection().add(0, 1).add(2, 2)));
    state.update(errors.slope, errors.curvature);
    assertThat(covarianceOf(state).data).containsExactly(expected.data, within(1e-9));
    assertThat(state.mean[1]).isCloseTo(cross.get(1) * 0.7 / innovationVariance, within(1e-9));
  }
}
