/** What every request passes before it is signed in: its true sender, and the browser's rules. */
@NullMarked
package dev.forktrail.service.guard;

import org.jspecify.annotations.NullMarked;
