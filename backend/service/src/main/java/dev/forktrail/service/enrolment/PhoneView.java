package dev.forktrail.service.enrolment;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A forklift and its phone: the enrolled one, or else the last to upload with an admin's token.
 *
 * @param enrolled null without an enrolled phone
 * @param droppedBatches how many the phone has dropped from its full queue, by its own count
 */
public record PhoneView(
    String forklift,
    @Nullable String model,
    @Nullable Instant enrolled,
    @Nullable Instant lastUpload,
    long droppedBatches) {}
