package dev.forktrail.engine.handling;

import dev.forktrail.engine.event.Action;

/** A forklift's smoothed track went through a gate that reported no crossing for it. */
public record UnreadPass(double timeS, String gate, String forklift, Action action)
    implements Finding {}
