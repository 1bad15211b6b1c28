package dev.forktrail.service.account;

import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.Id;
import jakarta.persistence.Table;

@Entity
@Table(name = "account")
class AccountRow extends PanacheEntityBase {
  @Id String username;
  String passwordHash;

  @Enumerated(EnumType.STRING)
  Role role;

  User user() {
    return new User(username, role);
  }
}
