package dev.forktrail.llrp;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.llrp.ltk.generated.enumerations.C1G2MValue;
import org.llrp.ltk.generated.messages.GET_READER_CAPABILITIES_RESPONSE;
import org.llrp.ltk.generated.parameters.C1G2UHFRFModeTable;
import org.llrp.ltk.generated.parameters.GeneralDeviceCapabilities;
import org.llrp.ltk.generated.parameters.UHFBandCapabilities;

/**
 * What a reader says of itself.
 *
 * @param powerIndexByDbm empty when the reader has no table
 */
record Capabilities(
    long vendor,
    long modelNumber,
    String firmware,
    int antennaCount,
    int gpiCount,
    int gpoCount,
    ChannelTable channels,
    NavigableMap<Double, Integer> powerIndexByDbm,
    List<Mode> modes) {

  record Mode(int id, boolean miller4, long bitsPerS) {}

  static Capabilities decode(Frame response) throws LlrpException {
    return Toolkit.decode(
        "capabilities", response.bytes(), bytes -> of(new GET_READER_CAPABILITIES_RESPONSE(bytes)));
  }

  boolean isImpinj() {
    return vendor == Impinj.VENDOR;
  }

  boolean isZebra() {
    return vendor == Zebra.VENDOR;
  }

  String model() {
    return isImpinj() ? Impinj.modelName(modelNumber) : make() + " model " + modelNumber;
  }

  ReaderFacts facts() {
    boolean hasPowers = !powerIndexByDbm.isEmpty();
    return new ReaderFacts(
        make(),
        model(),
        firmware,
        antennaCount,
        gpiCount,
        gpoCount,
        hasPowers ? powerIndexByDbm.firstKey() : null,
        hasPowers ? powerIndexByDbm.lastKey() : null,
        channels.band());
  }

  private String make() {
    if (isImpinj()) {
      return "Impinj";
    }
    return isZebra() ? "Zebra" : "Vendor " + vendor;
  }

  /** The strongest setting that is not above the wanted one, else the weakest. */
  Optional<Map.Entry<Double, Integer>> power(@Nullable Double wantedDbm) {
    var entry = powerIndexByDbm.floorEntry(wantedDbm == null ? Double.MAX_VALUE : wantedDbm);
    return Optional.ofNullable(entry != null ? entry : powerIndexByDbm.firstEntry());
  }

  /** The fastest fixed Miller-4 mode: quick enough for phase, and tolerant of other readers. */
  Optional<Mode> gateMode() {
    return modes.stream()
        .filter(mode -> mode.miller4() && mode.id() < Impinj.FIRST_AUTOMATIC_MODE)
        .max(Comparator.comparingLong(Mode::bitsPerS));
  }

  private static Capabilities of(GET_READER_CAPABILITIES_RESPONSE response) {
    GeneralDeviceCapabilities device = response.getGeneralDeviceCapabilities();
    var regulatory = response.getRegulatoryCapabilities();
    UHFBandCapabilities band = regulatory == null ? null : regulatory.getUHFBandCapabilities();
    return new Capabilities(
        device == null ? 0 : device.getDeviceManufacturerName().toLong(),
        device == null ? 0 : device.getModelName().toLong(),
        device == null ? "" : Toolkit.line(device.getReaderFirmwareVersion()),
        device == null ? 0 : device.getMaxNumberOfAntennaSupported().toInteger(),
        device == null ? 0 : device.getGPIOCapabilities().getNumGPIs().toInteger(),
        device == null ? 0 : device.getGPIOCapabilities().getNumGPOs().toInteger(),
        band == null ? ChannelTable.UNKNOWN : ChannelTable.of(band.getFrequencyInformation()),
        band == null ? new TreeMap<>() : powers(band),
        band == null ? List.of() : modes(band));
  }

  private static NavigableMap<Double, Integer> powers(UHFBandCapabilities band) {
    NavigableMap<Double, Integer> powers = new TreeMap<>();
    for (var entry : band.getTransmitPowerLevelTableEntryList()) {
      powers.put(entry.getTransmitPowerValue().intValue() / 100.0, entry.getIndex().toInteger());
    }
    return powers;
  }

  private static List<Mode> modes(UHFBandCapabilities band) {
    return band.getAirProtocolUHFRFModeTableList().stream()
        .filter(C1G2UHFRFModeTable.class::isInstance)
        .flatMap(table -> ((C1G2UHFRFModeTable) table).getC1G2UHFRFModeTableEntryList().stream())
        .map(
            entry ->
                new Mode(
                    entry.getModeIdentifier().intValue(),
                    entry.getMValue().intValue() == C1G2MValue.MV_4,
                    entry.getBDRValue().toLong()))
        .toList();
  }
}
