package dev.forktrail.client;

import com.google.gson.JsonObject;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/** A queued body, with its name on the wire and the time at which it was made. */
final class Entry {
  /** Its place in the queue, across boots. */
  final long number;

  final String stream;
  final long sequence;
  final long elapsedMs;
  final long wallMs;
  final JsonObject body;

  Entry(long number, String stream, long sequence, long elapsedMs, long wallMs, JsonObject body) {
    this.number = number;
    this.stream = stream;
    this.sequence = sequence;
    this.elapsedMs = elapsedMs;
    this.wallMs = wallMs;
    this.body = body;
  }

  /** As gzip, whose checksum shows a torn write. */
  byte[] encode() throws IOException {
    JsonObject json = new JsonObject();
    json.addProperty("stream", stream);
    json.addProperty("sequence", sequence);
    json.addProperty("elapsedMs", elapsedMs);
    json.addProperty("wallMs", wallMs);
    json.add("body", body);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(Json.bytes(json));
    }
    return bytes.toByteArray();
  }

  static Entry decode(long number, byte[] bytes) throws IOException {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      JsonObject json = Json.parse(SafeFile.drain(in));
      return new Entry(
          number,
          Json.text(json, "stream"),
          Json.whole(json, "sequence"),
          Json.whole(json, "elapsedMs"),
          Json.whole(json, "wallMs"),
          json.getAsJsonObject("body"));
    }
  }
}
