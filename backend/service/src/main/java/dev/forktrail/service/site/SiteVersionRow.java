package dev.forktrail.service.site;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Embeddable;
import jakarta.persistence.EmbeddedId;
import jakarta.persistence.Entity;
import jakarta.persistence.Table;
import java.time.Instant;

/** One version of a site's model, as JSON. */
@Entity
@Table(name = "site_version")
class SiteVersionRow extends PanacheEntityBase {
  @Embeddable
  record Key(String site, long position) {}

  @EmbeddedId Key key;
  Instant validFrom;
  String actor;
  String model;
}
