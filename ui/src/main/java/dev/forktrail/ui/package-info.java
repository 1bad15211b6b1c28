/** The dashboard: what all its pages share. */
@NullMarked
package dev.forktrail.ui;

import org.jspecify.annotations.NullMarked;
