package dev.forktrail.simulator.traffic;

import dev.forktrail.simulator.layout.Slot;
import dev.forktrail.simulator.layout.Vec;
import java.math.BigInteger;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A pallet with an SSCC-96 label. */
public final class Pallet {
  private static final int COMPANY_PREFIX = 614141;
  private static final String[] ARTICLES = {
    "Copy paper A4", "Copy paper A3", "Kitchen towel", "Tissue reel", "Napkins", "Kraft liner"
  };

  private final int serial;
  private final String epc;
  private final String sscc;
  private volatile Vec position;
  private volatile @Nullable String slot;
  private volatile String zone;

  Pallet(int serial, Vec position, String zone) {
    this.serial = serial;
    this.position = position;
    this.zone = zone;
    // Header 0x31, filter 6 (unit load), partition 5: 24 bits of prefix, 34 of serial, 24 spare.
    BigInteger head = BigInteger.valueOf((0x31L << 6 | 6 << 3 | 5) << 24 | COMPANY_PREFIX);
    BigInteger bits = head.shiftLeft(34).or(BigInteger.valueOf(serial)).shiftLeft(24);
    epc = bits.toString(16).toUpperCase(Locale.ROOT);
    sscc = withCheckDigit(String.format(Locale.ROOT, "0%07d%09d", COMPANY_PREFIX, serial));
  }

  private static String withCheckDigit(String digits) {
    int sum = 0;
    for (int i = 0; i < digits.length(); i++) {
      sum += (digits.charAt(i) - '0') * (i % 2 == 0 ? 3 : 1);
    }
    return digits + (10 - sum % 10) % 10;
  }

  public String epc() {
    return epc;
  }

  public String sscc() {
    return sscc;
  }

  public String article() {
    return ARTICLES[serial % ARTICLES.length];
  }

  public String lot() {
    return "L" + (2400 + serial / 24 * ARTICLES.length + serial % ARTICLES.length);
  }

  public Vec position() {
    return position;
  }

  public String zone() {
    return zone;
  }

  /** Absent on the forks, and for a pallet parked beside a gate. */
  public @Nullable String slot() {
    return slot;
  }

  void putInto(Slot into) {
    position = into.palletPlace();
    slot = into.id();
  }

  void moveTo(Vec place) {
    slot = null;
    position = place;
  }

  void enter(String newZone) {
    zone = newZone;
  }
}
