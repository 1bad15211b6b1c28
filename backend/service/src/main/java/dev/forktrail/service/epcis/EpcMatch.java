package dev.forktrail.service.epcis;

import dev.forktrail.engine.gs1.Sscc;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Matches pallets by SSCCs in any spelling, and by EPC patterns. */
final class EpcMatch {
  private static final Pattern ANY_OF_COMPANY =
      Pattern.compile("urn:epc:idpat:sscc:([0-9]{6,12}|\\*)\\.\\*");
  private static final Pattern URI_OF_ANOTHER_THING =
      Pattern.compile("(?!.*(:sscc[:-]|/00/))[A-Za-z][A-Za-z0-9+.-]*:.+");

  private EpcMatch() {}

  static Condition of(List<String> epcs) {
    List<String> ssccs = new ArrayList<>();
    List<Condition> options = new ArrayList<>();
    for (String epc : epcs) {
      Matcher pattern = ANY_OF_COMPANY.matcher(epc);
      if (pattern.matches()) {
        options.add(Condition.of("sscc like ?", "_" + pattern.group(1).replace("*", "") + "%"));
      } else if (!URI_OF_ANOTHER_THING.matcher(epc).matches()) {
        ssccs.add(sscc(epc.replace("urn:epc:idpat:", "urn:epc:id:")));
      }
    }
    options.add(Condition.in("sscc", ssccs));
    return Condition.any(options);
  }

  private static String sscc(String text) {
    try {
      return Sscc.parse(text);
    } catch (IllegalArgumentException complaint) {
      throw EpcisFault.parameter(String.valueOf(complaint.getMessage()));
    }
  }
}
