package dev.forktrail.ui.stock;

import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.router.QueryParameters;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.site.Zone;
import dev.forktrail.service.pallet.PalletView;
import dev.forktrail.service.site.Sites;
import dev.forktrail.ui.Texts;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Puts one site's places and times into words. */
public record SiteWords(Sites sites, String site) {
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern(Texts.get("stock.timePattern"), Texts.LOCALE);

  public SiteModel model() {
    return sites.model(site).orElse(SiteModel.EMPTY);
  }

  public String time(Instant time) {
    return TIME.format(time.atZone(ZoneId.of(model().timeZone())));
  }

  public String timeZone() {
    return Texts.get("feed.timeZone", model().timeZone().replace('_', ' '));
  }

  public String zone(String id) {
    return model().zone(id).map(Zone::name).orElse(id);
  }

  public String place(PalletView pallet) {
    return pallet.forklift() == null
        ? place(pallet.zone(), pallet.slot())
        : Texts.get("stock.onForklift", pallet.forklift());
  }

  public String place(@Nullable String zone, @Nullable String slot) {
    if (zone == null) {
      return Texts.get("stock.nowhere");
    }
    return slot == null ? zone(zone) : Texts.get("stock.inSlot", zone(zone), slot);
  }

  /** The gate and the forklift, as far as they are known. */
  public static String witnesses(@Nullable String gate, @Nullable String forklift) {
    return joined(
        gate == null ? null : Texts.get("stock.gate", gate),
        forklift == null ? null : Texts.get("stock.forklift", forklift));
  }

  public static String joined(@Nullable String... parts) {
    return Arrays.stream(parts)
        .filter(part -> part != null && !part.isEmpty())
        .collect(Collectors.joining(" · "));
  }

  public Anchor palletLink(String sscc) {
    var query = QueryParameters.of("site", site).merging("pallet", sscc);
    Anchor link = new Anchor("pallets?" + query.getQueryString(), sscc);
    link.addClassName("sscc");
    return link;
  }
}
