/** The command line: one class a command. */
@NullMarked
package dev.forktrail.app.cli;

import org.jspecify.annotations.NullMarked;
