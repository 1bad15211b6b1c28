package dev.forktrail.simulator;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;

/** A CSV file whose cells never need quoting. Numbers get at most four decimals. */
final class Csv implements AutoCloseable {
  private final Path file;
  private final Writer out;

  Csv(Path folder, String name, String header) {
    file = folder.resolve(name);
    try {
      Files.createDirectories(folder);
      out = Files.newBufferedWriter(file);
      out.write(header + "\n");
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  void row(Object... cells) {
    StringBuilder line = new StringBuilder();
    for (Object cell : cells) {
      line.append(cell instanceof Double number ? decimal(number) : cell).append(',');
    }
    line.setCharAt(line.length() - 1, '\n');
    try {
      out.append(line);
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }

  private static String decimal(double number) {
    return BigDecimal.valueOf(Math.round(number * 1e4), 4).stripTrailingZeros().toPlainString();
  }

  static SimulationException cannotWrite(Path file, IOException cause) {
    return new SimulationException("Cannot write " + file + " (" + cause + ").", cause);
  }

  @Override
  public void close() {
    try {
      out.close();
    } catch (IOException e) {
      throw cannotWrite(file, e);
    }
  }
}
