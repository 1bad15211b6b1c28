package dev.forktrail.client;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads JSON so that any surprise is an {@code IOException} that names the field. */
final class Json {
  private Json() {}

  static byte[] bytes(JsonObject json) {
    return json.toString().getBytes(StandardCharsets.UTF_8);
  }

  static JsonObject parse(byte[] bytes) throws IOException {
    try {
      return JsonParser.parseString(new String(bytes, StandardCharsets.UTF_8)).getAsJsonObject();
    } catch (RuntimeException e) {
      throw new IOException("Expected a JSON object", e);
    }
  }

  static @Nullable String optionalText(JsonObject json, String name) {
    JsonElement value = json.get(name);
    return value != null && value.isJsonPrimitive() ? value.getAsString() : null;
  }

  static String text(JsonObject json, String name) throws IOException {
    String text = optionalText(json, name);
    if (text == null) {
      throw new IOException("The field " + name + " is missing");
    }
    return text;
  }

  static boolean flag(JsonObject json, String name) {
    return Boolean.parseBoolean(optionalText(json, name));
  }

  static double number(JsonObject json, String name) throws IOException {
    try {
      return Double.parseDouble(text(json, name));
    } catch (NumberFormatException e) {
      throw new IOException("The field " + name + " is no number", e);
    }
  }

  /** Exact for times in milliseconds and for counts. */
  static long whole(JsonObject json, String name) throws IOException {
    return (long) number(json, name);
  }

  static @Nullable JsonObject optionalObject(JsonObject json, String name) {
    JsonElement value = json.get(name);
    return value != null && value.isJsonObject() ? value.getAsJsonObject() : null;
  }

  static List<JsonObject> objects(JsonObject json, String name) {
    List<JsonObject> objects = new ArrayList<>();
    JsonElement list = json.get(name);
    if (list != null && list.isJsonArray()) {
      for (JsonElement item : list.getAsJsonArray()) {
        if (item.isJsonObject()) {
          objects.add(item.getAsJsonObject());
        }
      }
    }
    return objects;
  }

  /** One field of each object in a list. */
  static List<String> column(JsonObject json, String list, String field) throws IOException {
    List<String> texts = new ArrayList<>();
    for (JsonObject item : objects(json, list)) {
      texts.add(text(item, field));
    }
    return Collections.unmodifiableList(texts);
  }
}
