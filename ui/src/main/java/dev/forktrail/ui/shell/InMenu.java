package dev.forktrail.ui.shell;

import com.vaadin.flow.component.icon.VaadinIcon;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Lists a view in the navigation, for the users who may open it. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface InMenu {
  String textKey();

  VaadinIcon icon();

  /** Lower comes first. */
  int order();

  /** It is listed only for users who have at least so many sites. */
  int needsSites() default 0;
}
