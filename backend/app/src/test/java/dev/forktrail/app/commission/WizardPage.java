package dev.forktrail.app.commission;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;

import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;

/** The gate wizard, as a technician uses it. Each method returns once the page has answered. */
record WizardPage(Page page) {
  Locator button(String name) {
    return page.locator(".wizard vaadin-button:visible:not([disabled])")
        .filter(new Locator.FilterOptions().setHasText(name));
  }

  /** By key: live tables move the buttons, and a click that they interrupt is lost. */
  void press(String name) {
    button(name).press("Enter");
  }

  Locator field(String label) {
    return page.locator(".wizard")
        .getByLabel(label, new Locator.GetByLabelOptions().setExact(true));
  }

  Locator card() {
    return page.locator(".wizard-card");
  }

  void open(String gate) {
    page.getByLabel("Commission: " + gate).click();
    assertThat(page.locator(".wizard h2")).hasText("Gate " + gate);
  }

  void connect(String host, int port) {
    field("Host name or IP address").fill(host);
    field("Port").fill(Integer.toString(port));
    press("Connect");
  }

  void goOnTo(String step) {
    press("Next");
    assertThat(page.locator(".wizard [aria-current=step]")).hasText(step);
  }

  void mount(int port, String use) {
    page.locator(".wizard tbody tr").nth(port - 1).locator("vaadin-select").click();
    page.getByRole(AriaRole.OPTION, new Page.GetByRoleOptions().setName(use)).click();
    assertThat(
            page.locator(".wizard tbody tr").nth(port - 1).locator("vaadin-number-field").first())
        .isVisible();
  }

  void setPower(int dbm) {
    field("Transmit power (dBm)").fill(Integer.toString(dbm));
    press("Set power");
    assertThat(page.locator(".wizard-figure").first()).containsText(dbm + " dBm");
  }

  void record(String start) {
    press(start);
    assertThat(page.locator(".wizard-recording")).isVisible();
  }

  void finishDrive() {
    press("The drive is over");
    assertThat(page.locator(".wizard-recording")).isHidden();
  }

  void enrol(String forklift) {
    field("Forklift’s name").fill(forklift);
    press("Enrol");
    assertThat(card()).containsText(forklift + " makes the test drives");
  }
}
