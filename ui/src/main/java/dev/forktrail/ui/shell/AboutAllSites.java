package dev.forktrail.ui.shell;

/** Marks a view that is about no one site, so that the top bar names none. */
public interface AboutAllSites {}
