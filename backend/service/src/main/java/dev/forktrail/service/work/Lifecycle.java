package dev.forktrail.service.work;

/** Observer priorities: senders stop before the journal, so that it can take their last words. */
public final class Lifecycle {
  public static final int START_SITES = 2000;
  public static final int START_SENDERS = 2100;

  public static final int STOP_SENDERS = 2000;
  public static final int DRAIN_SPOOL = 2050;
  public static final int STOP_JOURNAL = 2100;
  public static final int STOP_SPOOL = 2150;
  public static final int STOP_ENGINES = 2200;
  public static final int LEAVE_KAFKA = 2300;

  private Lifecycle() {}
}
