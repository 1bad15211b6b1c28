package dev.forktrail.service.run;

/** One transaction, which took a site's saved results from one journal position to another. */
public record Commit(long fromPosition, long toPosition, SiteUpdate update) {}
