/** GS1 identifiers, after the EPC Tag Data Standard. */
@NullMarked
package dev.forktrail.engine.gs1;

import org.jspecify.annotations.NullMarked;
