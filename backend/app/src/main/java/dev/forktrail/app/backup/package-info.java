/** A whole database as one zip file. The embedded PostgreSQL has no pg_dump, so this uses COPY. */
@NullMarked
package dev.forktrail.app.backup;

import org.jspecify.annotations.NullMarked;
