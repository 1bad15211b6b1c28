/** The PostgreSQL that a server runs on: its own embedded one, or one run by someone else. */
@NullMarked
package dev.forktrail.app.database;

import org.jspecify.annotations.NullMarked;
