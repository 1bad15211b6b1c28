package dev.forktrail.ui.shell;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.icon.VaadinIcon;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.router.NotFoundException;
import com.vaadin.flow.router.ParentLayout;
import jakarta.servlet.http.HttpServletResponse;

/** Stands in for a page that does not exist or that the user's role does not include. */
@ParentLayout(Shell.class)
public class NotFoundView extends Div implements HasErrorParameter<NotFoundException> {
  public NotFoundView() {
    super(new EmptyState(VaadinIcon.BAN, "notFound"));
    addClassName("site-page");
  }

  @Override
  public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<NotFoundException> error) {
    return HttpServletResponse.SC_NOT_FOUND;
  }
}
