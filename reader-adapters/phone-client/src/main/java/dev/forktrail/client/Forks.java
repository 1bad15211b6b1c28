package dev.forktrail.client;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What is on the forks: the server's last word, and the driver's since. */
final class Forks {
  /** Enough to know a label again. The server reads all spellings, and checks them. */
  private static final Pattern SSCC =
      Pattern.compile(
          "(?:\\]\\w\\d)?(?:(\\d{18})|(?:\\(00\\)|00|.*/00/)(\\d{18}).*)", Pattern.DOTALL);

  private final Set<String> pallets = new LinkedHashSet<>();
  private @Nullable String suggestedSlot;

  List<String> pallets() {
    return Collections.unmodifiableList(new ArrayList<>(pallets));
  }

  @Nullable String suggestedSlot() {
    return pallets.isEmpty() ? null : suggestedSlot;
  }

  boolean carries(String barcode) {
    return pallets.contains(digits(barcode));
  }

  void onDriversWord(boolean loaded, List<String> barcodes) {
    if (!loaded && barcodes.isEmpty()) {
      pallets.clear();
    }
    for (String barcode : barcodes) {
      if (loaded) {
        pallets.add(digits(barcode));
      } else {
        pallets.remove(digits(barcode));
      }
    }
    suggestedSlot = null;
  }

  void onServersWord(JsonObject load) throws IOException {
    List<String> ssccs = Json.column(load, "pallets", "sscc");
    JsonObject suggestion = Json.optionalObject(load, "suggestion");
    pallets.clear();
    pallets.addAll(ssccs);
    suggestedSlot = suggestion == null ? null : Json.text(suggestion, "slot");
  }

  private static String digits(String barcode) {
    Matcher sscc = SSCC.matcher(barcode.replaceAll("\\s", ""));
    return sscc.matches() ? sscc.group(sscc.group(1) == null ? 2 : 1) : barcode.trim();
  }
}
