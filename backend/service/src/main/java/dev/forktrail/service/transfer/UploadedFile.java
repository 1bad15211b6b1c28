package dev.forktrail.service.transfer;

import dev.forktrail.service.api.Refusal;
import io.netty.buffer.Unpooled;
import io.netty.handler.codec.DecoderException;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.multipart.DefaultHttpDataFactory;
import io.netty.handler.codec.http.multipart.FileUpload;
import io.netty.handler.codec.http.multipart.HttpPostMultipartRequestDecoder;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The file in a request: its whole body, or the one file of a multipart form. */
final class UploadedFile {
  private UploadedFile() {}

  static byte[] of(@Nullable String contentType, byte @Nullable [] body) {
    if (body == null) {
      return new byte[0];
    }
    if (contentType == null || !contentType.toLowerCase(Locale.ROOT).startsWith("multipart/")) {
      return body;
    }
    if (!contentType.matches("(?i)multipart/form-data.*boundary=.+")) {
      throw Refusal.badRequest(
          "A multipart body needs the type multipart/form-data with its boundary");
    }
    var request =
        new DefaultFullHttpRequest(
            HttpVersion.HTTP_1_1, HttpMethod.POST, "/", Unpooled.wrappedBuffer(body));
    request.headers().set("Content-Type", contentType);
    try {
      var form = new HttpPostMultipartRequestDecoder(new DefaultHttpDataFactory(false), request);
      try {
        return onlyFile(form);
      } finally {
        form.destroy();
      }
    } catch (DecoderException | IOException broken) {
      throw Refusal.badRequest("The body is not the multipart form that its Content-Type names");
    }
  }

  private static byte[] onlyFile(HttpPostMultipartRequestDecoder form) throws IOException {
    List<FileUpload> files =
        form.getBodyHttpDatas().stream()
            .filter(FileUpload.class::isInstance)
            .map(FileUpload.class::cast)
            .toList();
    if (files.size() != 1 || !files.get(0).isCompleted()) {
      throw Refusal.badRequest(
          "The form must hold one whole file, as curl -F file=@stock.csv sends");
    }
    if (form.getBodyHttpDatas().stream()
        .anyMatch(part -> part.getName().matches("dateOrder|decimal|encoding"))) {
      throw Refusal.badRequest(
          "dateOrder, decimal and encoding belong in the query, not in the form");
    }
    return files.get(0).get();
  }
}
