package dev.forktrail.engine.tracking;

import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.VectorVectorMult_DDRM;

/**
 * A mean and its covariance, with the Kalman algebra and no physics. Models change it one state at
 * a time, because their matrices are nearly all zeros. Nothing here allocates.
 */
final class Gaussian implements Snapshotted {
  final int size;
  final double[] mean;
  private final DMatrixRMaj covariance;

  /** The covariance of the state with the quantity that was last projected. */
  private final DMatrixRMaj gain;

  Gaussian(int size) {
    this.size = size;
    mean = new double[size];
    covariance = new DMatrixRMaj(size, size);
    gain = new DMatrixRMaj(size, 1);
  }

  double covariance(int i, int j) {
    return covariance.data[i * size + j];
  }

  void addCovariance(int i, int j, double amount) {
    covariance.data[i * size + j] += amount;
    covariance.data[j * size + i] = covariance.data[i * size + j];
  }

  /** Makes one state independent of the others. */
  void reset(int i, double value, double variance) {
    scaleError(i, 0);
    mean[i] = value;
    addCovariance(i, i, variance);
  }

  /** The error of state i becomes factor times itself. */
  void scaleError(int i, double factor) {
    double[] cells = covariance.data;
    for (int k = 0; k < size; k++) {
      cells[i * size + k] *= factor;
      cells[k * size + i] *= factor;
    }
  }

  /** The error of state i gains factor times that of state j. */
  void addError(int i, int j, double factor) {
    double[] cells = covariance.data;
    for (int k = 0; k < size; k++) {
      cells[i * size + k] += factor * cells[j * size + k];
    }
    for (int k = 0; k < size; k++) {
      cells[k * size + i] += factor * cells[k * size + j];
    }
  }

  /** The errors of states i and j become (a·i + b·j) and (c·i + d·j). */
  void transformErrors(int i, int j, double a, double b, double c, double d) {
    double[] cells = covariance.data;
    for (int k = 0; k < size; k++) {
      double first = cells[i * size + k];
      cells[i * size + k] = a * first + b * cells[j * size + k];
      cells[j * size + k] = c * first + d * cells[j * size + k];
    }
    for (int k = 0; k < size; k++) {
      double first = cells[k * size + i];
      cells[k * size + i] = a * first + b * cells[k * size + j];
      cells[k * size + j] = c * first + d * cells[k * size + j];
    }
  }

  /** Returns the variance of a weighted sum of states, and readies {@link #update} for it. */
  double project(Projection sum) {
    gain.zero();
    for (int term = 0; term < sum.count; term++) {
      int row = sum.states[term] * size;
      double factor = sum.factors[term];
      for (int k = 0; k < size; k++) {
        gain.data[k] += factor * covariance.data[row + k];
      }
    }
    double variance = 0;
    for (int term = 0; term < sum.count; term++) {
      variance += sum.factors[term] * gain.data[sum.states[term]];
    }
    return Math.max(variance, 1e-12);
  }

  /**
   * Takes evidence about the projected sum, given as the slope and the negated curvature of its log
   * likelihood. For Gaussian noise these are innovation / S and 1 / S.
   */
  void update(double slope, double curvature) {
    for (int k = 0; k < size; k++) {
      mean[k] += slope * gain.data[k];
    }
    addSquareOfGain(-curvature);
  }

  /** Becomes the Gaussian with the moments of a mixture of itself and a share of the other. */
  void blend(Gaussian other, double share) {
    for (int k = 0; k < size; k++) {
      gain.data[k] = other.mean[k] - mean[k];
      mean[k] += share * gain.data[k];
    }
    CommonOps_DDRM.add(1 - share, covariance, share, other.covariance, covariance);
    addSquareOfGain(share * (1 - share));
  }

  /** The root goes into both factors, which keeps the matrix exactly symmetric. */
  private void addSquareOfGain(double factor) {
    CommonOps_DDRM.scale(Math.sqrt(Math.abs(factor)), gain);
    VectorVectorMult_DDRM.rank1Update(Math.signum(factor), covariance, gain, gain);
  }

  /** Copies the states that both have. */
  void copyFrom(Gaussian other) {
    int shared = Math.min(size, other.size);
    System.arraycopy(other.mean, 0, mean, 0, shared);
    CommonOps_DDRM.extract(other.covariance, 0, shared, 0, shared, covariance, 0, 0);
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    Doubles.write(out, mean);
    Doubles.write(out, covariance.data);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    Doubles.read(in, mean);
    Doubles.read(in, covariance.data);
  }
}
