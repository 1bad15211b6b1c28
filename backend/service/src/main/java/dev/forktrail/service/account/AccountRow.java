package dev.forktrail.service.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "account")
class AccountRow extends PanacheEntityBase {
  @Id String username;
  @Nullable String passwordHash;
  @Nullable String subject;
  String stamp;

  @Enumerated(EnumType.STRING)
  Role role;

  User user() {
    return new User(username, role, subject != null);
  }

  static User user(ResultSet row) throws SQLException {
    return new User(
        row.getString("username"),
        Role.valueOf(row.getString("role")),
        row.getString("subject") != null);
  }

  void endSignIns() {
    stamp = UUID.randomUUID().toString();
  }
}
