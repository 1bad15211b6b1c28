package dev.forktrail.service.transfer;

import dev.forktrail.recording.table.DateOrder;
import dev.forktrail.recording.table.Decimals;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/** What settles a file that is ambiguous. An absent part is found from the file. */
public record ImportOptions(
    @Nullable DateOrder dateOrder, Decimals.@Nullable Mark decimal, @Nullable Charset encoding) {
  public static final ImportOptions NONE = new ImportOptions(null, null, null);
}
