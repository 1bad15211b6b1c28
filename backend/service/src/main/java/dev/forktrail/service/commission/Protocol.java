package dev.forktrail.service.commission;

import dev.forktrail.engine.acceptance.Assessment;
import dev.forktrail.engine.site.Antenna;
import dev.forktrail.engine.site.Photocells;
import dev.forktrail.engine.site.Reader;
import dev.forktrail.llrp.ReaderFacts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was tested at a gate, and what came of it.
 *
 * @param reader with the phase sign that was found
 * @param powerDbm as the reader used it
 * @param antennas with the lean that was found
 * @param discardedDrives recorded, but left out by the technician
 */
public record Protocol(
    String outsideZone,
    String insideZone,
    Reader reader,
    @Nullable ReaderFacts facts,
    @Nullable Double powerDbm,
    List<Antenna> antennas,
    @Nullable Photocells photocells,
    String forklift,
    List<String> tags,
    int discardedDrives,
    Assessment assessment,
    String note) {}
