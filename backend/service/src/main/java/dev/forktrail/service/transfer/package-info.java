/** Imports from CSV files and workbooks, and exports to CSV. */
@NullMarked
package dev.forktrail.service.transfer;

import org.jspecify.annotations.NullMarked;
