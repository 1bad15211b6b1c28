/** The frame around every page: navigation, the choice of site and empty states. */
@NullMarked
package dev.forktrail.ui.shell;

import org.jspecify.annotations.NullMarked;
