package dev.forktrail.app.commission;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.net.URI;
import javax.imageio.ImageIO;

/**
 * Works the site editor as a signed-in technician does. Places are x, y pairs in metres, and two
 * pairs make a rectangle. Nothing applies until {@link #save}.
 */
public record EditorPage(Page page, URI server) {
  public void createSite(String id, String name, String timeZone) {
    page.navigate(server + "/site-editor?new=1");
    page.locator(".editor-new [name=name]").fill(name);
    page.locator(".editor-new [name=id]").fill(id);
    page.locator(".editor-new [name=timeZone]").selectOption(timeZone);
    button("Create site").click();
    awaitChecks();
  }

  public void open(String site) {
    page.navigate(server + "/site-editor?site=" + site);
    awaitChecks();
  }

  /** A white picture with a dark frame. */
  public static byte[] blankPlan(int widthPx, int heightPx) {
    var picture = new BufferedImage(widthPx, heightPx, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = picture.createGraphics();
    pen.setColor(Color.WHITE);
    pen.fillRect(2, 2, widthPx - 4, heightPx - 4);
    var file = new ByteArrayOutputStream();
    try {
      ImageIO.write(picture, "png", file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return file.toByteArray();
  }

  /** The picture's lower left corner lies on the origin. */
  public void uploadPlan(byte[] png) {
    tab("Plan");
    upload("Upload a floor plan", "plan.png", png);
    assertThat(field("metresPerPixel")).isVisible();
  }

  /** Says that so many pixels along the picture's lower edge are so many metres. */
  public void scalePlan(double pixels, double metres) {
    tab("Plan");
    double metresPerPixel = Double.parseDouble(field("metresPerPixel").inputValue());
    button("Set scale").click();
    typePoints(0, 0, pixels * metresPerPixel, 0);
    page.locator("dialog [name=distance]").fill(plain(metres));
    confirm("Set scale");
    assertThat(notices()).containsText("The scale is set");
  }

  public void drawOutline(double... corners) {
    draw("Outline", corners);
    button("Finish").click();
  }

  /** {@code kind} is as in the model, such as STORAGE or OUTSIDE. */
  public void drawZone(String id, String name, String kind, double... corners) {
    draw("Zone", corners);
    button("Finish").click();
    type("name", name);
    type("id", id);
    field("kind").selectOption(kind);
  }

  public void drawRack(double x1, double y1, double x2, double y2) {
    draw("Rack", x1, y1, x2, y2);
  }

  /**
   * From post to post, after the zones. IN leads into the zone that is not OUTSIDE, or else to the
   * left of the line. Where no zone is drawn beyond it, the zone "outside" is added.
   */
  public void drawGate(String id, double x1, double y1, double x2, double y2) {
    draw("Gate", x1, y1, x2, y2);
    type("id", id);
  }

  /** The table has the columns bssid, x, y and height. */
  public void importAccessPoints(String csv) {
    tab("Layout");
    upload("Import access points", "access-points.csv", csv.getBytes(UTF_8));
    confirm("Import");
    assertThat(notices()).containsText("It is in your draft");
  }

  /** It is 3 by 1.2 m with its phone 2 m up, until {@link #type} says otherwise. */
  public void addForklift(String id) {
    tab("Forklifts");
    button("Add forklift").click();
    type("id", id);
  }

  public void save() {
    button("Save").click();
    assertThat(page.locator(".editor-state")).hasText("All changes saved");
  }

  /** Follows the link in a saved gate's panel. */
  public void openWizard(String gate) {
    choose(gate);
    page.getByRole(AriaRole.LINK, new Page.GetByRoleOptions().setName("Open the gate wizard"))
        .click();
  }

  /** Selects a part by its name in the list. */
  public void choose(String name) {
    tab("Layout");
    page.getByLabel("Find a part").fill(name);
    page.locator(".editor-tab details .editor-list button").first().click();
  }

  /** Fills a field of the panel, by its name in the model. */
  public void type(String name, String value) {
    field(name).fill(value);
    field(name).press("Tab");
  }

  public Locator field(String name) {
    return page.locator(".editor-tab [name=" + name + "]");
  }

  public Locator notices() {
    return page.locator(".editor-notices");
  }

  public void awaitChecks() {
    assertThat(page.locator(".editor-checks[aria-busy=false]")).isVisible();
  }

  public void tab(String name) {
    buttonIn(".editor-tabs", name).click();
  }

  public void draw(String tool, double... places) {
    buttonIn(".editor-tools", tool).click();
    typePoints(places);
  }

  public void upload(String label, String name, byte[] content) {
    page.getByLabel(label)
        .setInputFiles(new FilePayload(name, "application/octet-stream", content));
  }

  /** Answers the open dialog. */
  public void confirm(String name) {
    buttonIn("dialog.editor-dialog", name).click();
    assertThat(page.locator("dialog.editor-dialog")).hasCount(0);
  }

  public Locator button(String name) {
    return buttonIn("forktrail-editor", name);
  }

  private Locator buttonIn(String part, String name) {
    return page.locator(part)
        .getByRole(AriaRole.BUTTON, new Locator.GetByRoleOptions().setName(name).setExact(true));
  }

  private void typePoints(double... places) {
    Locator inputs = page.locator(".editor-prompt input");
    for (int i = 0; i < places.length; i += 2) {
      inputs.first().fill(plain(places[i]));
      inputs.last().fill(plain(places[i + 1]));
      inputs.last().press("Enter");
    }
  }

  private static String plain(double value) {
    return BigDecimal.valueOf(value).toPlainString();
  }
}
