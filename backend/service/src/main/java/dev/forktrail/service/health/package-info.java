/** Devices' problems and gates' accuracy: saved from the engine's events, for REST and metrics. */
@NullMarked
package dev.forktrail.service.health;

import org.jspecify.annotations.NullMarked;
