package dev.forktrail.service.wifi;

import dev.forktrail.engine.site.Point;

/** A marked place on the floor. Its id is the name that people see. */
public record SurveyPoint(String id, Point position) {}
