package dev.forktrail.app.commission;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import com.microsoft.playwright.Page;
import dev.forktrail.app.browser.BrowserWindow;
import dev.forktrail.app.support.AgentProcess;
import dev.forktrail.app.support.Lists;
import dev.forktrail.app.support.ServerProcess;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.app.support.SmallSite;
import dev.forktrail.simulator.PracticeSite;
import dev.forktrail.simulator.Scenario;
import dev.forktrail.simulator.TestDrive;
import dev.forktrail.simulator.Truth;
import dev.forktrail.simulator.layout.Vec;
import dev.forktrail.simulator.radio.Band;
import io.restassured.path.json.JsonPath;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * From no site to right crossings and tracks. The two gates are proven side by side, each in a tab
 * of its own and with a forklift of its own, because drives take real time.
 */
class CommissioningIT {
  private static final String SITE = "commissioned";
  private static final String API = "/api/v1/sites/" + SITE;
  private static final String PICTURES = System.getProperty("forktrail.pictures");
  private static final boolean THROUGH_AGENT = Boolean.getBoolean("forktrail.throughAgent");
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private record Post(WizardPage wizard, String gate, String forklift) {}

  @RegisterExtension final BrowserWindow window = new BrowserWindow();

  private final ServerProcess server = SharedServer.get();
  private final List<Post> posts = new ArrayList<>();
  private PracticeSite warehouse;

  @Test
  void anEmptySiteIsCommissionedAndThenGivesRightCrossingsAndTracks(@TempDir Path folder)
      throws IOException {
    var practice = new PracticeSite(new Scenario(1, 2, 2, Band.ETSI), System.err::println);
    try (practice) {
      warehouse = practice;
      drawTheSite();
      try (AgentProcess agent =
          THROUGH_AGENT ? AgentProcess.of(new SmallSite(server, SITE), folder).start() : null) {
        openTheWizards();
        posts.forEach(this::connect);
        enrol();
        driveInAndOut();
        accept();
        watchTheWork();
      }
    }
  }

  private void drawTheSite() {
    window.signInAsAdmin(server, "/gate-wizard?site=" + SITE);
    assertThat(window.page().locator(".empty-state")).isVisible();
    var editor = new EditorPage(window.page(), server.baseUri());
    editor.createSite(SITE, "North depot", "Europe/Rome");
    editor.drawOutline(0, -24, 50, 100);
    editor.drawZone("apron", "Apron", "OUTSIDE", 0, -24, 50, 0);
    editor.drawZone("hall", "Hall", "STAGING", 0, 0, 50, 28);
    editor.drawZone("storage", "Storage", "STORAGE", 0, 28, 50, 100);
    editor.drawGate("G1", 22.5, 28, 27.5, 28);
    editor.drawGate("G2", 2.5, 0, 7.5, 0);
    List<String> rows =
        JsonPath.from(warehouse.layoutJson())
            .getList(
                "accessPoints.collect { [it.bssid, it.position.x, it.position.y, it.heightM].join(',') }");
    editor.importAccessPoints("bssid,x,y,height\n" + String.join("\n", rows));
    editor.save();
  }

  private void openTheWizards() {
    Page second = window.page().context().newPage();
    second.setDefaultTimeout((double) PATIENCE.toMillis());
    posts.add(new Post(new WizardPage(second), "G1", "FL1"));
    posts.add(new Post(new WizardPage(window.page()), "G2", "FL2"));
    for (Post post : posts) {
      post.wizard.page().navigate(server.baseUri() + "/gate-wizard?site=" + SITE);
      assertThat(post.wizard.page().locator(".wizard-badge"))
          .hasText(new String[] {"No reader", "No reader"});
      post.wizard.open(post.gate);
    }
  }

  private void connect(Post post) {
    WizardPage wizard = post.wizard;
    int port = warehouse.readerPorts().get(post.gate);
    wizard.connect("not a host", port);
    assertThat(wizard.card()).containsText("Expected a host name or IP address");
    wizard.connect("127.0.0.1", port);
    assertThat(wizard.card()).containsText("Impinj R420");
    look(post, "reader");
    wizard.goOnTo("Antennas");
    wizard.mount(2, "On a door post");
    wizard.field("Photocells are wired to the reader").check();
    assertThat(wizard.field("Inside beam’s input")).hasValue("2");
    look(post, "antennas");
    wizard.goOnTo("Power");
    // The reader starts at 30 dBm, so only a step away from that shows when it has reconnected.
    wizard.setPower(10);
    if (post.gate.equals("G1")) {
      assertThat(wizard.card()).containsText("No tags, and 10 dBm is little power");
    }
    wizard.setPower(30);
    assertThat(wizard.page().locator(".wizard-reads .wizard-dial").first()).isVisible();
    look(post, "power");
    wizard.goOnTo("Forklift");
  }

  private void enrol() {
    drive("Record a drive", false);
    // The radio differs from run to run, and now and then a weak label is taken for a parked one.
    assertThat(posts)
        .anySatisfy(post -> assertThat(post.wizard.card().innerText()).contains("Pallet label"));
    for (Post post : posts) {
      look(post, "forklift");
      post.wizard.enrol(post.forklift);
      assertThat(post.wizard.page().locator(".wizard-callout p"))
          .hasText(String.join(", ", warehouse.tagsOf(post.forklift)));
      post.wizard.goOnTo("Drives");
    }
  }

  private void driveInAndOut() {
    for (boolean in : new boolean[] {true, false, true, false}) {
      assertThat(posts.get(0).wizard.card()).containsText("More drives needed");
      drive(in ? "Record IN" : "Record OUT", in);
    }
  }

  private void drive(String button, boolean in) {
    posts.forEach(post -> post.wizard.record(button));
    posts.stream()
        .map(post -> warehouse.drive(new TestDrive(post.gate, post.forklift, in, 2.5, true)))
        .toList()
        .forEach(drive -> assertThat(drive).succeedsWithin(PATIENCE));
    posts.forEach(post -> post.wizard.finishDrive());
  }

  private void accept() {
    for (Post post : posts) {
      assertThat(post.wizard.card()).containsText("All 4 drives were judged as declared");
      look(post, "drives");
      post.wizard.goOnTo("Result");
      post.wizard.field("Note for the record").fill("Cable <b>2</b> & clamp replaced");
      look(post, "result");
      post.wizard.button("Apply and write the record").click();
      assertThat(post.wizard.page().locator(".wizard-note"))
          .hasText("Cable <b>2</b> & clamp replaced");
      assertThat(post.wizard.page().locator(".wizard-figure").first())
          .containsText(post.gate.equals("G2") ? "Reversed" : "Normal");
      look(post, "record");
    }
    posts.get(0).wizard.page().close();
    window.page().getByText("All gates").click();
    assertThat(window.page().locator(".wizard-gates .wizard-badge"))
        .hasText(new String[] {"Accepted", "Accepted"});
    look(posts.get(1), "gates");

    JsonPath model = server.admin().get(API).jsonPath();
    assertThat(model.<Map<String, Object>>getList("readers"))
        .extracting("id", "phaseReversed")
        .containsExactly(tuple("R-G1", false), tuple("R-G2", true));
    assertThat(model.getList("gates.photocells.insidePort")).containsExactly(2, 2);
    assertThat(all("/acceptances"))
        .extracting("gate", "technician")
        .containsExactly(tuple("G2", "admin"), tuple("G1", "admin"));
    assertThat(all("/acceptances?gate=G1")).hasSize(1);
  }

  private void watchTheWork() {
    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () ->
                assertThat(
                        server
                            .admin()
                            .get(API + "/readers")
                            .jsonPath()
                            .getList("items.status.state"))
                    .containsExactly("RUNNING", "RUNNING"));
    Truth truth =
        warehouse.startWork(
            server.baseUri(), SITE, Map.of("FL1", token("FL1"), "FL2", token("FL2")));

    await()
        .atMost(PATIENCE)
        .until(() -> truth.crossings().stream().map(Truth.Crossing::gate).distinct().count() == 2);
    // The end of the first pass at the later gate, however many more have ended by now.
    Instant until =
        posts.stream()
            .map(
                post ->
                    truth.crossings().stream()
                        .filter(pass -> pass.gate().equals(post.gate))
                        .findFirst()
                        .orElseThrow()
                        .end())
            .max(Instant::compareTo)
            .orElseThrow();

    await()
        .atMost(PATIENCE)
        .untilAsserted(
            () ->
                assertThat(all("/crossings"))
                    .filteredOn(crossing -> time(crossing).isBefore(until))
                    .extracting("gate", "forklift", "action")
                    .containsExactlyInAnyOrderElementsOf(
                        truth.crossings().stream()
                            .filter(pass -> pass.time().isBefore(until))
                            .map(pass -> tuple(pass.gate(), pass.forklift(), pass.action()))
                            .toList()));
    window.page().navigate(server.baseUri() + "/crossings?site=" + SITE);
    for (Post post : posts) {
      assertThat(window.page().locator(".crossing-choice:has-text('" + post.gate + "')").first())
          .isVisible();
    }
    for (String forklift : truth.forklifts()) {
      await()
          .atMost(PATIENCE)
          .untilAsserted(
              () -> {
                List<Double> errorsM = errorsM(truth, forklift);
                assertThat(errorsM).hasSizeGreaterThan(20);
                assertThat(errorsM.get(errorsM.size() / 2))
                    .as("median error of " + forklift)
                    .isLessThan(2.5);
              });
    }
  }

  private List<Double> errorsM(Truth truth, String forklift) {
    return all("/forklifts/" + forklift + "/track").stream()
        .flatMap(
            seen ->
                truth.position(forklift, time(seen)).stream()
                    .map(
                        real ->
                            real.distanceTo(
                                new Vec(
                                    ((Number) seen.get("x")).doubleValue(),
                                    ((Number) seen.get("y")).doubleValue()))))
        .sorted()
        .toList();
  }

  private String token(String forklift) {
    return server
        .admin()
        .body(Map.of("name", "Phone of " + forklift, "purpose", "PHONE", "forklift", forklift))
        .post(API + "/tokens")
        .path("token");
  }

  private List<Map<String, Object>> all(String path) {
    return Lists.all(server::admin, API + path);
  }

  private static Instant time(Map<String, Object> item) {
    return Instant.parse((String) item.get("time"));
  }

  /** Checks the window's own tab, and saves its picture if asked to. */
  private void look(Post post, String name) {
    if (post.wizard.page() == window.page()) {
      window.assertAccessible();
      if (PICTURES != null) {
        window.page().setViewportSize(1280, name.equals("record") ? 1300 : 800);
        window
            .page()
            .screenshot(
                new Page.ScreenshotOptions().setPath(Path.of(PICTURES, "wizard-" + name + ".png")));
      }
    }
  }
}
