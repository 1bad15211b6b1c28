package dev.forktrail.ui.access;

import dev.forktrail.service.account.LockedOut;
import dev.forktrail.service.account.OwnPassword;
import dev.forktrail.service.api.Refusal;
import dev.forktrail.ui.Texts;
import jakarta.inject.Inject;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Optional;

/** The page on which users change their own password. */
@WebServlet(PasswordServlet.PATH)
public class PasswordServlet extends HttpServlet {
  public static final String PATH = "/password";

  private final transient OwnPassword password;

  @Inject
  PasswordServlet(OwnPassword password) {
    this.password = password;
  }

  @Override
  protected void doGet(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    var browser = new Browser(request, response);
    // A user name holds nothing that HTML would read.
    String name = request.getUserPrincipal().getName();
    browser.show(
        Texts.get("signIn.change.title"),
        """
        %s
        <form method="post" action="%s">
          <input autocomplete="username" value="%s" hidden>
          %s%s%s
          <button>%s</button>
        </form>
        <p class="hint">%s</p>
        <p class="hint"><a href="/">%s</a></p>
        """
            .formatted(
                browser.notice("signIn.change."),
                PATH,
                name,
                field("current", "current-password"),
                field("chosen", "new-password"),
                field("repeated", "new-password"),
                Texts.get("signIn.change.title"),
                Texts.get("signIn.change.hint", name),
                Texts.get("signIn.change.back")));
  }

  private static String field(String name, String autocomplete) {
    return """
    <label for="%1$s">%2$s</label>
    <input id="%1$s" name="%1$s" type="password" autocomplete="%3$s" required>
    """
        .formatted(name, Texts.get("signIn.change." + name), autocomplete);
  }

  @Override
  protected void doPost(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    var browser = new Browser(request, response);
    if (browser.sentAForm()) {
      browser.goTo(
          attempt(browser).map(error -> PATH + "?error=" + error).orElse("/login?done=changed"));
    }
  }

  /** Names the error, if there is one. */
  private Optional<String> attempt(Browser browser) {
    String chosen = browser.parameter("chosen");
    if (!chosen.equals(browser.parameter("repeated"))) {
      return Optional.of("differs");
    }
    String name = browser.request().getUserPrincipal().getName();
    try {
      return password.change(name, browser.parameter("current"), chosen, browser.address())
          ? Optional.empty()
          : Optional.of("wrong");
    } catch (Refusal unfit) {
      return Optional.of("unfit");
    } catch (LockedOut lock) {
      return Optional.of("locked");
    }
  }
}
