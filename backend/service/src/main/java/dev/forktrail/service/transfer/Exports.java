package dev.forktrail.service.transfer;

import static dev.forktrail.recording.table.TableWriter.code;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.engine.site.Slot;
import dev.forktrail.recording.table.TableWriter;
import dev.forktrail.service.crossing.CrossingFilter;
import dev.forktrail.service.crossing.CrossingView;
import dev.forktrail.service.crossing.Crossings;
import dev.forktrail.service.pallet.PalletFilter;
import dev.forktrail.service.pallet.PalletView;
import dev.forktrail.service.pallet.Pallets;
import dev.forktrail.service.site.Sites;
import jakarta.inject.Singleton;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.stream.Collectors;

/** Writes CSV for spreadsheets, a page of rows at a time. The stream stays open. */
@Singleton
public class Exports {
  private static final int PAGE_ROWS = 2_000;

  private final Sites sites;
  private final Pallets pallets;
  private final Crossings crossings;

  Exports(Sites sites, Pallets pallets, Crossings crossings) {
    this.sites = sites;
    this.pallets = pallets;
    this.crossings = crossings;
  }

  public void pallets(String site, PalletFilter filter, OutputStream out) throws IOException {
    Writer text = open(out);
    var table =
        new TableWriter(
            text,
            "sscc",
            "epc",
            "article",
            "lot",
            "best_before",
            "zone",
            "slot",
            "status",
            "since");
    List<PalletView> page;
    String after = "";
    do {
      page = pallets.list(site, filter, after, PAGE_ROWS);
      for (PalletView pallet : page) {
        table.row(
            elementString(pallet.sscc()),
            code(pallet.epc()),
            code(pallet.article()),
            code(pallet.lot()),
            pallet.bestBefore(),
            code(pallet.zone()),
            code(pallet.slot()),
            pallet.status(),
            pallet.since());
        after = pallet.sscc();
      }
    } while (page.size() == PAGE_ROWS);
    text.flush();
  }

  public void slots(String site, OutputStream out) throws IOException {
    Writer text = open(out);
    var table = new TableWriter(text, "id", "zone", "x", "y", "capacity");
    for (Slot slot : sites.require(site).slots()) {
      table.row(
          code(slot.id()),
          code(slot.zone()),
          slot.position().x(),
          slot.position().y(),
          slot.capacity());
    }
    text.flush();
  }

  /** The last decided first. */
  public void crossings(String site, CrossingFilter filter, OutputStream out) throws IOException {
    Writer text = open(out);
    var table =
        new TableWriter(
            text,
            "id",
            "time",
            "gate",
            "forklift",
            "action",
            "confidence",
            "speed_mps",
            "pallets",
            "tags",
            "reasons");
    List<CrossingView> page;
    long before = Long.MAX_VALUE;
    do {
      page = crossings.list(site, filter, before, PAGE_ROWS);
      for (CrossingView crossing : page) {
        table.row(
            crossing.id(),
            crossing.time(),
            code(crossing.gate()),
            code(crossing.forklift()),
            crossing.action(),
            TableWriter.rounded(crossing.confidence(), 3),
            crossing.speedMps(),
            crossing.pallets().stream()
                .map(Exports::elementString)
                .collect(Collectors.joining(" ")),
            code(String.join(" ", crossing.tags())),
            String.join(" / ", crossing.reasons()));
        before = Long.parseLong(crossing.id());
      }
    } while (page.size() == PAGE_ROWS);
    text.flush();
  }

  /** Excel would round the bare 18 digits to 15. */
  private static String elementString(String sscc) {
    return "(00)" + sscc;
  }

  /** Without a byte order mark, Excel reads UTF-8 as the local code page. */
  private static Writer open(OutputStream out) throws IOException {
    return new BufferedWriter(new OutputStreamWriter(out, UTF_8)).append('\uFEFF');
  }
}
