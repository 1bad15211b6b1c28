package dev.forktrail.service.pallet;

import dev.forktrail.engine.journal.PutPallets;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Problem;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.run.Engines;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks and writes pallets, all of a batch or none. */
@Singleton
public class PalletWrites {
  /** The most that one transaction takes. */
  public static final int MOST_PALLETS = 100_000;

  private static final int MOST_NAMED = 10;

  /**
   * What is wrong with one item of a batch.
   *
   * @param index counts from 0
   * @param field the name of a component of {@link PalletInput}
   */
  public record Fault(int index, String field, String detail) {}

  private final Sites sites;
  private final Engines engines;
  private final Audit audit;

  PalletWrites(Sites sites, Engines engines, Audit audit) {
    this.audit = audit;
    this.sites = sites;
    this.engines = engines;
  }

  /** Every fault, in the order of the items. It writes nothing. */
  public List<Fault> check(String site, List<PalletInput> pallets) {
    return checked(site, pallets).faults;
  }

  /** Returns once it is saved. A refusal points at {@code /field}. */
  public void put(String site, String actor, PalletInput pallet) {
    submit(site, actor, List.of(pallet), fault -> "#/" + fault.field());
  }

  /** Returns once all are saved. A refusal points at {@code /pallets/index/field}. */
  public void putAll(String site, String actor, List<PalletInput> pallets) {
    submit(site, actor, pallets, fault -> "#/pallets/" + fault.index() + "/" + fault.field());
  }

  private void submit(
      String site, String actor, List<PalletInput> pallets, Function<Fault, String> pointer) {
    List<PutPallets.Item> items = faultless(site, pallets, pointer);
    if (items.isEmpty()) {
      return;
    }
    engines.submit(site, new PutPallets(Times.nowS(), actor, items));
    if (items.size() == 1) {
      audit.record(actor, site, "pallet.saved", items.get(0).sscc(), inWords(pallets.get(0)));
    } else {
      String first =
          items.stream()
              .limit(MOST_NAMED)
              .map(PutPallets.Item::sscc)
              .collect(Collectors.joining(", "));
      audit.record(
          actor,
          site,
          "pallet.saved",
          items.size() + " pallets",
          items.size() > MOST_NAMED ? first + ", …" : first);
    }
  }

  private List<PutPallets.Item> faultless(
      String site, List<PalletInput> pallets, Function<Fault, String> pointer) {
    PalletCheck check = checked(site, pallets);
    if (!check.faults.isEmpty()) {
      throw Refusal.invalid(
          check.faults.stream()
              .map(fault -> new Problem.Cause(pointer.apply(fault), fault.detail()))
              .toList());
    }
    return check.items;
  }

  private static String inWords(PalletInput pallet) {
    var words = new StringJoiner(", ");
    BiConsumer<String, @Nullable Object> add =
        (name, value) -> {
          if (value != null) {
            words.add(name + " " + value);
          }
        };
    add.accept("article", pallet.article());
    add.accept("lot", pallet.lot());
    add.accept("best before", pallet.bestBefore());
    add.accept("tag", pallet.epc());
    add.accept("zone", pallet.zone());
    add.accept("slot", pallet.slot());
    return words.toString();
  }

  private PalletCheck checked(String site, List<PalletInput> pallets) {
    Given.atMost("/pallets", MOST_PALLETS, pallets);
    return new PalletCheck(sites.require(site), pallets);
  }
}
