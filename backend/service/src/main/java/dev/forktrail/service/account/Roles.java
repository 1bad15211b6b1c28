package dev.forktrail.service.account;

/** The names that routes and views allow. A user holds their role and every lower one. */
public final class Roles {
  public static final String VIEWER = "viewer";
  public static final String OPERATOR = "operator";
  public static final String TECHNICIAN = "technician";
  public static final String ADMIN = "admin";

  /** Held by an admin of all sites, for what belongs to no site: users and metrics. */
  public static final String SERVER_ADMIN = "server-admin";

  /** Held by a token of that purpose, and by no user. */
  public static final String PHONE = "phone";

  public static final String INTEGRATION = "integration";
  public static final String EDGE = "edge";

  private Roles() {}
}
