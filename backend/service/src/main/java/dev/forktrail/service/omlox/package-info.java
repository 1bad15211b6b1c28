/** Forklift positions in the shape of an omlox hub. */
@NullMarked
package dev.forktrail.service.omlox;

import org.jspecify.annotations.NullMarked;
