package dev.forktrail.service.reader;

import dev.forktrail.engine.site.Reader;
import java.util.Locale;

/** What makes two readers one device, which takes one client at a time. */
record Address(String host, int port, boolean dialsIn) {
  static Address of(Reader reader) {
    return new Address(reader.host().toLowerCase(Locale.ROOT), reader.port(), reader.dialsIn());
  }
}
