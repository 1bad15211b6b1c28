package dev.forktrail.ui.access;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * The lowest role that may open a view. A view without it opens for nobody.
 *
 * <p>{@code RolesAllowed} does not serve: Quarkus would check it on every method of the view, also
 * when a push calls one outside any request.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface RequiresRole {
  String value();
}
