/** A site's Wi-Fi for technicians: coverage, learned biases, surveys and accuracy checks. */
@NullMarked
package dev.forktrail.service.wifi;

import org.jspecify.annotations.NullMarked;
