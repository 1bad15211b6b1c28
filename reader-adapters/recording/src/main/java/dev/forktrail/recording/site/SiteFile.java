package dev.forktrail.recording.site;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.recording.table.TableException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/**
 * A recording's optional {@code site.json}: a {@link SiteModel}, of which any list may be absent.
 */
public final class SiteFile {
  public static final String NAME = "site.json";
  private static final int MOST_MEGABYTES = 32;

  private SiteFile() {}

  /**
   * Reads the file in a recording's folder; empty when there is none.
   *
   * @throws TableException with one line that names the place and the cause
   */
  public static Optional<SiteModel> read(Path recording) {
    Path file = recording.resolve(NAME);
    return Files.exists(file) ? Optional.of(readFile(file)) : Optional.empty();
  }

  /** The file's content, laid out for people to edit. */
  public static String textOf(SiteModel site) throws IOException {
    return mapper().writerWithDefaultPrettyPrinter().writeValueAsString(site) + "\n";
  }

  static SiteModel readFile(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.size(file) > MOST_MEGABYTES * 1_000_000L) {
        throw new TableException(file + ": is larger than " + MOST_MEGABYTES + " MB");
      }
      return parse(file, in);
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String line = at == null ? "" : ", line " + at.getLineNr();
      throw failure(file + line + ": is not valid JSON: " + e.getOriginalMessage(), e);
    } catch (AccessDeniedException e) {
      throw failure(file + ": no permission to read it", e);
    } catch (IOException e) {
      throw failure(file + ": cannot be read: " + e.getMessage(), e);
    }
  }

  private static SiteModel parse(Path file, InputStream in) throws IOException {
    JsonMapper mapper = mapper();
    JsonNode tree = mapper.readTree(in);
    if (!(tree instanceof ObjectNode site)) {
      throw new TableException(file + ": must hold one JSON object, the site model");
    }
    site.putIfAbsent("name", site.textNode(SiteModel.EMPTY.name()));
    site.putIfAbsent("timeZone", site.textNode(SiteModel.EMPTY.timeZone()));
    try {
      return mapper.treeToValue(site, SiteModel.class);
    } catch (JsonMappingException e) {
      throw failure(file + ": " + fieldOf(e) + " " + problemOf(e), e);
    }
  }

  private static JsonMapper mapper() {
    return JsonMapper.builder()
        .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
        .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
        .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
        .annotationIntrospector(new NullnessIntrospector())
        .build();
  }

  private static String fieldOf(JsonMappingException e) {
    StringBuilder path = new StringBuilder();
    for (JsonMappingException.Reference step : e.getPath()) {
      String name = step.getFieldName();
      path.append(name == null ? "[" + step.getIndex() + "]" : path.isEmpty() ? name : "." + name);
    }
    return path.toString();
  }

  private static String problemOf(JsonMappingException e) {
    if (e instanceof UnrecognizedPropertyException) {
      return "is not a field of the site model";
    }
    if (e instanceof InvalidFormatException format && format.getTargetType().isEnum()) {
      return "must be one of " + Arrays.toString(format.getTargetType().getEnumConstants());
    }
    return e.getCause() instanceof IllegalArgumentException refusal
        ? "is wrong: " + refusal.getMessage()
        : "is missing or has the wrong type";
  }

  private static TableException failure(String message, IOException cause) {
    return new TableException(message.replaceAll("\\p{Cc}+", " "), cause);
  }
}
