package dev.forktrail.service.reader;

import dev.forktrail.engine.site.Reader;
import dev.forktrail.llrp.ReaderStatus;
import dev.forktrail.service.account.Roles;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.service.site.Sites;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/v1/sites/{site}/readers")
@Tag(name = "Readers")
@RolesAllowed({Roles.VIEWER, Roles.INTEGRATION})
public class ReaderResource {
  /** A reader and its connection; the status is null while no gate or forklift uses it. */
  public record ReaderView(String id, String host, int port, @Nullable ReaderStatus status) {}

  private final Sites sites;
  private final ReaderConnections connections;

  ReaderResource(Sites sites, ReaderConnections connections) {
    this.sites = sites;
    this.connections = connections;
  }

  @GET
  @Operation(summary = "List readers with the state of their connections")
  public Page<ReaderView> list(String site, @BeanParam Paging paging) {
    return paging.pageOfAll(
        sites.require(site).readers().stream().map(reader -> view(site, reader)), ReaderView::id);
  }

  @GET
  @Path("/{reader}")
  @Operation(summary = "Read a reader")
  public ReaderView get(String site, String reader) {
    return view(
        site,
        sites.require(site).reader(reader).orElseThrow(() -> Refusal.notFound("reader", reader)));
  }

  private ReaderView view(String site, Reader reader) {
    return new ReaderView(
        reader.id(), reader.host(), reader.port(), connections.status(site, reader).orElse(null));
  }
}
