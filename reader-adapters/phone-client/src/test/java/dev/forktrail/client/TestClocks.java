package dev.forktrail.client;

final class TestClocks implements Clocks {
  private int boots;
  private long elapsedMs = 50_000;
  private long wallMs = 1_000_000_000_000L;

  void pass(long ms) {
    elapsedMs += ms;
    wallMs += ms;
  }

  void reboot(long downMs) {
    boots++;
    elapsedMs = 20_000;
    wallMs += downMs;
  }

  @Override
  public String boot() {
    return Integer.toString(boots);
  }

  @Override
  public long elapsedMs() {
    return elapsedMs;
  }

  @Override
  public long wallMs() {
    return wallMs;
  }
}
