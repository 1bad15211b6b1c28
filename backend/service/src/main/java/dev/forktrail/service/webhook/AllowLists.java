package dev.forktrail.service.webhook;

import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps each site's allow-list, which starts empty. */
@Singleton
public class AllowLists {
  private static final int MAX_ENTRIES = 100;

  private final Sql sql;
  private final Audit audit;

  AllowLists(Sql sql, Audit audit) {
    this.audit = audit;
    this.sql = sql;
  }

  public List<String> of(String site) {
    return sql.query(
        "select unnest(targets) from webhook_allow_list where site = ?",
        row -> row.getString(1),
        site);
  }

  public void replace(String site, List<String> given) {
    if (given.size() > MAX_ENTRIES) {
      throw Refusal.invalid("/allowed", "At most " + MAX_ENTRIES + " entries");
    }
    List<String> entries =
        IntStream.range(0, given.size())
            .mapToObj(i -> Refusal.orInvalid("/allowed/" + i, () -> AllowList.entry(given.get(i))))
            .distinct()
            .toList();
    sql.update(
        """
        insert into webhook_allow_list values (?, ?::text[])
        on conflict (site) do update set targets = excluded.targets""",
        site,
        entries.toArray(String[]::new));
    audit.byCaller(site, "webhook.targets-changed", site, String.join(", ", entries));
  }

  AllowList.Target check(String site, String url) {
    return new AllowList(of(site)).check(url, InetAddress::getAllByName);
  }
}
