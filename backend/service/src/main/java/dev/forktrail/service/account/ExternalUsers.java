package dev.forktrail.service.account;

import dev.forktrail.service.account.ProviderRefusal.Reason;
import dev.forktrail.service.audit.Audit;
import jakarta.inject.Singleton;
import jakarta.transaction.Transactional;
import java.util.Locale;
import java.util.Optional;

/**
 * Keeps an account for each user of the identity provider. It is found by subject, never by name.
 */
@Singleton
class ExternalUsers {
  private static final String ACTOR = "identity provider";

  private final Audit audit;

  ExternalUsers(Audit audit) {
    this.audit = audit;
  }

  @Transactional(dontRollbackOn = ProviderRefusal.class)
  Proof admit(ProviderUser user) {
    Optional<AccountRow> known =
        AccountRow.<AccountRow>find("subject", user.subject()).firstResultOptional();
    if (user.role().isEmpty()) {
      known.ifPresent(this::remove);
      throw new ProviderRefusal(Reason.NO_ROLE, "the token gives '" + user.name() + "' no role");
    }
    Role role = user.role().get();
    AccountRow row = known.orElseGet(() -> create(user, role));
    row.grant(role, user.sites(), audit, ACTOR);
    return new Proof(row.user(), row.stamp);
  }

  private void remove(AccountRow row) {
    row.delete();
    audit.record(ACTOR, null, "user.removed", row.username, "No role any more");
  }

  private AccountRow create(ProviderUser user, Role role) {
    if (AccountRow.count("lower(username)", user.name().toLowerCase(Locale.ROOT)) > 0) {
      throw new ProviderRefusal(Reason.NAME_TAKEN, "another user is named '" + user.name() + "'");
    }
    AccountRow row = AccountRow.of(user.name(), role, user.sites());
    row.subject = user.subject();
    row.persist();
    audit.record(ACTOR, null, "user.added", row.username, row.user().rights());
    return row;
  }
}
