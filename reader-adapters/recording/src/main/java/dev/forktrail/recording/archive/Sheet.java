package dev.forktrail.recording.archive;

import dev.forktrail.recording.table.TableWriter;
import java.util.Locale;

/** The tables of observations in a recording. */
enum Sheet {
  READS("time_s,gate,antenna,epc,rssi_dbm,phase_rad,frequency_mhz,channel,seen_count"),
  OTHER_READS("time_s,reader,antenna,epc,rssi_dbm,phase_rad,frequency_mhz,channel,seen_count"),
  INPUTS("time_s,reader,port,high"),
  RANGES("time_s,device,bssid,range_m,std_m,rssi_dbm"),
  IMU("time_s,device,ax,ay,az,gx,gy,gz"),
  FIXES("time_s,device,x_m,y_m,std_m,z_m,range_m"),
  LOADS("time_s,device,loaded,ssccs"),
  ALARMS("time_s,device,severe,detail");

  private final String columns;

  Sheet(String columns) {
    this.columns = columns;
  }

  String fileName() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-') + ".csv";
  }

  TableWriter start(Appendable out) {
    return new TableWriter(out, columns.split(",", -1));
  }
}
