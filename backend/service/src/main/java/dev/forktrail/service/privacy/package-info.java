/** Tracks are personal data: how long they are kept, and who may tell forklifts apart. */
@NullMarked
package dev.forktrail.service.privacy;

import org.jspecify.annotations.NullMarked;
