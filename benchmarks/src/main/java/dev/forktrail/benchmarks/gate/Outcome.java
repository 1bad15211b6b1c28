package dev.forktrail.benchmarks.gate;

/** How a pass was judged. */
enum Outcome {
  RIGHT,
  REVERSED,
  /** The direction is right, but the pallets are not exactly those carried. */
  PALLETS,
  UNCERTAIN,
  MISSED,
  /** A firm verdict where nothing crossed, or a second one for the same forklift. */
  INVENTED
}
