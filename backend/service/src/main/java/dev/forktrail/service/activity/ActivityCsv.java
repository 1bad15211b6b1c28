package dev.forktrail.service.activity;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.recording.table.TableWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Figures for spreadsheets. */
public final class ActivityCsv {
  private ActivityCsv() {}

  public static byte[] ofForklifts(List<Activity.OfForklift> rows) {
    return write(
        "forklift", rows, row -> TableWriter.code(row.forklift()), Activity.OfForklift::usage);
  }

  public static byte[] ofBuckets(List<Activity.Bucket> rows) {
    return write("start", rows, Activity.Bucket::start, Activity.Bucket::usage);
  }

  private static <T> byte[] write(
      String keyName, List<T> rows, Function<T, @Nullable Object> key, Function<T, Usage> usageOf) {
    // Without a byte order mark, Excel reads UTF-8 as the local code page.
    StringWriter text = new StringWriter().append('\uFEFF');
    var table =
        new TableWriter(text, keyName, "loaded_m", "empty_m", "loaded_s", "empty_s", "idle_s");
    for (T row : rows) {
      Usage usage = usageOf.apply(row);
      table.row(
          key.apply(row),
          Math.round(usage.loadedM()),
          Math.round(usage.emptyM()),
          Math.round(usage.loadedS()),
          Math.round(usage.emptyS()),
          Math.round(usage.idleS()));
    }

    return text.toString().getBytes(UTF_8);
  }
}
