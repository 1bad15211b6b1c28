package dev.forktrail.engine.health;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;

/**
 * What looks wrong right now. It becomes a problem only if it lasts.
 *
 * @param evidence what was seen, in words for a person
 */
public record Symptom(Device device, Trouble trouble, String evidence) {
  void writeTo(DataOutput out) throws IOException {
    out.writeUTF(device.kind().name());
    out.writeUTF(device.id());
    out.writeUTF(trouble.name());
    out.writeUTF(evidence);
  }

  static Symptom read(DataInput in) throws IOException {
    return new Symptom(
        new Device(Device.Kind.valueOf(in.readUTF()), in.readUTF()),
        Trouble.valueOf(in.readUTF()),
        in.readUTF());
  }
}
