package dev.forktrail.service.feed;

import com.fasterxml.jackson.annotation.JsonRawValue;
import java.time.Instant;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * One event of the feed.
 *
 * @param id a whole number that rises within a site, as text because it outgrows a double
 * @param time when it happened; a late event is older than the ones before it
 * @param data JSON, as it was saved
 */
public record FeedEvent(
    String id,
    String type,
    Instant time,
    @JsonRawValue @Schema(type = SchemaType.OBJECT, implementation = Object.class) String data) {}
