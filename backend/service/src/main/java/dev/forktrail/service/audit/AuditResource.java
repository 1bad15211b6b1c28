package dev.forktrail.service.audit;

import dev.forktrail.service.account.Caller;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

@Path("/v1/audit")
@Tag(name = "Audit log")
@RolesAllowed(Roles.ADMIN)
public class AuditResource {
  private final AuditLog log;
  private final Caller caller;

  AuditResource(AuditLog log, Caller caller) {
    this.caller = caller;
    this.log = log;
  }

  @GET
  @Operation(summary = "List who changed what on your sites, newest first")
  public Page<AuditLine> list(
      @RestQuery @Nullable String site,
      @RestQuery @Nullable String actor,
      @RestQuery @Nullable String action,
      @RestQuery @Nullable String subject,
      @RestQuery @Nullable String q,
      @RestQuery @Nullable String from,
      @RestQuery @Nullable String to,
      @BeanParam Paging paging) {
    if (site != null) {
      caller.requireSite(site);
    }
    var filter =
        new AuditFilter(
            site, actor, action, subject, q, Given.time("from", from), Given.time("to", to));
    return paging.page(
        log.list(caller.sites(), filter, paging.numberOr(Long.MAX_VALUE), paging.fetchCount()),
        AuditLine::id);
  }
}
