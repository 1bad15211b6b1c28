/** The phones' upload format, with Android's raw values, and its mapping onto our clock. */
@NullMarked
package dev.forktrail.phone;

import org.jspecify.annotations.NullMarked;
