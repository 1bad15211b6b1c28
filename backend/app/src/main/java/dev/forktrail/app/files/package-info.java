/** Small file chores that must survive a crash. */
@NullMarked
package dev.forktrail.app.files;

import org.jspecify.annotations.NullMarked;
