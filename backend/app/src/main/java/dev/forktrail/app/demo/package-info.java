/** What the demo adds to the server: a simulated warehouse and a sign-in that it can print. */
@NullMarked
package dev.forktrail.app.demo;

import org.jspecify.annotations.NullMarked;
