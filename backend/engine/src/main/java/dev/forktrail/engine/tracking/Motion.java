package dev.forktrail.engine.tracking;

/** How a vehicle may move. Each manner is one filter; the measurements weigh them. */
interface Motion {
  int stateSize();

  int manners();

  /** How often the vehicle changes from one manner to any. */
  double changesPerS();

  /** Moves the state on, and returns how likely the motion sensors' word is in this manner. */
  double predict(Gaussian state, int manner, Travel travel, Projection scratch);

  /** Writes the velocity (2) and its derivatives by states 2 and 3 (4, by row). */
  void velocity(Gaussian state, double[] into);
}
