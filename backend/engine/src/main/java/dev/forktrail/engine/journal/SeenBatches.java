package dev.forktrail.engine.journal;

import dev.forktrail.engine.snapshot.Snapshotted;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;

/**
 * Remembers which sequence numbers each sender has delivered. It keeps ranges and not just the
 * highest number, because a backlog may follow fresh data.
 */
public final class SeenBatches implements Snapshotted {
  /** A backlog can outlive a few reboots or reconnects, but not this many. */
  private static final int STREAMS_PER_SOURCE = 64;

  /** By source, then by stream in order of last use. */
  private final Map<String, Map<String, SeenNumbers>> sources = new TreeMap<>();

  /** Notes the batch, and tells whether it is the first of its number. */
  public boolean add(ObservationBatch batch) {
    return add(batch.source().kind() + ":" + batch.source().id(), batch.stream(), batch.sequence());
  }

  /** The same for a note. One without a serial is never a repeat. */
  public boolean add(HealthNote note) {
    Serial serial = note.serial();
    return serial == null || add("NOTES", serial.sender(), serial.sequence());
  }

  private boolean add(String source, String stream, long sequence) {
    var streams = streamsOf(source);
    SeenNumbers seen = streams.computeIfAbsent(stream, unused -> new SeenNumbers());
    if (streams.size() > STREAMS_PER_SOURCE) {
      streams.remove(streams.keySet().iterator().next());
    }
    return seen.add(sequence);
  }

  private Map<String, SeenNumbers> streamsOf(String source) {
    return sources.computeIfAbsent(source, unused -> new LinkedHashMap<>(4, 0.75f, true));
  }

  @Override
  public void writeTo(DataOutput out) throws IOException {
    out.writeInt(sources.size());
    for (var source : sources.entrySet()) {
      out.writeUTF(source.getKey());
      out.writeInt(source.getValue().size());
      for (var stream : source.getValue().entrySet()) {
        out.writeUTF(stream.getKey());
        stream.getValue().writeTo(out);
      }
    }
  }

  @Override
  public void readFrom(DataInput in) throws IOException {
    for (int sourcesLeft = in.readInt(); sourcesLeft > 0; sourcesLeft--) {
      var streams = streamsOf(in.readUTF());
      for (int streamsLeft = in.readInt(); streamsLeft > 0; streamsLeft--) {
        streams.computeIfAbsent(in.readUTF(), unused -> new SeenNumbers()).readFrom(in);
      }
    }
  }
}
