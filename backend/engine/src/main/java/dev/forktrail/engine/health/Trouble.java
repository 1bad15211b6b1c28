package dev.forktrail.engine.health;

/** The kinds of problem. These names are stored: never change one. */
public enum Trouble {
  READER_UNREACHABLE(Severity.FAULT, 10),
  READER_HELD(Severity.FAULT, 10),
  READER_SILENT(Severity.FAULT, 10),
  READER_FAILED(Severity.FAULT, 10),
  AGENT_SILENT(Severity.FAULT, 5),
  NO_PHASE(Severity.WARNING, 30),
  WRONG_CLOCK(Severity.NOTICE, 30),
  LOST_READS(Severity.WARNING, 0),
  ANTENNA_UNPLUGGED(Severity.FAULT, 5),
  NO_TAGS(Severity.FAULT, 0),
  PASSES_UNREAD(Severity.FAULT, 0),
  NOT_COMMISSIONED(Severity.NOTICE, 0),
  BEAM_BLOCKED(Severity.WARNING, 0),
  BEAMS_DISAGREE(Severity.WARNING, 0),
  PHONE_SILENT(Severity.FAULT, 0),
  PHONE_LATE(Severity.WARNING, 0),
  NO_FTM(Severity.WARNING, 0),
  SET_ASIDE(Severity.WARNING, 0),
  NO_MOTION(Severity.WARNING, 0),
  ACCESS_POINT_SILENT(Severity.WARNING, 0),
  ACCESS_POINT_MISPLACED(Severity.WARNING, 0);

  /** The worst comes first. */
  public enum Severity {
    /** Crossings or positions are being lost. */
    FAULT,
    /** Results are poorer than they should be. */
    WARNING,
    /** Something to set up when there is time. */
    NOTICE
  }

  private final Severity severity;

  /** How long its symptom must last; 0 where the symptom itself takes time or repeats to show. */
  final double patienceS;

  Trouble(Severity severity, double patienceS) {
    this.severity = severity;
    this.patienceS = patienceS;
  }

  public Severity severity() {
    return severity;
  }

  /**
   * Causes of one effect have one family: a dead reader is one problem, however its errors vary.
   */
  Trouble family() {
    return switch (this) {
      case READER_UNREACHABLE, READER_HELD, READER_FAILED -> READER_SILENT;
      case PASSES_UNREAD -> NO_TAGS;
      default -> this;
    };
  }
}
