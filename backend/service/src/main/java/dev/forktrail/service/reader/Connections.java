package dev.forktrail.service.reader;

import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.llrp.ReaderClient;
import dev.forktrail.llrp.ReaderNetwork;
import dev.forktrail.llrp.ReaderStatus;
import dev.forktrail.service.edge.ReaderSetting;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * Keeps one connection to each reader that is in service or watched. Nothing here waits for a
 * reader, so a slow one holds up no other.
 */
public final class Connections {
  /** A reader as a site uses it; without ports, as a watch does. */
  public record Wanted(String site, Reader reader, Set<Integer> antennaPorts) {
    public static Wanted of(String site, ReaderSetting setting) {
      return new Wanted(site, setting.reader(), Set.copyOf(setting.antennaPorts()));
    }

    boolean inService() {
      return !antennaPorts.isEmpty();
    }

    Address address() {
      return Address.of(reader);
    }
  }

  private final ReaderNetwork network;
  private final BiConsumer<String, ObservationBatch> journal;
  private final Map<Wanted, ReaderClient> clients = new ConcurrentHashMap<>();
  private final Map<ReaderClient, Address> leaving = new HashMap<>();
  private final List<ReaderWatch> watches = new CopyOnWriteArrayList<>();

  public Connections(ReaderNetwork network, BiConsumer<String, ObservationBatch> journal) {
    this.network = network;
    this.journal = journal;
  }

  Map<Wanted, ReaderClient> clients() {
    return Collections.unmodifiableMap(clients);
  }

  /** Empty while the reader has no connection of this kind. */
  public Optional<ReaderStatus> status(Wanted wanted) {
    return Optional.ofNullable(clients.get(wanted)).map(ReaderClient::status);
  }

  public void setOutputs(Wanted wanted, List<ReaderSetting.Output> outputs) {
    ReaderClient client = clients.get(wanted);
    if (client != null) {
      outputs.forEach(output -> client.setOutput(output.port(), output.on()));
    }
  }

  void endWatches(String site, String why) {
    watches.stream().filter(watch -> watch.site.equals(site)).forEach(watch -> watch.end(why));
  }

  public void add(ReaderWatch watch) {
    watches.add(watch);
  }

  /** Readers in service are connected only while their site is live. */
  public synchronized void match(List<Wanted> inService, Predicate<String> isLive) {
    Set<Wanted> wanted = new HashSet<>();
    inService.stream().filter(each -> isLive.test(each.site())).forEach(wanted::add);
    Map<ReaderWatch, Wanted> sources = sourcesOfWatches(inService);
    sources.values().stream().filter(each -> !each.inService()).forEach(wanted::add);

    dismissAllBut(wanted);
    // The reader would turn us away while our own last connection is still open.
    wanted.stream()
        .filter(each -> !leaving.containsValue(each.address()))
        .forEach(each -> clients.computeIfAbsent(each, this::connect));
    sources.forEach(
        (watch, source) -> {
          ReaderClient client = clients.get(source);
          watch.follow(
              () -> client == null || client.isClosing() ? ReaderWatch.CONNECTING : client.status(),
              source.inService());
          if (client != null && !source.inService() && watch.reader.equals(source.reader())) {
            client.setPowerDbm(watch.powerDbm());
          }
        });
  }

  /** Waits a few seconds at most, however many readers there are. */
  public synchronized void close() {
    watches.forEach(ReaderWatch::close);
    dismissAllBut(Set.of());
    leaving.keySet().forEach(ReaderClient::close);
  }

  /** Watches of one address share a connection, with the settings of the newest. */
  private Map<ReaderWatch, Wanted> sourcesOfWatches(List<Wanted> inService) {
    watches.removeIf(watch -> !watch.isOpen());
    List<ReaderWatch> open = List.copyOf(watches);
    Map<Address, Wanted> byAddress = new HashMap<>();
    open.forEach(w -> byAddress.put(Address.of(w.reader), new Wanted(w.site, w.reader, Set.of())));
    inService.forEach(each -> byAddress.put(each.address(), each));
    Map<ReaderWatch, Wanted> sources = new LinkedHashMap<>();
    for (ReaderWatch watch : open) {
      Wanted source = Objects.requireNonNull(byAddress.get(Address.of(watch.reader)));
      if (source.site().equals(watch.site)) {
        sources.put(watch, source);
      } else {
        watch.end("Another site uses the reader at this address");
      }
    }
    return sources;
  }

  private void dismissAllBut(Set<Wanted> kept) {
    clients.forEach(
        (each, client) -> {
          if (!kept.contains(each)) {
            client.beginClose();
            leaving.put(client, each.address());
          }
        });
    clients.keySet().retainAll(kept);
    leaving.keySet().removeIf(ReaderClient::isClosed);
  }

  private ReaderClient connect(Wanted wanted) {
    return ReaderClient.start(
        wanted.reader(), wanted.antennaPorts(), batch -> deliver(wanted, batch), network);
  }

  private void deliver(Wanted from, ObservationBatch batch) {
    if (from.inService()) {
      journal.accept(from.site(), batch);
    }
    for (ReaderWatch watch : watches) {
      if (watch.site.equals(from.site()) && Address.of(watch.reader).equals(from.address())) {
        watch.offer(batch);
      }
    }
  }
}
