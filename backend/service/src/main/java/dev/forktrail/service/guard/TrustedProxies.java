package dev.forktrail.service.guard;

import io.smallrye.common.net.CidrAddress;
import io.smallrye.common.net.Inet;
import java.net.InetAddress;
import java.util.Arrays;
import java.util.List;

/** The proxies whose word on a request's sender is taken. */
record TrustedProxies(List<CidrAddress> networks) {
  static final String VARIABLE = "FORKTRAIL_TRUSTED_PROXIES";

  static TrustedProxies parse(String list) {
    return new TrustedProxies(
        Arrays.stream(list.split("[,\\s]+"))
            .filter(entry -> !entry.isEmpty())
            .map(TrustedProxies::network)
            .toList());
  }

  boolean include(String address) {
    InetAddress parsed = networks.isEmpty() ? null : Inet.parseInetAddress(address);
    return parsed != null && networks.stream().anyMatch(network -> network.matches(parsed));
  }

  /**
   * Each proxy appends its own peer to {@code X-Forwarded-For}, so the list is read from its end.
   * What stands before the first stranger, that stranger wrote.
   */
  String sender(String peer, List<String> forwardedFor) {
    String[] hops = String.join(",", forwardedFor).split(",", -1);
    String sender = peer;
    for (int i = hops.length - 1; i >= 0 && include(sender); i--) {
      String hop = withoutPort(hops[i].strip());
      if (Inet.parseInetAddress(hop) == null) {
        break;
      }
      sender = hop;
    }
    return sender;
  }

  private static String withoutPort(String hop) {
    return hop.replaceFirst("^(?:\\[(.*)]|([\\d.]+))(?::\\d+)?$", "$1$2");
  }

  private static CidrAddress network(String entry) {
    String whole = entry.contains(":") ? "/128" : "/32";
    CidrAddress network = Inet.parseCidrAddress(entry.contains("/") ? entry : entry + whole);
    if (network == null) {
      throw new IllegalArgumentException(
          VARIABLE
              + " takes IP addresses and networks such as 10.0.0.0/8, but got '"
              + entry
              + "'");
    }
    return network;
  }
}
