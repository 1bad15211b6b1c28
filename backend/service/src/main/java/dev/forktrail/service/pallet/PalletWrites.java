package dev.forktrail.service.pallet;

import dev.forktrail.engine.journal.PutPallets;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Problem;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.run.Engines;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.function.Function;

/** Checks and writes pallets, all of a batch or none. */
@Singleton
public class PalletWrites {
  /** The most that one transaction takes. */
  public static final int MOST_PALLETS = 100_000;

  /**
   * What is wrong with one item of a batch.
   *
   * @param index counts from 0
   * @param field the name of a component of {@link PalletInput}
   */
  public record Fault(int index, String field, String detail) {}

  private final Sites sites;
  private final Engines engines;

  PalletWrites(Sites sites, Engines engines) {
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
    PalletCheck check = checked(site, pallets);
    if (!check.faults.isEmpty()) {
      throw Refusal.invalid(
          check.faults.stream()
              .map(fault -> new Problem.Cause(pointer.apply(fault), fault.detail()))
              .toList());
    }
    if (!check.items.isEmpty()) {
      engines.submit(site, new PutPallets(Times.nowS(), actor, check.items));
    }
  }

  private PalletCheck checked(String site, List<PalletInput> pallets) {
    Given.atMost("/pallets", MOST_PALLETS, pallets);
    return new PalletCheck(sites.require(site), pallets);
  }
}
