package dev.forktrail.app.health;

import dev.forktrail.app.support.EmbeddedPostgres;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The disk under a server. With {@code -Dforktrail.smallDisk=DIR}, that file system is really
 * filled. Otherwise a trigger gives the journal's writes PostgreSQL's error for a full disk.
 */
record Disk(Path folder, boolean real) {
  static Disk orFakeIn(Path temporary) throws IOException {
    String small = System.getProperty("forktrail.smallDisk");
    return small == null
        ? new Disk(temporary, false)
        : new Disk(Files.createTempDirectory(Path.of(small), "outage"), true);
  }

  void fill(EmbeddedPostgres database) {
    if (!real) {
      database.query(
          """
          create or replace function no_space() returns trigger language plpgsql
            as $$ begin raise 'No space left on device' using errcode = 'disk_full'; end $$;
          create trigger no_space before update on journal_head execute function no_space()""");
      return;
    }
    try (OutputStream filler = Files.newOutputStream(folder.resolve("filler"))) {
      byte[] block = new byte[4096];
      while (true) {
        filler.write(block);
      }
    } catch (IOException full) {
      // That is what it was written for.
    }
  }

  void free(EmbeddedPostgres database) throws IOException {
    if (real) {
      Files.delete(folder.resolve("filler"));
    } else {
      database.query("drop trigger no_space on journal_head");
    }
  }
}
