/** How smoothly the live map draws, and what open dashboards cost the server. */
@NullMarked
package dev.forktrail.benchmarks.dashboard;

import org.jspecify.annotations.NullMarked;
