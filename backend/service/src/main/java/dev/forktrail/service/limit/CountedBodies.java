package dev.forktrail.service.limit;

import dev.forktrail.service.api.Refusal;
import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.ReaderInterceptor;
import jakarta.ws.rs.ext.ReaderInterceptorContext;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Holds a body of unstated length to its route's limit while it is read. */
@Provider
public class CountedBodies implements ReaderInterceptor {
  private final CurrentVertxRequest current;

  CountedBodies(CurrentVertxRequest current) {
    this.current = current;
  }

  @Override
  public Object aroundReadFrom(ReaderInterceptorContext reading) throws IOException {
    reading.setInputStream(limited(current.getCurrent(), reading.getInputStream()));
    return reading.proceed();
  }

  /** The stream throws a {@link Refusal} once it has passed the limit. */
  public static InputStream limited(RoutingContext http, InputStream body) {
    return BodyLimit.lengthOf(http.request()) == BodyLimit.UNSTATED
        ? new Counted(http, body)
        : body;
  }

  private static final class Counted extends FilterInputStream {
    private final RoutingContext http;
    private final BodyLimit limit;
    private long total;

    Counted(RoutingContext http, InputStream body) {
      super(body);
      this.http = http;
      limit = BodyLimit.of(http);
    }

    @Override
    public int read() throws IOException {
      int next = super.read();
      count(next < 0 ? 0 : 1);
      return next;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int got = super.read(into, offset, length);
      count(Math.max(got, 0));
      return got;
    }

    /** Closing would read the rest, however long, before the refusal is sent. */
    @Override
    public void close() throws IOException {
      if (total <= limit.bytes) {
        super.close();
      }
    }

    private void count(int bytes) {
      total += bytes;
      if (total > limit.bytes) {
        http.addHeadersEndHandler(answering -> Unread.dropRest(http));
        throw limit.refusal();
      }
    }
  }
}
