/** The simulated building: racks, walls, zones, doorways, lanes and slots. */
@NullMarked
package dev.forktrail.simulator.layout;

import org.jspecify.annotations.NullMarked;
