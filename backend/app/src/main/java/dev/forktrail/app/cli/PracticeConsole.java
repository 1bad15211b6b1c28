package dev.forktrail.app.cli;

import dev.forktrail.simulator.PracticeSite;
import dev.forktrail.simulator.SimulationException;
import dev.forktrail.simulator.TestDrive;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CompletionException;

/** Lets a person direct a practice site, one line at a time. */
record PracticeConsole(PracticeSite warehouse, URI server, String site, PrintWriter out) {
  private static final String HELP =
      """
      in GATE [FORKLIFT] [M/S]    drives in, by default FL1 at 2 m/s
      out GATE [FORKLIFT] [M/S]   drives out
      layout FILE                 writes the floor, gates and access points as a site model
      work [FORKLIFT=TOKEN ...]   starts the day's work, with these phones
      quit""";

  void run(BufferedReader in) throws IOException {
    warehouse
        .readerPorts()
        .forEach(
            (gate, port) ->
                out.println("The reader of " + gate + " is at 127.0.0.1, port " + port + "."));
    out.println(HELP);
    for (String line = in.readLine();
        line != null && !line.strip().equals("quit");
        line = in.readLine()) {
      try {
        if (!line.isBlank()) {
          out.println(obey(line.strip()));
        }
      } catch (SimulationException refusal) {
        out.println(refusal.getMessage());
      } catch (CompletionException refusal) {
        out.println(Objects.requireNonNullElse(refusal.getCause(), refusal).getMessage());
      }
    }
  }

  private String obey(String line) {
    List<String> words = List.of(line.split("\\s+", -1));
    List<String> values = words.subList(1, words.size());
    return switch (words.get(0).toLowerCase(Locale.ROOT)) {
      case "in" -> drive(true, values);
      case "out" -> drive(false, values);
      case "layout" ->
          values.isEmpty() ? HELP : layout(line.substring(words.get(0).length()).strip());
      case "work" -> work(values);
      default -> HELP;
    };
  }

  private String drive(boolean in, List<String> values) {
    if (values.isEmpty() || values.size() > 3) {
      return HELP;
    }
    String forklift = "FL1";
    double speedMps = 2;
    for (String value : values.subList(1, values.size())) {
      if (value.matches("\\d+([.,]\\d+)?")) {
        speedMps = Double.parseDouble(value.replace(',', '.'));
      } else {
        forklift = value.toUpperCase(Locale.ROOT);
      }
    }
    String gate = values.get(0).toUpperCase(Locale.ROOT);
    warehouse.drive(new TestDrive(gate, forklift, in, speedMps, true)).join();
    return forklift + " has driven " + (in ? "in" : "out") + " through " + gate + ".";
  }

  private String layout(String file) {
    try {
      Files.writeString(Path.of(file), warehouse.layoutJson(), StandardOpenOption.CREATE_NEW);
      return "Wrote " + file + ".";
    } catch (FileAlreadyExistsException taken) {
      return file + " exists; choose another name.";
    } catch (IOException | InvalidPathException failure) {
      return "Cannot write " + file + " (" + failure + ").";
    }
  }

  private String work(List<String> values) {
    Map<String, String> tokens = new TreeMap<>();
    for (String value : values) {
      String[] parts = value.split("=", 2);
      if (parts.length < 2 || !parts[1].matches("[!-~]+")) {
        return HELP;
      }
      tokens.put(parts[0].toUpperCase(Locale.ROOT), parts[1]);
    }
    warehouse.startWork(server, site, tokens);
    return "The forklifts are at work.";
  }
}
