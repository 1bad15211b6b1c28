package dev.forktrail.service.plan;

/**
 * What a picture turned out to be.
 *
 * @param image its id, for the site model's floor plan
 */
public record PlanImageView(String image, String mediaType, int widthPx, int heightPx) {}
