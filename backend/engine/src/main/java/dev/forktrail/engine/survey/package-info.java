/** Plans and proves a site's Wi-Fi: expected accuracy, surveys and checks at known points. */
@NullMarked
package dev.forktrail.engine.survey;

import org.jspecify.annotations.NullMarked;
