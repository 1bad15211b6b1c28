package dev.forktrail.service.health;

import dev.forktrail.engine.health.Trouble;

/** A kind of problem in words: what it is, its likely cause, and what to do. */
record Advice(String title, String cause, String nextStep) {
  static final Advice ON_LOST_BATCHES =
      new Advice(
          "Measurements were lost",
          "The phone could not reach the server for so long that its queue filled up. The track has a gap.",
          "Check the Wi-Fi where the forklift works and parks, and the phone's free storage.");

  static Advice on(Trouble trouble) {
    return switch (trouble) {
      case READER_UNREACHABLE ->
          new Advice(
              "Reader unreachable",
              "It has no power or network, has another address, or its LLRP service is off.",
              "Check its lights, its cable and its address. An Impinj R700 must be switched from REST to LLRP.");
      case READER_HELD ->
          new Advice(
              "Reader held by another client",
              "A reader serves one client at a time. A vendor's tool or a second server is connected.",
              "Close the other program, or restart the reader. Forktrail connects again by itself.");
      case READER_SILENT ->
          new Advice(
              "Reader silent",
              "It hangs or lost power, or a switch or firewall drops the connection without closing it.",
              "Check its power and the network path to it, then restart it.");
      case READER_FAILED ->
          new Advice(
              "Reader cannot be set up",
              "Its settings in the site do not fit it: the port, TLS or an antenna that it lacks.",
              "Correct the setting that the evidence names.");
      case AGENT_SILENT ->
          new Advice(
              "Edge agent silent",
              "The warehouse's link to the server is down or too slow, or the agent has stopped. While the agent runs, reads wait on its disk. Stock and stack lights wait too.",
              "Check the link, and that the agent runs. Its log says why it cannot deliver.");
      case NO_PHASE ->
          new Advice(
              "No phase",
              "The reader is of a make without phase, or refused its maker's extension. Directions rest on signal strength alone.",
              "Update its firmware, or use an Impinj or Zebra reader. Until then, expect more uncertain crossings.");
      case WRONG_CLOCK ->
          new Advice(
              "Wrong clock",
              "The reader has no time server. Forktrail corrects its times, but its own logs will mislead.",
              "Set an NTP server on the reader.");
      case LOST_READS ->
          new Advice(
              "Reads were lost",
              "The reader's buffer overflowed: the network stalled, or it hears far too many tags.",
              "Check the network, move tagged stock away from the antennas or lower the power, and check the crossings of that time.");
      case ANTENNA_UNPLUGGED ->
          new Advice(
              "Antenna unplugged",
              "Its cable is loose, cut or on another port.",
              "Tighten both connectors, and look for a crushed cable. Try the antenna on a spare port.");
      case NO_TAGS ->
          new Advice(
              "Connected, but no tags",
              "The antenna was knocked aside or is on another port, its cable is damaged, or the power is too low.",
              "Hold a tag under the gate and watch the live reads. Check the aim, the port and the power.");
      case PASSES_UNREAD ->
          new Advice(
              "Passes go unreported",
              "The gate hears tags, but not those of passing forklifts: they are missing or not enrolled, or the antenna points elsewhere.",
              "Check the tags of the forklifts that use this gate, and the antenna's aim and power.");
      case NOT_COMMISSIONED ->
          new Advice(
              "Not commissioned",
              "The gate was drawn, and nobody has set it up yet. It reports no crossings.",
              "Give it a reader and antennas, and prove it with a few passes.");
      case BEAM_BLOCKED ->
          new Advice(
              "Photocell blocked",
              "Something stands in a beam, a reflector is dirty or askew, or blockedHigh is the wrong way round.",
              "Clear and align the beams. The gate's accuracy is not counted meanwhile.");
      case BEAMS_DISAGREE ->
          new Advice(
              "Photocells see no vehicles",
              "A photocell is dead or on another input, the beams are too far apart, or the gate hears traffic beside it.",
              "Break each beam and watch the reader's inputs. If both work, lower the gate's power.");
      case PHONE_SILENT ->
          new Advice(
              "Phone silent",
              "Its battery is flat, it has left the Wi-Fi network, the app has stopped, or its token was revoked.",
              "Find the forklift, and check the phone's charger, its Wi-Fi and the app.");
      case PHONE_LATE ->
          new Advice(
              "Phone late",
              "Its Wi-Fi is weak or busy, or battery saving holds back its uploads. The map and warnings lag.",
              "Exempt the app from battery saving, and check the Wi-Fi where the forklift works.");
      case NO_FTM ->
          new Advice(
              "No Wi-Fi ranges",
              "The phone lacks Wi-Fi RTT, or location or the app's permissions are off.",
              "Turn on location and grant the permissions, or use a phone with Wi-Fi RTT.");
      case SET_ASIDE ->
          new Advice(
              "Data set aside",
              "Forktrail failed on it, and goes on without it. The journal still has it.",
              "Check the pallets and crossings of that time, and report the fault with the server's log.");
      case NO_MOTION ->
          new Advice(
              "No motion data",
              "The phone lacks the sensors, or the app may not read them. Tracks are rougher, and impacts go unnoticed.",
              "Restart the app, and check that sensors are not switched off on the phone.");
      case ACCESS_POINT_SILENT ->
          new Advice(
              "Access point dead",
              "It has no power, no longer answers FTM, or was replaced by one with another BSSID.",
              "Check its power, its FTM responder setting and its BSSID.");
      case ACCESS_POINT_MISPLACED ->
          new Advice(
              "Access point misplaced",
              "It was moved or swapped with another, or its place on the plan is wrong.",
              "Measure where it hangs, and correct its place on the plan.");
    };
  }
}
