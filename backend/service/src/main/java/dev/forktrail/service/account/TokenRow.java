package dev.forktrail.service.account;

import dev.forktrail.service.storage.Sql;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "token")
class TokenRow extends PanacheEntityBase {
  @Id String id;
  String site;
  String name;

  @Enumerated(EnumType.STRING)
  Token.Purpose purpose;

  @Nullable String forklift;
  String secretHash;
  Instant created;

  Token token() {
    return new Token(id, site, name, purpose, forklift, created);
  }

  static Token read(ResultSet row) throws SQLException {
    return new Token(
        row.getString("id"),
        row.getString("site"),
        row.getString("name"),
        Token.Purpose.valueOf(row.getString("purpose")),
        row.getString("forklift"),
        Sql.instant(row, "created"));
  }
}
