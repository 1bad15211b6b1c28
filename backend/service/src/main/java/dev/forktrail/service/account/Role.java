package dev.forktrail.service.account;

import java.util.Set;

/** What a user may do. */
public enum Role {
  VIEWER,
  OPERATOR,
  TECHNICIAN,
  ADMIN;

  Set<String> grants() {
    return switch (this) {
      case VIEWER -> Set.of(Roles.VIEWER);
      case OPERATOR -> Set.of(Roles.VIEWER, Roles.OPERATOR);
      case TECHNICIAN -> Set.of(Roles.VIEWER, Roles.OPERATOR, Roles.TECHNICIAN);
      case ADMIN -> Set.of(Roles.VIEWER, Roles.OPERATOR, Roles.TECHNICIAN, Roles.ADMIN);
    };
  }
}
