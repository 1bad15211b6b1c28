/** The edge agent: a site's readers, a spool and a link to the server, without Quarkus. */
@NullMarked
package dev.forktrail.app.edge;

import org.jspecify.annotations.NullMarked;
