package dev.forktrail.service.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a list.
 *
 * @param next the cursor of the next part; null on the last
 */
public record Page<T>(List<T> items, @Nullable String next) {}
