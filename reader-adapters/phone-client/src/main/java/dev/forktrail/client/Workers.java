package dev.forktrail.client;

/** Two threads, so that a request that hangs never holds up the sealing of batches. */
final class Workers {
  private static final long IDLE_MS = 50;

  private final Recorder recorder;
  private final Uploader uploader;
  private boolean started;
  private volatile boolean stopped;

  Workers(Recorder recorder, Uploader uploader) {
    this.recorder = recorder;
    this.uploader = uploader;
  }

  synchronized void start() {
    if (!started) {
      started = true;
      run("forktrail-seal", false);
      run("forktrail-upload", true);
    }
  }

  void stop() {
    stopped = true;
  }

  private void run(String name, boolean uploads) {
    Thread thread =
        new Thread(name) {
          @Override
          public void run() {
            try {
              work(uploads);
            } catch (InterruptedException e) {
              interrupt();
            }
          }
        };
    thread.setDaemon(true);
    thread.start();
  }

  private void work(boolean uploads) throws InterruptedException {
    while (!stopped) {
      if (!uploads) {
        recorder.sealIfDue();
      }
      if (!uploads || !uploader.step()) {
        Thread.sleep(IDLE_MS);
      }
    }
  }
}
