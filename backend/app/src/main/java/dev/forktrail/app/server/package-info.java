/** Starts and stops the server: address, data folder, database, then Quarkus. */
@NullMarked
package dev.forktrail.app.server;

import org.jspecify.annotations.NullMarked;
