package dev.forktrail.engine.journal;

/** Each second from an edge agent: all that its readers gave up to this time comes before it. */
public record AgentPulse(double timeS) implements HealthNote {}
