/** Signing in and out, and which role may open which page. */
@NullMarked
package dev.forktrail.ui.access;

import org.jspecify.annotations.NullMarked;
