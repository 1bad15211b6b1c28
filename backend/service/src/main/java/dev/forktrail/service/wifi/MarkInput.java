package dev.forktrail.service.wifi;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A mark as it is sent.
 *
 * @param id chosen by the sender; a retry repeats it
 * @param time on the server's clock; when it arrives, if absent
 */
public record MarkInput(String id, SurveyMark.Kind kind, String point, @Nullable Instant time) {}
