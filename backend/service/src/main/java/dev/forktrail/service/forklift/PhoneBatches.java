package dev.forktrail.service.forklift;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.phone.PhoneAdapter;
import dev.forktrail.phone.PhoneUpload;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.enrolment.PhoneReports;
import dev.forktrail.service.incident.DriverNews;
import dev.forktrail.service.incident.Drivers;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;

/** Stores the uploads of phones whose tokens have been checked, and makes their receipts. */
@Singleton
class PhoneBatches {
  private final Uploads uploads;
  private final Drivers drivers;
  private final Sites sites;
  private final PhoneReports reports;
  private final PhoneAdapters adapters;

  PhoneBatches(
      Uploads uploads, Drivers drivers, Sites sites, PhoneReports reports, PhoneAdapters adapters) {
    this.adapters = adapters;
    this.uploads = uploads;
    this.drivers = drivers;
    this.sites = sites;
    this.reports = reports;
  }

  /** Completes after the commit, however long that takes. */
  CompletableFuture<Long> append(String site, String forklift, PhoneUpload upload) {
    return uploads.append(site, forklift, () -> batch(site, forklift, Given.body(upload)));
  }

  /** For an upload that is stored. */
  PhoneResource.Receipt acknowledge(
      String site, String forklift, String tokenId, PhoneUpload upload) {
    reports.heard(tokenId, upload);
    DriverNews news = drivers.newsFor(site, forklift);
    double nowS = Times.nowS();
    return new PhoneResource.Receipt(
        upload.bootId(),
        upload.sequence(),
        Times.instant(nowS),
        news.position() == null ? null : PositionView.of(news.position()),
        news.warnings(forklift, sites.require(site), nowS));
  }

  private ObservationBatch batch(String site, String forklift, PhoneUpload upload) {
    PhoneAdapter adapter = adapters.of(site);
    return Refusal.orInvalid("", () -> adapter.toBatch(forklift, upload, Times.nowS()));
  }
}
