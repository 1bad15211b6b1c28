package dev.forktrail.engine.site;

import dev.forktrail.engine.gs1.Keys;
import dev.forktrail.engine.gs1.SerialText;
import java.util.HashSet;
import java.util.Set;

/** The part of the site check for its GS1 numbers. */
final class Gs1Check {
  private final Faults faults;
  private final Set<String> places = new HashSet<>();

  private Gs1Check(SiteModel site, Faults faults) {
    this.faults = faults;
    site.zones().forEach(zone -> places.add(zone.id()));
    site.gates().forEach(gate -> places.add(gate.id()));
  }

  static void run(SiteModel site, Faults faults) {
    Gs1Numbers numbers = site.gs1();
    if (numbers != null) {
      new Gs1Check(site, faults).check(numbers);
    }
  }

  private void check(Gs1Numbers numbers) {
    faults.each(numbers.companyPrefixes(), "/gs1/companyPrefixes", this::prefix);
    String gln = numbers.gln();
    if (gln != null) {
      passes(() -> Keys.check("GLN", gln, 13), "/gs1/gln");
    }
    faults.each(numbers.locations(), "/gs1/locations", this::location);
  }

  private void prefix(String prefix, String at) {
    faults.require(
        Keys.isCompanyPrefix(prefix),
        at,
        "A company prefix has 6 to 12 digits, but got '" + prefix + "'");
    faults.unique("Company prefix", prefix, at);
  }

  private void location(Gs1Numbers.Location location, String at) {
    faults.require(
        places.contains(location.place()),
        at + "/place",
        "There is no zone or gate '" + location.place() + "'");
    faults.unique("Numbered place", location.place(), at + "/place");
    passes(() -> Keys.check("GLN", location.gln(), 13), at + "/gln");
    String extension = location.extension();
    if (extension != null) {
      passes(() -> SerialText.check("A GLN extension", extension, 20), at + "/extension");
    }
  }

  private void passes(Runnable check, String at) {
    try {
      check.run();
    } catch (IllegalArgumentException complaint) {
      faults.require(false, at, String.valueOf(complaint.getMessage()));
    }
  }
}
