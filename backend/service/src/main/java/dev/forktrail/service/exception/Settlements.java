package dev.forktrail.service.exception;

import dev.forktrail.engine.gs1.Sscc;
import dev.forktrail.engine.journal.SettleDoubt;
import dev.forktrail.engine.site.Zone;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.pallet.PalletStep;
import dev.forktrail.service.pallet.Pallets;
import dev.forktrail.service.run.Engines;
import dev.forktrail.service.site.Sites;
import dev.forktrail.service.storage.Times;
import jakarta.inject.Singleton;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Settles exceptions. The first word counts, and saying the same again is no fault. */
@Singleton
public class Settlements {
  private final Exceptions exceptions;
  private final Pallets pallets;
  private final Sites sites;
  private final Engines engines;
  private final Audit audit;

  Settlements(Exceptions exceptions, Pallets pallets, Sites sites, Engines engines, Audit audit) {
    this.audit = audit;
    this.exceptions = exceptions;
    this.pallets = pallets;
    this.sites = sites;
    this.engines = engines;
  }

  /** Returns once it is saved, and refuses with a conflict when it was settled otherwise. */
  public AuditedException settle(String site, String id, String actor, SettlementInput input) {
    ExceptionView before = exceptions.require(site, id).exception();
    SettleDoubt command = command(site, before, actor, input);
    if (before.open()) {
      engines.submit(site, command);
      audit.record(
          actor,
          site,
          "exception.settled",
          id,
          Stream.of(command.zone(), command.sscc(), command.note())
              .filter(Objects::nonNull)
              .collect(Collectors.joining(", ")));
    }
    // Judged afterwards, as someone else may have come first in the journal.
    AuditedException after = exceptions.require(site, id);
    ExceptionView.Settlement how = Objects.requireNonNull(after.exception().settlement());
    if (!Objects.equals(how.zone(), zoneMeant(before, command))
        || !Objects.equals(how.note(), command.note())
        || !namesTheSamePallet(site, after, command.sscc())) {
      throw Refusal.conflict(
          "This exception was settled otherwise, by " + how.actor() + " at " + how.time());
    }
    return after;
  }

  private SettleDoubt command(
      String site, ExceptionView exception, String actor, SettlementInput input) {
    String zone = input.zone();
    if (zone != null && sites.require(site).zone(zone).isEmpty()) {
      throw Refusal.invalid("/zone", "There is no zone '" + zone + "'");
    }
    if (zone != null && sites.require(site).zone(zone).filter(Zone::holdsPallets).isEmpty()) {
      throw Refusal.invalid("/zone", Zone.holdsNoPallets(zone));
    }
    String named = input.sscc();
    if (named != null && exception.epc() == null) {
      throw Refusal.invalid("/sscc", "Only the exception of an unknown tag takes an SSCC");
    }
    String sscc = named == null ? null : Refusal.orInvalid("/sscc", () -> Sscc.parse(named));
    return new SettleDoubt(
        Times.nowS(), actor, exception.id(), zone, sscc, Given.shortText("/note", input.note()));
  }

  /** A pallet that is named for a tag is where the tag was seen, unless a zone is given. */
  private static @Nullable String zoneMeant(ExceptionView exception, SettleDoubt command) {
    return command.zone() == null && command.sscc() != null && !exception.zones().isEmpty()
        ? exception.zones().get(0)
        : command.zone();
  }

  private boolean namesTheSamePallet(String site, AuditedException settled, @Nullable String sscc) {
    String epc = settled.exception().epc();
    if (epc == null) {
      return true;
    }
    Optional<PalletStep> tagging =
        settled.audit().stream().flatMap(entry -> Stream.ofNullable(entry.step())).findFirst();
    if (tagging.isPresent()) {
      return tagging.get().sscc().equals(sscc);
    }
    // There is no step when the pallet had been given the tag before the settlement.
    return sscc == null
        || pallets.find(site, sscc).filter(pallet -> epc.equals(pallet.epc())).isPresent();
  }
}
