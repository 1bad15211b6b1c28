package dev.forktrail.llrp;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.llrp.ltk.generated.enumerations.AISpecStopTriggerType;
import org.llrp.ltk.generated.enumerations.AirProtocols;
import org.llrp.ltk.generated.enumerations.ROReportTriggerType;
import org.llrp.ltk.generated.enumerations.ROSpecStartTriggerType;
import org.llrp.ltk.generated.enumerations.ROSpecState;
import org.llrp.ltk.generated.enumerations.ROSpecStopTriggerType;
import org.llrp.ltk.generated.messages.ADD_ROSPEC;
import org.llrp.ltk.generated.parameters.AISpec;
import org.llrp.ltk.generated.parameters.AISpecStopTrigger;
import org.llrp.ltk.generated.parameters.AntennaConfiguration;
import org.llrp.ltk.generated.parameters.C1G2InventoryCommand;
import org.llrp.ltk.generated.parameters.C1G2RFControl;
import org.llrp.ltk.generated.parameters.C1G2SingulationControl;
import org.llrp.ltk.generated.parameters.InventoryParameterSpec;
import org.llrp.ltk.generated.parameters.RFTransmitter;
import org.llrp.ltk.generated.parameters.ROBoundarySpec;
import org.llrp.ltk.generated.parameters.ROReportSpec;
import org.llrp.ltk.generated.parameters.ROSpec;
import org.llrp.ltk.generated.parameters.ROSpecStartTrigger;
import org.llrp.ltk.generated.parameters.ROSpecStopTrigger;
import org.llrp.ltk.generated.parameters.TagReportContentSelector;
import org.llrp.ltk.types.Bit;
import org.llrp.ltk.types.TwoBitField;
import org.llrp.ltk.types.UnsignedByte;
import org.llrp.ltk.types.UnsignedInteger;
import org.llrp.ltk.types.UnsignedShort;
import org.llrp.ltk.types.UnsignedShortArray;

/**
 * Our ROSpec: read without end, see each tag again and again, and report every read at once.
 *
 * @param ports the antennas; 0 means all
 * @param extensions whether to use those of the reader's make
 * @param chooseMode whether to choose the RF mode from the reader's table
 */
record Inventory(
    Capabilities capabilities,
    List<Integer> ports,
    @Nullable Double powerDbm,
    boolean extensions,
    boolean chooseMode) {
  static final int RO_SPEC_ID = 1;
  private static final int TAG_POPULATION = 32;

  ADD_ROSPEC request() {
    var spec = new ROSpec();
    spec.setROSpecID(new UnsignedInteger(RO_SPEC_ID));
    spec.setPriority(new UnsignedByte(0));
    spec.setCurrentState(new ROSpecState(ROSpecState.Disabled));
    spec.setROBoundarySpec(endless());
    spec.addToSpecParameterList(antennas());
    spec.setROReportSpec(everyRead());
    var message = new ADD_ROSPEC();
    message.setROSpec(spec);
    return message;
  }

  private static ROBoundarySpec endless() {
    var start = new ROSpecStartTrigger();
    start.setROSpecStartTriggerType(new ROSpecStartTriggerType(ROSpecStartTriggerType.Immediate));
    var stop = new ROSpecStopTrigger();
    stop.setROSpecStopTriggerType(new ROSpecStopTriggerType(ROSpecStopTriggerType.Null));
    stop.setDurationTriggerValue(new UnsignedInteger(0));
    var boundary = new ROBoundarySpec();
    boundary.setROSpecStartTrigger(start);
    boundary.setROSpecStopTrigger(stop);
    return boundary;
  }

  private AISpec antennas() {
    var ids = new UnsignedShortArray();
    var inventory = new InventoryParameterSpec();
    inventory.setInventoryParameterSpecID(new UnsignedShort(1));
    inventory.setProtocolID(new AirProtocols(AirProtocols.EPCGlobalClass1Gen2));
    for (int port : ports) {
      ids.add(new UnsignedShort(port));
      inventory.addToAntennaConfigurationList(antenna(port));
    }
    var stop = new AISpecStopTrigger();
    stop.setAISpecStopTriggerType(new AISpecStopTriggerType(AISpecStopTriggerType.Null));
    stop.setDurationTrigger(new UnsignedInteger(0));
    var spec = new AISpec();
    spec.setAntennaIDs(ids);
    spec.setAISpecStopTrigger(stop);
    spec.addToInventoryParameterSpecList(inventory);
    return spec;
  }

  private AntennaConfiguration antenna(int port) {
    var antenna = new AntennaConfiguration();
    antenna.setAntennaID(new UnsignedShort(port));
    capabilities
        .power(powerDbm)
        .ifPresent(p -> antenna.setRFTransmitter(transmitter(p.getValue())));
    antenna.addToAirProtocolInventoryCommandSettingsList(command());
    return antenna;
  }

  private RFTransmitter transmitter(int powerIndex) {
    var transmitter = new RFTransmitter();
    transmitter.setHopTableID(new UnsignedShort(capabilities.channels().hopTableId()));
    transmitter.setChannelIndex(new UnsignedShort(1));
    transmitter.setTransmitPower(new UnsignedShort(powerIndex));
    return transmitter;
  }

  private C1G2InventoryCommand command() {
    var singulation = new C1G2SingulationControl();
    // Without dual target, only session 0 lets a tag answer again soon after it was read.
    singulation.setSession(new TwoBitField(new Bit[] {new Bit(false), new Bit(impinj())}));
    singulation.setTagPopulation(new UnsignedShort(TAG_POPULATION));
    singulation.setTagTransitTime(new UnsignedInteger(0));
    var command = new C1G2InventoryCommand();
    command.setTagInventoryStateAware(new Bit(false));
    command.setC1G2SingulationControl(singulation);
    if (chooseMode) {
      capabilities.gateMode().ifPresent(mode -> command.setC1G2RFControl(control(mode)));
    }
    if (impinj()) {
      command.addToCustomList(Impinj.dualTarget());
    }
    return command;
  }

  private static C1G2RFControl control(Capabilities.Mode mode) {
    var control = new C1G2RFControl();
    // Readers take the identifier here, whatever the field's name says.
    control.setModeIndex(new UnsignedShort(mode.id()));
    control.setTari(new UnsignedShort(0));
    return control;
  }

  private ROReportSpec everyRead() {
    var content = new TagReportContentSelector();
    content.setEnableAntennaID(new Bit(true));
    content.setEnableChannelIndex(new Bit(true));
    content.setEnablePeakRSSI(new Bit(true));
    content.setEnableFirstSeenTimestamp(new Bit(true));
    content.setEnableTagSeenCount(new Bit(true));
    content.setEnableLastSeenTimestamp(new Bit(false));
    content.setEnableROSpecID(new Bit(false));
    content.setEnableSpecIndex(new Bit(false));
    content.setEnableInventoryParameterSpecID(new Bit(false));
    content.setEnableAccessSpecID(new Bit(false));
    var report = new ROReportSpec();
    report.setROReportTrigger(
        new ROReportTriggerType(ROReportTriggerType.Upon_N_Tags_Or_End_Of_ROSpec));
    report.setN(new UnsignedShort(1));
    report.setTagReportContentSelector(content);
    if (extensions) {
      report.addToCustomList(impinj() ? Impinj.phaseAndFineRssi() : Zebra.phase());
    }
    return report;
  }

  private boolean impinj() {
    return extensions && capabilities.isImpinj();
  }
}
