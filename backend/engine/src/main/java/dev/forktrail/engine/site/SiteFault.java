package dev.forktrail.engine.site;

/**
 * One thing that is wrong with a site model.
 *
 * @param pointer a JSON pointer to the faulty part
 */
public record SiteFault(String pointer, String detail) {}
