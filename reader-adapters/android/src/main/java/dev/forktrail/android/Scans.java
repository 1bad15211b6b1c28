package dev.forktrail.android;

import android.content.BroadcastReceiver;
import android.content.Context;
import android.content.Intent;
import android.content.IntentFilter;
import android.net.wifi.ScanResult;
import android.net.wifi.WifiManager;
import android.util.Log;
import dev.forktrail.client.Session;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Scans as often as Android allows, and remembers the access points that can be ranged to. */
final class Scans extends BroadcastReceiver implements Runnable {
  private final Map<String, ScanResult> responders = new HashMap<>();
  private final Ticker ticker = new Ticker(Session.SCAN_PERIOD_MS, this);
  private final Context context;
  private final Session session;
  private final WifiManager wifi;

  Scans(Context context, Session session) {
    this.context = context;
    this.session = session;
    wifi = context.getSystemService(WifiManager.class);
  }

  void start() {
    // A receiver of system broadcasts alone takes no export flag.
    context.registerReceiver(this, new IntentFilter(WifiManager.SCAN_RESULTS_AVAILABLE_ACTION));
    ticker.start();
  }

  void stop() {
    ticker.stop();
    context.unregisterReceiver(this);
  }

  /** By lower-case BSSID. They are kept, since a forklift outruns a scan every half minute. */
  Map<String, ScanResult> responders() {
    return responders;
  }

  @Override
  @SuppressWarnings("deprecation") // startScan has no successor
  public void run() {
    try {
      wifi.startScan();
    } catch (SecurityException e) {
      Log.w("Forktrail", "Scanning is not allowed", e);
    }
    read();
  }

  @Override
  public void onReceive(Context unused, Intent intent) {
    read();
  }

  private void read() {
    try {
      List<ScanResult> scans = wifi.getScanResults();
      if (scans == null) {
        return;
      }
      for (ScanResult scan : scans) {
        String bssid = scan.BSSID.toLowerCase(Locale.ROOT);
        boolean responder = NewerApi.answersRanging(scan);
        if (responder) {
          responders.put(bssid, scan);
        }
        session.onScan(bssid, scan.timestamp, scan.level, scan.frequency, responder);
      }
    } catch (SecurityException e) {
      Log.w("Forktrail", "Reading scans is not allowed", e);
    }
  }
}
