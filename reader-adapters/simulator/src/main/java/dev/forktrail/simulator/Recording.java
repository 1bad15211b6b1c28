package dev.forktrail.simulator;

import dev.forktrail.simulator.layout.AccessPoint;
import dev.forktrail.simulator.radio.Measurements;
import dev.forktrail.simulator.radio.Vec3;
import dev.forktrail.simulator.traffic.Forklift;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs a scenario as fast as it can, with no server, into a folder of CSV files. */
public final class Recording {
  static final int LLRP_PORT = 5084;

  private Recording() {}

  /** After the duration the forklifts come to rest, so that no pass is cut in half. */
  public static void write(Scenario scenario, double durationS, Path folder) {
    World world = new World(scenario);
    try (Rows rows = new Rows(folder, world);
        TruthFiles truth = new TruthFiles(folder.resolve("truth"), world, 0)) {
      writeSite(world, folder);
      while (!world.traffic.isAtRest()) {
        if (world.timeS() >= durationS) {
          world.traffic.windDown();
        }
        truth.afterTick(world.tick(rows));
      }
    }
  }

  private static void writeSite(World world, Path folder) {
    try (Csv accessPoints = new Csv(folder, "access-points.csv", "bssid,x_m,y_m,z_m");
        Csv devices = new Csv(folder, "devices.csv", "device,height_m");
        Csv tags = new Csv(folder, "forklift-tags.csv", "epc,forklift")) {
      for (AccessPoint ap : world.warehouse.accessPoints()) {
        accessPoints.row(ap.bssid(), ap.position().x(), ap.position().y(), ap.heightM());
      }
      for (Forklift forklift : world.traffic.fleet()) {
        devices.row(forklift.id(), Forklift.PHONE_HEIGHT_M);
        forklift.tags().forEach(epc -> tags.row(epc, forklift.id()));
      }
      String site =
          SiteDocument.of(world, world.forkReaders(), reader -> LLRP_PORT + reader)
              .toPrettyString();
      Files.writeString(folder.resolve("site.json"), site + "\n");
    } catch (IOException e) {
      throw Csv.cannotWrite(folder.resolve("site.json"), e);
    }
  }

  private static final class Rows implements Measurements, AutoCloseable {
    private final World world;
    private final Csv reads;
    private final Csv ranges;
    private final Csv imu;

    Rows(Path folder, World world) {
      this.world = world;
      reads =
          new Csv(
              folder,
              "reads.csv",
              "time_s,gate,antenna,epc,rssi_dbm,phase_rad,frequency_mhz,channel");
      ranges = new Csv(folder, "ranges.csv", "time_s,device,bssid,range_m,std_m,rssi_dbm");
      imu = new Csv(folder, "imu.csv", "time_s,device,ax,ay,az,gx,gy,gz");
    }

    @Override
    public void read(int gate, Read read) {
      write(world.warehouse.doorways().get(gate).id(), read);
    }

    @Override
    public void forkRead(int forklift, Read read) {
      write(SiteDocument.forkReader(world.traffic.fleet().get(forklift)), read);
    }

    private void write(String source, Read read) {
      reads.row(
          read.timeS(),
          source,
          read.antenna(),
          read.epc(),
          Math.rint(2 * read.rssiDbm()) / 2,
          read.phaseRad(),
          read.frequencyKhz() / 1e3,
          read.channel());
    }

    @Override
    public void ranging(int forklift, Ranging r) {
      if (r.successful() > 0) {
        ranges.row(r.timeS(), device(forklift), r.bssid(), r.rangeM(), r.stdM(), r.rssiDbm());
      }
    }

    @Override
    public void beacon(int forklift, Beacon beacon) {
      ranges.row(beacon.timeS(), device(forklift), beacon.bssid(), "", "", beacon.rssiDbm());
    }

    @Override
    public void motion(int forklift, Motion motion) {
      Vec3 a = motion.acceleration();
      Vec3 g = motion.rotation();
      imu.row(motion.timeS(), device(forklift), a.x(), a.y(), a.z(), g.x(), g.y(), g.z());
    }

    private String device(int forklift) {
      return world.traffic.fleet().get(forklift).id();
    }

    @Override
    public void close() {
      try (reads;
          ranges) {
        imu.close();
      }
    }
  }
}
