/** CSV tables and workbooks, read as people save them and written so that none of it runs. */
@NullMarked
package dev.forktrail.recording.table;

import org.jspecify.annotations.NullMarked;
