package dev.forktrail.service.site;

/** A site in a list. */
public record SiteSummary(String id, String name) {}
