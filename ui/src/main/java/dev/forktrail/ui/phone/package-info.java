/** The Phones page: which phone each forklift has, and how a new one gets the app and a token. */
@NullMarked
package dev.forktrail.ui.phone;

import org.jspecify.annotations.NullMarked;
