/** Sites and the versions of their models. */
@NullMarked
package dev.forktrail.service.site;

import org.jspecify.annotations.NullMarked;
