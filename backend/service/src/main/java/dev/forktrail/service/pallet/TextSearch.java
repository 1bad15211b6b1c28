package dev.forktrail.service.pallet;

import dev.forktrail.service.storage.Select;
import dev.forktrail.service.storage.Sql;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds pallets by a part of their text. A rare text goes through the trigram index, and a common
 * one is met soon enough by walking the pallets. The walk is in order of the reversed SSCC, which
 * scatters them: in order of SSCC, all matches of a company prefix may lie at the far end.
 */
record TextSearch(Sql sql, String site) {
  private static final int SAMPLE = 5_000;
  private static final int COMMON_IN_SAMPLE = 10;

  /** The SSCCs of those candidates that hold the text, in the scattered order. */
  List<String> find(Select candidates, String text, @Nullable String afterSscc, int limit) {
    String folded = PalletColumns.folded(text);
    candidates.only("sscc").and("reverse(sscc) > reverse(?)", afterSscc);
    // The planner's own guess of a pattern's share is too rough, so each query fits one index only.
    if (isCommon(folded)) {
      return candidates
          .and("strpos(search_text, ?) > 0", folded)
          .list(sql, "reverse(sscc)", limit, row -> row.getString(1));
    }
    return candidates
        .and("search_text like ?", "%" + folded.replaceAll("[\\\\%_]", "\\\\$0") + "%")
        .list(sql, "reverse(sscc) || ''", limit, row -> row.getString(1));
  }

  private boolean isCommon(String folded) {
    String count =
        "select count(*) from (select search_text from pallet where site = ? order by reverse(sscc) limit "
            + SAMPLE
            + ") sample where strpos(search_text, ?) > 0";
    return sql.query(count, row -> row.getInt(1), site, folded).get(0) >= COMMON_IN_SAMPLE;
  }
}
