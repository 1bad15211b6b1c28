package dev.forktrail.engine.journal;

import dev.forktrail.engine.site.SiteModel;

/** A new version of the site model, in force from this entry on. */
public record Configuration(double timeS, String actor, SiteModel model) implements JournalEntry {}
