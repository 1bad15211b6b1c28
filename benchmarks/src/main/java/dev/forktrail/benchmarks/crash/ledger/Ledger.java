package dev.forktrail.benchmarks.crash.ledger;

import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Notes in a file, one JSON object to a line, in the order in which they were made. */
public final class Ledger implements AutoCloseable {
  private static final ObjectMapper JSON = new ObjectMapper();

  private final Writer out;

  public Ledger(Path file) throws IOException {
    out = Files.newBufferedWriter(file);
  }

  public static List<Note> read(Path file) throws IOException {
    try (MappingIterator<Note> notes = JSON.readerFor(Note.class).readValues(file.toFile())) {
      return notes.readAll();
    }
  }

  public synchronized void add(Note.Kind kind, String site, String key, String value) {
    try {
      out.write(JSON.writeValueAsString(new Note(kind, site, key, value)) + "\n");
      out.flush();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    out.close();
  }
}
