package dev.forktrail.service.webhook;

import io.netty.util.NetUtil;
import java.math.BigInteger;
import java.net.InetAddress;
import java.util.Optional;

/** A range of IPv4 or IPv6 addresses. */
record Network(int addressBytes, int freeBits, BigInteger prefix) {
  /** Reads an address, or a range such as {@code 10.0.0.0/8}. It never asks DNS. */
  static Optional<Network> parse(String text) {
    String[] parts = text.split("/", 2);
    byte[] address = NetUtil.createByteArrayFromIpAddressString(parts[0]);
    if (address == null || (parts.length == 2 && !parts[1].matches("[0-9]{1,3}"))) {
      return Optional.empty();
    }
    int freeBits = parts.length == 1 ? 0 : address.length * 8 - Integer.parseInt(parts[1]);
    return freeBits < 0
        ? Optional.empty()
        : Optional.of(new Network(address.length, freeBits, prefixOf(address, freeBits)));
  }

  boolean contains(InetAddress address) {
    byte[] bytes = address.getAddress();
    return bytes.length == addressBytes && prefixOf(bytes, freeBits).equals(prefix);
  }

  private static BigInteger prefixOf(byte[] address, int freeBits) {
    return new BigInteger(1, address).shiftRight(freeBits);
  }
}
