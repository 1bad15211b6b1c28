package dev.forktrail.llrp;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;

/** The wanted state of a reader's general-purpose outputs. It outlives each connection. */
final class Outputs {
  private static final int LAST_PORT = 65_535;

  private final Map<Integer, Boolean> wanted = new ConcurrentSkipListMap<>();
  private final Map<Integer, String> refusals = new ConcurrentSkipListMap<>();

  /** What this connection has been told. Only the client's thread uses it. */
  private final Map<Integer, Boolean> sent = new HashMap<>();

  void set(int port, boolean on) {
    if (port < 1 || port > LAST_PORT) {
      throw new IllegalArgumentException(
          "A reader's output is numbered from 1 to " + LAST_PORT + ", not " + port);
    }
    wanted.put(port, on);
  }

  /** The reader may have rebooted since it was last told. */
  void reconnected() {
    sent.clear();
    refusals.clear();
  }

  /** One message for each output, so that a refusal of one costs no other its change. */
  void sendChanges(Session session) throws IOException {
    for (Map.Entry<Integer, Boolean> output : wanted.entrySet()) {
      int port = output.getKey();
      if (!output.getValue().equals(sent.put(port, output.getValue()))) {
        String refusal = session.ask(Requests.output(port, output.getValue()));
        refusals.compute(port, (samePort, earlier) -> refusal);
      }
    }
  }

  /** Sentences to append to the status; none if the reader took every change. */
  String faults() {
    return refusals.entrySet().stream()
        .map(
            each ->
                ". The reader cannot switch output " + each.getKey() + " (" + each.getValue() + ")")
        .collect(Collectors.joining());
  }
}
