package dev.forktrail.service.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.forktrail.engine.journal.AgentPulse;
import dev.forktrail.engine.journal.Configuration;
import dev.forktrail.engine.journal.DropReport;
import dev.forktrail.engine.journal.Interruption;
import dev.forktrail.engine.journal.JournalEntry;
import dev.forktrail.engine.journal.ObservationBatch;
import dev.forktrail.engine.journal.ObservationCodec;
import dev.forktrail.engine.journal.PutPallets;
import dev.forktrail.engine.journal.PutShipment;
import dev.forktrail.engine.journal.ReaderReport;
import dev.forktrail.engine.journal.SettleDoubt;
import dev.forktrail.engine.journal.Source;
import dev.forktrail.engine.journal.Tick;
import dev.forktrail.service.api.Json;
import dev.forktrail.service.storage.Bytes;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * The stored form of an entry: the name of its kind, then compact binary for observations, which
 * are nearly all of the journal, or JSON for the rest, which can gain fields.
 */
public final class EntryCodec {
  private static final String PACKED = "packed";

  /** A batch in the engine's plain form, which is read but not written. */
  private static final String BATCH = "batch";

  /** These names are stored: never change one. */
  private static final Map<String, Class<? extends JournalEntry>> JSON_KINDS =
      Map.ofEntries(
          Map.entry("tick", Tick.class),
          Map.entry("configuration", Configuration.class),
          Map.entry("put-pallets", PutPallets.class),
          Map.entry("put-shipment", PutShipment.class),
          Map.entry("reader-report", ReaderReport.class),
          Map.entry("interruption", Interruption.class),
          Map.entry("agent-pulse", AgentPulse.class),
          Map.entry("drop-report", DropReport.class),
          Map.entry("settle-doubt", SettleDoubt.class));

  private static final Map<Class<?>, String> NAMES =
      JSON_KINDS.entrySet().stream()
          .collect(Collectors.toMap(Map.Entry::getValue, Map.Entry::getKey));

  private EntryCodec() {}

  static byte[] encode(JournalEntry entry) {
    return Bytes.of(
        out -> {
          if (entry instanceof ObservationBatch batch) {
            out.writeUTF(PACKED);
            out.writeUTF(batch.source().kind().name());
            out.writeUTF(batch.source().id());
            out.writeUTF(batch.stream());
            out.writeLong(batch.sequence());
            out.writeDouble(batch.watermarkS());
            out.write(Packer.pack(batch.observations(), batch.watermarkS()));
            return;
          }
          String name = NAMES.get(entry.getClass());
          if (name == null) {
            throw new IOException("No stored form for " + entry.getClass());
          }
          out.writeUTF(name);
          out.write(Json.write(entry).getBytes(UTF_8));
        });
  }

  public static JournalEntry decode(byte[] payload) {
    return Bytes.read(
        payload,
        in -> {
          String name = in.readUTF();
          if (name.equals(PACKED) || name.equals(BATCH)) {
            var source = new Source(Source.Kind.valueOf(in.readUTF()), in.readUTF());
            String stream = in.readUTF();
            long sequence = in.readLong();
            double watermarkS = in.readDouble();
            return new ObservationBatch(
                source,
                stream,
                sequence,
                watermarkS,
                name.equals(PACKED)
                    ? Unpacker.unpack(in.readAllBytes(), watermarkS)
                    : ObservationCodec.read(in));
          }
          Class<? extends JournalEntry> kind = JSON_KINDS.get(name);
          if (kind == null) {
            throw new IOException("The journal holds an entry of the unknown kind '" + name + "'");
          }
          return Json.read(new String(in.readAllBytes(), UTF_8), kind);
        });
  }
}
