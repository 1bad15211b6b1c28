package dev.forktrail.service.webhook;

import io.netty.util.NetUtil;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Where a site's webhooks may go. A name must be listed, and may lead only to a public address or
 * into a listed network, so that whoever controls its DNS cannot point it at an inner service.
 */
final class AllowList {
  /** Looks up a name. */
  interface Resolver {
    InetAddress[] resolve(String host) throws UnknownHostException;
  }

  /** A URL, and the addresses of its host that may be called. */
  record Target(URI url, List<InetAddress> addresses) {}

  private static final int MAX_URL_LENGTH = 2_000;
  private static final Pattern NAME =
      Pattern.compile("(?=.{1,253}$)(\\*\\.)?([a-z0-9-]+\\.)*[a-z][a-z0-9-]*");
  private static final List<Network> UNICAST = networks("0.0.0.0/0", "2000::/3");

  /** IANA's special-purpose ranges, with the IPv6 ones that wrap an IPv4 address. */
  private static final List<Network> NOT_PUBLIC =
      networks(
          "0.0.0.0/8",
          "10.0.0.0/8",
          "100.64.0.0/10",
          "127.0.0.0/8",
          "169.254.0.0/16",
          "172.16.0.0/12",
          "192.0.0.0/24",
          "192.168.0.0/16",
          "198.18.0.0/15",
          "224.0.0.0/3",
          "2001::/23",
          "2002::/16");

  private final List<String> entries;
  private final List<Network> networks;

  AllowList(List<String> entries) {
    this.entries = entries;
    networks = networks(entries.toArray(String[]::new));
  }

  /** The entry as it is stored. */
  static String entry(String text) {
    String entry = text.strip().toLowerCase(Locale.ROOT);
    if (Network.parse(entry).isEmpty() && !NAME.matcher(entry).matches()) {
      throw new IllegalArgumentException(
          "Expected a host name, *.domain, an address or a network such as 10.1.0.0/16, but got '"
              + text
              + "'");
    }
    return entry;
  }

  /**
   * The caller must connect to the returned addresses, and not look the name up again.
   *
   * @throws IllegalArgumentException with the cause, if the URL may not be called
   */
  Target check(String text, Resolver resolver) {
    URI url = parse(text);
    String host = url.getHost().toLowerCase(Locale.ROOT);
    InetAddress literal = NetUtil.createInetAddressFromIpAddressString(host);
    if (literal == null ? !listsName(host) : !inAny(networks, literal)) {
      throw new IllegalArgumentException("The site's webhook allow-list does not hold " + host);
    }
    List<InetAddress> found = literal == null ? resolve(host, resolver) : List.of(literal);
    List<InetAddress> allowed = found.stream().filter(this::allows).toList();
    if (allowed.isEmpty()) {
      throw new IllegalArgumentException(
          "%s leads to %s, which is neither public nor in the site's webhook allow-list"
              .formatted(host, found.get(0).getHostAddress()));
    }
    return new Target(url, allowed);
  }

  private boolean listsName(String host) {
    return entries.stream()
        .anyMatch(
            name -> name.startsWith("*.") ? host.endsWith(name.substring(1)) : host.equals(name));
  }

  private boolean allows(InetAddress address) {
    return inAny(networks, address) || (inAny(UNICAST, address) && !inAny(NOT_PUBLIC, address));
  }

  private static URI parse(String text) {
    if (text.length() > MAX_URL_LENGTH) {
      throw new IllegalArgumentException("A URL has at most " + MAX_URL_LENGTH + " characters");
    }
    try {
      URI url = new URI(new URI(text).toASCIIString());
      if (!String.valueOf(url.getScheme()).matches("(?i)https?")
          || url.getHost() == null
          || url.getPort() == 0
          || url.getPort() > 65_535) {
        throw new IllegalArgumentException("Expected a URL such as https://wms.example.com/events");
      }
      if (url.getRawUserInfo() != null) {
        throw new IllegalArgumentException("The URL must not hold a user name or password");
      }
      return url;
    } catch (URISyntaxException malformed) {
      throw new IllegalArgumentException("This is not a URL: " + malformed.getReason());
    }
  }

  private static List<InetAddress> resolve(String host, Resolver resolver) {
    try {
      return List.of(resolver.resolve(host));
    } catch (UnknownHostException unknown) {
      throw new IllegalArgumentException("The server cannot find the address of " + host);
    }
  }

  private static boolean inAny(List<Network> networks, InetAddress address) {
    return networks.stream().anyMatch(network -> network.contains(address));
  }

  private static List<Network> networks(String... entries) {
    return Arrays.stream(entries).flatMap(entry -> Network.parse(entry).stream()).toList();
  }
}
