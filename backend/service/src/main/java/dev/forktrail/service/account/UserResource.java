package dev.forktrail.service.account;

import dev.forktrail.service.api.Given;
import dev.forktrail.service.api.Page;
import dev.forktrail.service.api.Paging;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/v1/users")
@Tag(name = "Users")
@RolesAllowed(Roles.SERVER_ADMIN)
public class UserResource {
  /**
   * A known user keeps the password and the sites that are left out.
   *
   * @param sites ids, or {@code *} for all, which is a new user's default
   */
  public record UserInput(Role role, @Nullable String password, @Nullable List<String> sites) {
    @Override
    public String toString() {
      return "UserInput " + role;
    }
  }

  private final Users users;

  UserResource(Users users) {
    this.users = users;
  }

  @GET
  @Operation(summary = "List users")
  public Page<User> list(@BeanParam Paging paging) {
    return paging.pageOfAll(users.list().stream(), User::username);
  }

  @PUT
  @Path("/{username}")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Create (201) or change (200) a user")
  public RestResponse<User> put(String username, UserInput input) {
    boolean known = users.find(username).isPresent();
    return RestResponse.status(
        known ? RestResponse.Status.OK : RestResponse.Status.CREATED,
        users.put(username, Given.body(input).role(), input.password(), input.sites()));
  }

  @DELETE
  @Path("/{username}")
  @Operation(summary = "Remove a user")
  public void delete(String username) {
    users.delete(username);
  }
}
