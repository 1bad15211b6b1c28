package dev.forktrail.ui.live;

import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.service.crossing.CrossingView;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One push to a live page.
 *
 * @param planJson present when the page must start afresh
 * @param crossings the latest ones, newest first; absent when they have not changed
 */
record Frame(
    SiteModel site,
    @Nullable String planJson,
    String changesJson,
    @Nullable List<CrossingView> crossings) {}
