/** CSV tables, read as people save them and written so that a spreadsheet runs none of it. */
@NullMarked
package dev.forktrail.recording.table;

import org.jspecify.annotations.NullMarked;
