package dev.forktrail.engine.conduct;

import dev.forktrail.engine.event.ForkliftPosition;
import dev.forktrail.engine.event.Incident;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes incidents, and keeps them in a snapshot. */
final class Drafts {
  private Drafts() {}

  static Incident.Severity severeIf(boolean severe) {
    return severe ? Incident.Severity.SEVERE : Incident.Severity.WARNING;
  }

  static Incident unplaced(
      double timeS,
      String forklift,
      Incident.Kind kind,
      boolean severe,
      @Nullable String zone,
      double value,
      double limit) {
    double none = Double.NaN;
    return new Incident(
        timeS, forklift, kind, severeIf(severe), none, none, none, none, zone, value, limit, null);
  }

  static Incident placed(Incident draft, ForkliftPosition at, double value) {
    return new Incident(
        draft.timeS(),
        draft.forklift(),
        draft.kind(),
        draft.severity(),
        at.x(),
        at.y(),
        at.accuracyM(),
        Math.abs(at.speedMps()),
        draft.zone(),
        value,
        draft.limit(),
        draft.detail());
  }

  static void write(Incident one, DataOutput out) throws IOException {
    out.writeDouble(one.timeS());
    out.writeUTF(one.forklift());
    out.writeUTF(one.kind().name());
    out.writeUTF(one.severity().name());
    writeNumbers(out, one.x(), one.y(), one.accuracyM(), one.speedMps());
    out.writeUTF(Objects.requireNonNullElse(one.zone(), ""));
    writeNumbers(out, one.value(), one.limit());
    out.writeUTF(Objects.requireNonNullElse(one.detail(), ""));
  }

  static Incident read(DataInput in) throws IOException {
    return new Incident(
        in.readDouble(),
        in.readUTF(),
        Incident.Kind.valueOf(in.readUTF()),
        Incident.Severity.valueOf(in.readUTF()),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        in.readDouble(),
        readOptionalText(in),
        in.readDouble(),
        in.readDouble(),
        readOptionalText(in));
  }

  static void writeNumbers(DataOutput out, double... numbers) throws IOException {
    for (double number : numbers) {
      out.writeDouble(number);
    }
  }

  private static @Nullable String readOptionalText(DataInput in) throws IOException {
    String text = in.readUTF();
    return text.isEmpty() ? null : text;
  }
}
