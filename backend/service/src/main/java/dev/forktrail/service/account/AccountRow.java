package dev.forktrail.service.account;

import dev.forktrail.service.audit.Audit;
import dev.forktrail.service.storage.Sql;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "account")
class AccountRow extends PanacheEntityBase {
  @Id String username;
  @Nullable String passwordHash;
  @Nullable String subject;
  String stamp;
  String[] sites;

  @Enumerated(EnumType.STRING)
  Role role;

  User user() {
    return new User(username, role, subject != null, new AllowedSites(List.of(sites)));
  }

  static User user(ResultSet row) throws SQLException {
    return new User(
        row.getString("username"),
        Role.valueOf(row.getString("role")),
        row.getString("subject") != null,
        new AllowedSites(Sql.texts(row, "sites")));
  }

  static AccountRow of(String username, Role role, AllowedSites sites) {
    var row = new AccountRow();
    row.username = username;
    row.role = role;
    row.sites = sites.ids().toArray(String[]::new);
    row.endSignIns();
    return row;
  }

  /** Any change ends the user's sign-ins, and with them their open pages and streams. */
  void grant(Role newRole, AllowedSites newSites, Audit audit, String actor) {
    AllowedSites before = user().sites();
    if (role != newRole) {
      audit.record(actor, null, "user.role-changed", username, role + " to " + newRole);
      role = newRole;
      endSignIns();
    }
    if (!before.equals(newSites)) {
      String detail = "Now " + newSites.inWords() + "; before " + before.inWords();
      audit.record(actor, null, "user.sites-changed", username, detail);
      sites = newSites.ids().toArray(String[]::new);
      endSignIns();
    }
  }

  void endSignIns() {
    stamp = UUID.randomUUID().toString();
  }
}
