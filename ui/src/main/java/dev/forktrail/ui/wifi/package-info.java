/** The technicians' Wi-Fi page. */
@NullMarked
package dev.forktrail.ui.wifi;

import org.jspecify.annotations.NullMarked;
