/** The server's side of edge agents, and the messages that both sides exchange. */
@NullMarked
package dev.forktrail.service.edge;

import org.jspecify.annotations.NullMarked;
