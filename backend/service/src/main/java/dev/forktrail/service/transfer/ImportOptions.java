package dev.forktrail.service.transfer;
import org.jspecify.annotations.Nullable;
import java.nio.charset.Charset;
import dev.forktrail.recording.table.Decimals;
import dev.forktrail.recording.table.DateOrder;


/** What settles a file that is ambiguous. An absent part is found from the file. */
public record ImportOptions(
    @Nullable DateOrder dateOrder, Decimals.@Nullable Mark decimal, @Nullable Charset encoding) {
  public static final ImportOptions NONE = new ImportOptions(null, null, null);
}
