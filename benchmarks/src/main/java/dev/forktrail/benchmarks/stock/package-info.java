/** How quickly a server with a large stock answers over HTTP. */
@NullMarked
package dev.forktrail.benchmarks.stock;

import org.jspecify.annotations.NullMarked;
