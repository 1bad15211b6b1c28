package dev.forktrail.ui.safety;

import dev.forktrail.service.incident.Incidents;
import dev.forktrail.service.privacy.Privacy;
import dev.forktrail.service.safety.NearMissCsv;
import dev.forktrail.service.safety.NearMisses;
import dev.forktrail.service.safety.SafetySummaries;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.replay.Replays;
import jakarta.inject.Singleton;

/** What the safety pages read and write. */
@Singleton
record SafetyServices(
    Sites sites,
    SafetySummaries summaries,
    NearMisses nearMisses,
    NearMissCsv csv,
    Incidents incidents,
    Replays replays,
    Privacy privacy) {}
