package dev.forktrail.service.webhook;

import dev.forktrail.service.storage.Sql;
import jakarta.inject.Singleton;
import java.net.InetAddress;
import java.util.List;

/** Keeps each site's allow-list, which starts empty. */
@Singleton
class AllowLists {
  private final Sql sql;

  AllowLists(Sql sql) {
    this.sql = sql;
  }

  List<String> of(String site) {
    return sql.query(
        "select unnest(targets) from webhook_allow_list where site = ?",
        row -> row.getString(1),
        site);
  }

  void replace(String site, List<String> entries) {
    sql.update(
        """
        insert into webhook_allow_list values (?, ?::text[])
        on conflict (site) do update set targets = excluded.targets""",
        site,
        entries.toArray(String[]::new));
  }

  AllowList.Target check(String site, String url) {
    return new AllowList(of(site)).check(url, InetAddress::getAllByName);
  }
}
