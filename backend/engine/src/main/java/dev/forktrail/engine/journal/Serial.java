package dev.forktrail.engine.journal;

/** The place of a note among its sender's records, by which a repeat is known. */
public record Serial(String sender, long sequence) {}
