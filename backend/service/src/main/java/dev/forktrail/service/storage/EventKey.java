package dev.forktrail.service.storage;

import jakarta.persistence.Embeddable;

/** The key of a row that one event made. */
@Embeddable
public record EventKey(String site, long id) {}
