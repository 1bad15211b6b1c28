package dev.forktrail.recording.archive;

import dev.forktrail.engine.observation.AnchorRange;
import dev.forktrail.engine.observation.DetectorAlarm;
import dev.forktrail.engine.observation.InputChange;
import dev.forktrail.engine.observation.LoadChange;
import dev.forktrail.engine.observation.MotionSample;
import dev.forktrail.engine.observation.Observation;
import dev.forktrail.engine.observation.PositionFix;
import dev.forktrail.engine.observation.Range;
import dev.forktrail.engine.observation.Scan;
import dev.forktrail.engine.observation.TagRead;
import dev.forktrail.engine.site.Gate;
import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.recording.site.SiteHistory;
import dev.forktrail.recording.table.TableWriter;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Puts each observation into its table, with every digit, so that a replay sees the same. */
record ObservationRows(SiteHistory site, Function<Sheet, TableWriter> tables) {
  void write(String device, Observation observation) {
    double timeS = observation.timeS();
    if (observation instanceof TagRead read) {
      write(device, read);
    } else if (observation instanceof Range it) {
      row(Sheet.RANGES, timeS, device, it.bssid(), it.rangeM(), it.deviationM(), it.rssiDbm());
    } else if (observation instanceof Scan it) {
      row(Sheet.RANGES, timeS, device, it.bssid(), null, null, it.rssiDbm());
    } else if (observation instanceof MotionSample it) {
      row(Sheet.IMU, timeS, device, it.ax(), it.ay(), it.az(), it.gx(), it.gy(), it.gz());
    } else if (observation instanceof PositionFix it) {
      row(Sheet.FIXES, timeS, device, it.x(), it.y(), it.deviationM(), null, null);
    } else if (observation instanceof AnchorRange it) {
      row(Sheet.FIXES, timeS, device, it.x(), it.y(), it.deviationM(), it.heightM(), it.rangeM());
    } else if (observation instanceof LoadChange it) {
      row(Sheet.LOADS, timeS, device, it.loaded(), TableWriter.code(String.join(" ", it.ssccs())));
    } else if (observation instanceof DetectorAlarm it) {
      row(Sheet.ALARMS, timeS, device, it.severe(), it.detail());
    } else if (observation instanceof InputChange it) {
      row(Sheet.INPUTS, timeS, device, it.port(), it.high());
    }
  }

  private void write(String reader, TagRead read) {
    String gate = gateOf(site.at(read.timeS()), reader, read.antenna());
    // One impossible value from a reader must not make the whole recording unreadable.
    row(
        gate == null ? Sheet.OTHER_READS : Sheet.READS,
        read.timeS(),
        gate == null ? reader : gate,
        read.antenna() == 0 ? null : read.antenna(),
        read.epc(),
        read.rssiDbm() >= -128 && read.rssiDbm() <= 0 ? read.rssiDbm() : null,
        read.phaseRad(),
        read.frequencyMhz() >= 800 && read.frequencyMhz() <= 1000 ? read.frequencyMhz() : null,
        read.channel() == 0 ? null : read.channel(),
        read.seenCount());
  }

  /** What goes into the gate column: the antenna's gate, or the id of a forklift's reader. */
  private static @Nullable String gateOf(SiteModel model, String reader, int antenna) {
    List<Gate> served =
        model.gates().stream().filter(gate -> reader.equals(gate.reader())).toList();
    for (Gate gate : served) {
      if (antenna == 0
          ? served.size() == 1
          : gate.antennas().stream().anyMatch(it -> it.port() == antenna)) {
        return gate.id();
      }
    }
    boolean onboard =
        model.forklifts().stream()
            .anyMatch(it -> it.reader() != null && it.reader().id().equals(reader));
    return onboard && model.gate(reader).isEmpty() ? reader : null;
  }

  private void row(Sheet sheet, @Nullable Object... cells) {
    tables.apply(sheet).row(cells);
  }
}
