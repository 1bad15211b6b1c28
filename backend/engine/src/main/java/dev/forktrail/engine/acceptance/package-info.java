/** Proves a gate from a few drives under it. docs/commissioning.md explains the method. */
@NullMarked
package dev.forktrail.engine.acceptance;

import org.jspecify.annotations.NullMarked;
