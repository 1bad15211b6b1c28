package dev.forktrail.app.access;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import io.vertx.ext.web.Router;
import jakarta.servlet.annotation.WebServlet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * Tries every view and every route outside the REST API with every kind of caller. They are found
 * in the product's classes, so a new one fails here until it has a rule.
 *
 * <p>In a rule, N is nobody; V, O, T and A are the roles' cookies, and v, o, t and a their HTTP
 * Basic; W and P are a WMS's and a phone's token, w and p another site's, and M is Prometheus's. L
 * and l are an admin who is limited to the site, and X one who is limited to another.
 */
class PageAccessIT {
  private static final String EVERYONE = "NVOTAvotaWPwpMLlX";

  private static final String SITE_NAME = "Guarded warehouse";

  private static final Map<String, String> VIEWS =
      rules(
          """
          /                VOTALX
          /sites           VOTALX
          /pallets         VOTALX
          /shipments       VOTALX
          /exceptions      VOTALX
          /crossings       VOTALX
          /replay          VOTALX
          /fleet           VOTALX
          /safety          VOTALX
          /safety/report   VOTALX
          /health          TALX
          /phones          TALX
          /wifi            TALX
          /recordings      TALX
          /site-editor     TALX
          /gate-wizard     TALX
          /gate-wizard/record TALX
          /admin           ALX
          """);

  /** For each servlet's pattern and each class that adds to the router: a request, and its rule. */
  private static final Map<String, String> ROUTES =
      rules(
          """
          /login                   GET /login all
          /j_security_check        POST /j_security_check all
          /login/oidc              GET /login/oidc all
          /login/oidc/callback     GET /login/oidc/callback all
          /activity                POST /activity all
          /logout                  GET /logout all
          /assets/*                GET /assets/logo.svg all
          AppDownload              GET /forktrail.apk all
          OutageAnswers            GET /api/v1/sites votaWwl
          UnknownRoutes            GET /api/v1/unknown votaWPwpl
          /password                GET /password VOTALX
          /floor-plans/*           GET /floor-plans/{plan} VOTALX
          /site-editor-requests/*  POST /site-editor-requests/unknown TAL
          /*                       GET /any/page VOTALX
          """);

  /** What Vaadin and Quarkus add. Both prefixes are closed but for what is opened by name. */
  private static final String FRAMEWORK_ROUTES =
      """
      GET /?v-r=init&location= VOTALX
      POST /?v-r=heartbeat&v-uiId=0 VOTALX
      GET /VAADIN/static/push/vaadinPush-min.js VOTALX
      GET /VAADIN/dynamic/resource/0/unknown/file.csv VOTALX
      GET /favicon.ico all
      GET /q/health all
      GET /q/health/live all
      GET /q/health/ready all
      GET /q/health/started all
      GET /q/openapi all
      GET /q/metrics aM
      GET /q/metrics/prometheus aM
      GET /q/health/../metrics aM
      GET /q/unknown a
      """;

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.forktrail.ui", "dev.forktrail.service");

  private static final Map<Character, PlainBrowser> CALLERS = new TreeMap<>();
  private static SmallSite site;

  private final SoftAssertions softly = new SoftAssertions();

  @BeforeAll
  static void makeCallers() {
    site = SmallSite.on(SharedServer.get());
    site.admin().body(SmallSite.MODEL.replace("Small", SITE_NAME)).put().then().statusCode(200);
    SmallSite other = SmallSite.on(SharedServer.get());
    CALLERS.put('N', new PlainBrowser());
    for (String role : List.of("VIEWER", "OPERATOR", "TECHNICIAN", "ADMIN")) {
      String user = PlainBrowser.newUser(role);
      CALLERS.put(role.charAt(0), PlainBrowser.of(user));
      CALLERS.put(
          Character.toLowerCase(role.charAt(0)),
          new PlainBrowser().withBasic(user, PlainBrowser.PASSWORD));
    }
    String limited = PlainBrowser.newUser("ADMIN", site.id());
    CALLERS.put('L', PlainBrowser.of(limited));
    CALLERS.put('l', new PlainBrowser().withBasic(limited, PlainBrowser.PASSWORD));
    CALLERS.put('X', PlainBrowser.of(PlainBrowser.newUser("ADMIN", other.id())));
    Map.of(
            'W',
            site.integrationToken(),
            'P',
            site.phoneToken("FL1"),
            'w',
            other.integrationToken(),
            'p',
            other.phoneToken("FL1"),
            'M',
            SharedServer.METRICS_TOKEN)
        .forEach(
            (key, token) ->
                CALLERS.put(key, new PlainBrowser().with("Authorization", "Bearer " + token)));
    CALLERS.values().forEach(caller -> caller.with("Forktrail-Site", site.id()));
  }

  @AfterAll
  static void closeThePages() {
    CALLERS.values().forEach(caller -> caller.post("/logout", ""));
  }

  @Test
  void everyViewOpensForItsRolesAndNobodyElse() {
    assertThat(PRODUCT.stream().flatMap(PageAccessIT::viewPaths))
        .containsExactlyInAnyOrderElementsOf(VIEWS.keySet());
    VIEWS.forEach(
        (path, allowed) ->
            CALLERS.forEach(
                (who, caller) ->
                    softly
                        .assertThat(opens(caller, path))
                        .as("%s opens %s", who, path)
                        .isEqualTo(allowed.indexOf(who) >= 0)));
    softly.assertAll();
  }

  @Test
  void noViewShowsASiteToSomeoneWhoIsLimitedToOthers() {
    for (String path : VIEWS.keySet()) {
      String link = "site=" + site.id();
      assertThat(CALLERS.get('L').openView(path.substring(1), link))
          .as(path)
          .contains(SITE_NAME)
          .doesNotContain("No such site");
      assertThat(CALLERS.get('X').openView(path.substring(1), link))
          .as(path)
          .contains(path.equals("/sites") ? "1 of 1" : "No such site")
          .doesNotContain(SITE_NAME);
    }
  }

  @Test
  void everyOtherRouteAnswersThoseWhomItIsForAndNobodyElse() {
    assertThat(PRODUCT.stream().flatMap(PageAccessIT::routeNames))
        .contains("/*", "AppDownload")
        .isSubsetOf(ROUTES.keySet());
    for (String line : Stream.concat(ROUTES.values().stream(), FRAMEWORK_ROUTES.lines()).toList()) {
      String[] rule =
          line.replace("{plan}", "0".repeat(64))
              .replaceFirst(" all$", " " + EVERYONE)
              .split(" ", -1);
      CALLERS.forEach(
          (who, caller) -> {
            var answer = caller.send(rule[0], rule[1], "application/json", "");
            int status = answer.statusCode();
            boolean refused =
                status == 401
                    || status == 403
                    || (status == 302 && PlainBrowser.location(answer).startsWith("/login"));
            softly
                .assertThat(!refused && status != 500)
                .as("%s is answered (%d) by %s", who, status, line)
                .isEqualTo(rule[2].indexOf(who) >= 0);
            softly.assertThat(status).as("%s at %s", who, line).isNotEqualTo(500);
          });
    }
    softly.assertAll();
  }

  @Test
  void aDownloadIsOnlyForTheSignInThatWasOfferedIt() {
    PlainBrowser owner = PlainBrowser.of(PlainBrowser.newUser("OPERATOR"));
    String link =
        "/"
            + PlainBrowser.find(
                    "(VAADIN/dynamic/resource/[^\"]+)",
                    owner.openView("safety", "site=" + site.id()))
                .replace("\\", "");
    assertThat(owner.get(link).headers().firstValue("Content-Type").orElseThrow())
        .startsWith("text/csv");

    var nobody = new PlainBrowser();
    PlainBrowser colleague = PlainBrowser.of(PlainBrowser.newUser("ADMIN"));
    for (PlainBrowser other : List.of(nobody, colleague)) {
      other.cookies.put("JSESSIONID", owner.cookies.get("JSESSIONID"));
      assertThat(other.get(link).statusCode()).isIn(302, 403, 404);
    }
  }

  private static boolean opens(PlainBrowser caller, String path) {
    if (!caller.cookies.containsKey(PlainBrowser.COOKIE)) {
      return caller.get(path).statusCode() != 302
          || caller.get("/?v-r=init&location=" + path.substring(1)).statusCode() != 401;
    }
    String changes = caller.openView(path.substring(1), "site=" + site.id());
    assertThat(changes).as(path).contains("Sign out");
    return !changes.contains("Page not available");
  }

  private static Stream<String> viewPaths(JavaClass type) {
    if (!type.isAnnotatedWith(Route.class)) {
      return Stream.empty();
    }
    return Stream.concat(
            Stream.of(type.reflect().getAnnotation(Route.class).value()),
            Stream.of(type.reflect().getAnnotationsByType(RouteAlias.class)).map(RouteAlias::value))
        .map(path -> "/" + path);
  }

  private static Stream<String> routeNames(JavaClass type) {
    if (type.isAnnotatedWith(WebServlet.class)) {
      WebServlet servlet = type.reflect().getAnnotation(WebServlet.class);
      return Stream.concat(Stream.of(servlet.value()), Stream.of(servlet.urlPatterns()));
    }
    // A handler without a path of its own sees all requests, and is tried with each of them.
    boolean addsRoutes =
        type.getMethodCallsFromSelf().stream()
            .anyMatch(
                call ->
                    call.getTargetOwner().isEquivalentTo(Router.class)
                        && !call.getTarget().getRawParameterTypes().isEmpty());
    return addsRoutes ? Stream.of(type.getSimpleName()) : Stream.empty();
  }

  private static Map<String, String> rules(String table) {
    return table
        .lines()
        .map(line -> line.split(" +", 2))
        .collect(Collectors.toMap(rule -> rule[0], rule -> rule[1]));
  }
}
