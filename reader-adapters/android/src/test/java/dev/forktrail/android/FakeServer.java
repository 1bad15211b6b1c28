package dev.forktrail.android;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Answers a phone on loopback as the server would, and keeps what it was sent. */
final class FakeServer implements AutoCloseable {
  static final String BSSID = "02:00:5e:10:00:01";
  static final String SSCC = "340123450000000017";
  volatile String warnings = "[]";
  volatile String load = "{'pallets':[]}";
  volatile boolean revoked;
  private final Map<String, List<JsonObject>> posted = new ConcurrentHashMap<>();
  private final HttpServer http;

  FakeServer() throws IOException {
    http = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    http.createContext("/", this::answer);
    http.start();
  }

  String address() {
    return "http://localhost:" + http.getAddress().getPort();
  }

  String link(String code) {
    return "forktrail://enrol?server=" + address() + "&code=" + code;
  }

  /** The bodies sent to paths with this last part. */
  List<JsonObject> posted(String name) {
    return posted.computeIfAbsent(name, unused -> new CopyOnWriteArrayList<>());
  }

  /** The ranges, scans or motion of all batches. */
  List<JsonObject> samples(String kind) {
    List<JsonObject> samples = new ArrayList<>();
    for (JsonObject batch : posted("batches")) {
      if (batch.has(kind)) {
        for (JsonElement sample : batch.getAsJsonArray(kind)) {
          samples.add(sample.getAsJsonObject());
        }
      }
    }
    return samples;
  }

  private void answer(HttpExchange exchange) throws IOException {
    String name = exchange.getRequestURI().getPath().replaceAll(".*/", "");
    String text = new String(exchange.getRequestBody().readAllBytes(), UTF_8);
    JsonObject body = text.isEmpty() ? null : JsonParser.parseString(text).getAsJsonObject();
    int status = revoked ? 401 : name.equals("enrolments") && !text.contains("fresh") ? 410 : 200;
    String answer =
        switch (name) {
          case "enrolments" -> "{'site':'north','forklift':'fl-1','token':'secret'}";
          case "phone-settings" ->
              "{'siteName':'North hall','accessPoints':[{'bssid':'" + BSSID + "','x':1,'y':2}]}";
          case "points" -> "{'items':[{'id':'p1'},{'id':'p2'}]}";
          case "batches" ->
              "{'bootId':"
                  + body.get("bootId")
                  + ",'sequence':"
                  + body.get("sequence")
                  + ",'serverTime':'2025-01-01T00:00:00Z','warnings':"
                  + warnings
                  + ",'position':{'x':3,'y':4,'accuracy':1.6,'state':'GOOD'}}";
          default -> body == null ? load : "{'forklift':'fl-1'}";
        };
    if (body != null) {
      posted(name).add(body);
    }
    byte[] bytes = answer.replace('\'', '"').getBytes(UTF_8);
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
    exchange.close();
  }

  @Override
  public void close() {
    http.stop(0);
  }
}
