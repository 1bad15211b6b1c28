package dev.forktrail.engine.tracking;

/**
 * How a range fitted an account.
 *
 * @param squaredError in variances of a direct path
 * @param directShare the chance that the path was direct
 * @param blockingSurprise how much likelier a blocked path was than expected
 * @param detourSurprise how much longer its detour was than expected
 */
record RangeFit(
    double squaredError, double directShare, double blockingSurprise, double detourSurprise) {}
