package dev.forktrail.engine.tracking;

import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;

/**
 * A mean and its covariance, with the Kalman algebra and no physics. Models change it one state at
 * a time, because their matrices are nearly all zeros. Nothing here allocates.
 */
final class Gaussian implements Snapshotted {
  final int size;
  final double[] mean;

  /** The covariance's lower triangle, row by row: half the work, and symmetric by construction. */
  private final double[] cells;

  /** The covariance of the state with the quantity that was last projected. */
  private final double[] gain;

  Gaussian(int size) {
    this.size = size;
    mean = new double[size];
    cells = new double[rowStart(size)];
    gain = new double[size];
  }

  private static int rowStart(int i) {
    return (i * (i + 1)) >> 1;
  }

  private static int cell(int i, int j) {
    return rowStart(Math.max(i, j)) + Math.min(i, j);
  }

  double covariance(int i, int j) {
    return cells[cell(i, j)];
  }

  void addCovariance(int i, int j, double amount) {
    cells[cell(i, j)] += amount;
  }

  /** Makes one state independent of the others. */
  void reset(int i, double value, double variance) {
    scaleError(i, 0);
    mean[i] = value;
    addCovariance(i, i, variance);
  }

  /** The error of state i becomes factor times itself. */
  void scaleError(int i, double factor) {
    for (int k = 0; k < size; k++) {
      cells[cell(i, k)] *= factor;
    }
    cells[cell(i, i)] *= factor;
  }

  /** The error of state i gains factor times that of state j. */
  void addError(int i, int j, double factor) {
    double withFormer = covariance(i, i) + factor * covariance(i, j);
    for (int k = 0; k < size; k++) {
      cells[cell(i, k)] += factor * cells[cell(j, k)];
    }
    cells[cell(i, i)] = withFormer + factor * covariance(i, j);
  }

  /** The errors of states i and j become (a·i + b·j) and (c·i + d·j). */
  void transformErrors(int i, int j, double a, double b, double c, double d) {
    double ii = covariance(i, i);
    double ij = covariance(i, j);
    double jj = covariance(j, j);
    for (int k = 0; k < size; k++) {
      double first = cells[cell(i, k)];
      double second = cells[cell(j, k)];
      cells[cell(i, k)] = a * first + b * second;
      cells[cell(j, k)] = c * first + d * second;
    }
    cells[cell(i, i)] = a * (a * ii + b * ij) + b * (a * ij + b * jj);
    cells[cell(i, j)] = c * (a * ii + b * ij) + d * (a * ij + b * jj);
    cells[cell(j, j)] = c * (c * ii + d * ij) + d * (c * ij + d * jj);
  }

  /** Returns the variance of a weighted sum of states, and readies {@link #update} for it. */
  double project(Projection sum) {
    Arrays.fill(gain, 0);
    for (int term = 0; term < sum.count; term++) {
      int state = sum.states[term];
      double factor = sum.factors[term];
      int at = rowStart(state);
      for (int k = 0; k < size; k++) {
        gain[k] += factor * cells[at];
        // Along the row as far as the diagonal, then down the column.
        at += k < state ? 1 : k + 1;
      }
    }
    double variance = 0;
    for (int term = 0; term < sum.count; term++) {
      variance += sum.factors[term] * gain[sum.states[term]];
    }
    return Math.max(variance, 1e-12);
  }

  /**
   * Takes evidence about the projected sum, given as the slope and the negated curvature of its log
   * likelihood. For Gaussian noise these are innovation / S and 1 / S.
   */
  void update(double slope, double curvature) {
    for (int k = 0; k < size; k++) {
      mean[k] += slope * gain[k];
    }
    addSquareOfGain(-curvature);
  }

  /** Becomes the Gaussian with the moments of a mixture of itself and a share of the other. */
  void blend(Gaussian other, double share) {
    for (int k = 0; k < size; k++) {
      gain[k] = other.mean[k] - mean[k];
      mean[k] += share * gain[k];
    }
    for (int at = 0; at < cells.length; at++) {
      cells[at] = (1 - share) * cells[at] + share * other.cells[at];
    }
    addSquareOfGain(share * (1 - share));
  }

  /** Two rows at a time, since the rows are short and each loop has a price. */
  private void addSquareOfGain(double factor) {
    for (int i = size % 2; i < size; i += 2) {
      double upper = factor * gain[i];
      double lower = factor * gain[i + 1];
      int upperRow = rowStart(i);
      int lowerRow = upperRow + i + 1;
      for (int k = 0; k <= i; k++) {
        cells[upperRow + k] += upper * gain[k];
        cells[lowerRow + k] += lower * gain[k];
      }
      cells[lowerRow + i + 1] += lower * gain[i + 1];
    }
    if (size % 2 == 1) {
      cells[0] += factor * gain[0] * gain[0];
    }
  }

  /** Copies the states that both have. */
  void copyFrom(Gaussian other) {
    int shared = Math.min(size, other.size);
    System.arraycopy(other.mean, 0, mean, 0, shared);
    System.arraycopy(other.cells, 0, cells, 0, rowStart(shared));
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    Doubles.write(out, mean);
    Doubles.write(out, cells);
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    Doubles.read(in, mean);
    Doubles.read(in, cells);
  }
}
