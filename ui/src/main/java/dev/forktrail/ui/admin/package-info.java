/** The admin page: users, and a site's tokens and webhooks. */
@NullMarked
package dev.forktrail.ui.admin;

import org.jspecify.annotations.NullMarked;
