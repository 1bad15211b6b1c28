/** What readers and phones measure, in true simulated time. */
@NullMarked
package dev.forktrail.simulator.radio;

import org.jspecify.annotations.NullMarked;
