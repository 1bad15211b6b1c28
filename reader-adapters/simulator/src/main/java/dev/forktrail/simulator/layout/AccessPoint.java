package dev.forktrail.simulator.layout;

/** A Wi-Fi access point under the roof. */
public record AccessPoint(int index, String bssid, Vec position, double heightM) {}
