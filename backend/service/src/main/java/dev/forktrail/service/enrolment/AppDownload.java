package dev.forktrail.service.enrolment;

import dev.forktrail.service.api.Problem;
import io.quarkus.vertx.http.runtime.RouteConstants;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Offers the Android app to anyone. The file is looked for each time, so it needs no restart. */
@Singleton
public class AppDownload {
  static final String PATH = "/forktrail.apk";

  private final List<Path> places;

  AppDownload(
      @ConfigProperty(name = "forktrail.apk") Optional<String> chosen,
      @ConfigProperty(name = "forktrail.built-apk") Optional<String> built) {
    places = Stream.concat(chosen.stream(), built.stream()).map(Path::of).toList();
  }

  public boolean isOffered() {
    return file().isPresent();
  }

  private Optional<Path> file() {
    return places.stream().filter(Files::isRegularFile).findFirst();
  }

  void install(@Observes Router router) {
    router
        .route(PATH)
        .method(HttpMethod.GET)
        .method(HttpMethod.HEAD)
        .order(RouteConstants.ROUTE_ORDER_DEFAULT - 1)
        .blockingHandler(this::send, false);
  }

  private void send(RoutingContext http) {
    Optional<Path> file = file();
    if (file.isEmpty()) {
      Problem.of(404, "This server has no app to offer; its Phones page says how to build it")
          .send(http.response());
      return;
    }
    http.response()
        .putHeader("Content-Type", "application/vnd.android.package-archive")
        .putHeader("Content-Disposition", "attachment; filename=\"forktrail.apk\"")
        .putHeader("Cache-Control", "no-cache")
        .sendFile(file.get().toString())
        .onFailure(cutShort -> http.request().connection().close());
  }
}
