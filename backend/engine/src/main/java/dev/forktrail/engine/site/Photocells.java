package dev.forktrail.engine.site;

/**
 * Two light beams across a gate's lane, wired to inputs of its reader. They tell which way a
 * vehicle really went.
 *
 * @param outsidePort the GPI port, from 1, of the beam that a vehicle going IN breaks first
 * @param blockedHigh whether an input is high while its beam is broken
 */
public record Photocells(int outsidePort, int insidePort, boolean blockedHigh) {
  void check(Faults faults, String reader, String at) {
    faults.between(outsidePort, 1, 65_535, at + "/outsidePort");
    faults.between(insidePort, 1, 65_535, at + "/insidePort");
    faults.unique("Input", reader + " port " + outsidePort, at + "/outsidePort");
    faults.unique("Input", reader + " port " + insidePort, at + "/insidePort");
  }
}
