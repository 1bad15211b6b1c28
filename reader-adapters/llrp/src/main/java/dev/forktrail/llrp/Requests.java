package dev.forktrail.llrp;

import java.util.List;
import org.llrp.ltk.generated.enumerations.GPIPortState;
import org.llrp.ltk.generated.enumerations.GetReaderCapabilitiesRequestedData;
import org.llrp.ltk.generated.enumerations.GetReaderConfigRequestedData;
import org.llrp.ltk.generated.enumerations.KeepaliveTriggerType;
import org.llrp.ltk.generated.enumerations.NotificationEventType;
import org.llrp.ltk.generated.messages.DELETE_ACCESSSPEC;
import org.llrp.ltk.generated.messages.DELETE_ROSPEC;
import org.llrp.ltk.generated.messages.ENABLE_ROSPEC;
import org.llrp.ltk.generated.messages.GET_READER_CAPABILITIES;
import org.llrp.ltk.generated.messages.GET_READER_CONFIG;
import org.llrp.ltk.generated.messages.SET_READER_CONFIG;
import org.llrp.ltk.generated.parameters.Custom;
import org.llrp.ltk.generated.parameters.EventNotificationState;
import org.llrp.ltk.generated.parameters.GPIPortCurrentState;
import org.llrp.ltk.generated.parameters.GPOWriteData;
import org.llrp.ltk.generated.parameters.KeepaliveSpec;
import org.llrp.ltk.generated.parameters.ReaderEventNotificationSpec;
import org.llrp.ltk.types.Bit;
import org.llrp.ltk.types.LLRPMessage;
import org.llrp.ltk.types.UnsignedInteger;
import org.llrp.ltk.types.UnsignedShort;

/** The small control messages. {@link Inventory} builds the large one. */
final class Requests {
  private static final int ALL = 0;
  private static final int MOST_INPUTS = 32;

  private Requests() {}

  static LLRPMessage capabilities() {
    var message = new GET_READER_CAPABILITIES();
    message.setRequestedData(
        new GetReaderCapabilitiesRequestedData(GetReaderCapabilitiesRequestedData.All));
    return message;
  }

  static LLRPMessage deleteRoSpecs() {
    var message = new DELETE_ROSPEC();
    message.setROSpecID(new UnsignedInteger(ALL));
    return message;
  }

  static LLRPMessage deleteAccessSpecs() {
    var message = new DELETE_ACCESSSPEC();
    message.setAccessSpecID(new UnsignedInteger(ALL));
    return message;
  }

  static LLRPMessage enableRoSpec() {
    var message = new ENABLE_ROSPEC();
    message.setROSpecID(new UnsignedInteger(Inventory.RO_SPEC_ID));
    return message;
  }

  static LLRPMessage keepalives(int periodMs) {
    var spec = new KeepaliveSpec();
    spec.setKeepaliveTriggerType(new KeepaliveTriggerType(KeepaliveTriggerType.Periodic));
    spec.setPeriodicTriggerValue(new UnsignedInteger(periodMs));
    var message = configuration();
    message.setKeepaliveSpec(spec);
    return message;
  }

  static LLRPMessage antennas() {
    var message = new GET_READER_CONFIG();
    message.setRequestedData(
        new GetReaderConfigRequestedData(GetReaderConfigRequestedData.AntennaProperties));
    message.setAntennaID(new UnsignedShort(ALL));
    message.setGPIPortNum(new UnsignedShort(ALL));
    message.setGPOPortNum(new UnsignedShort(ALL));
    return message;
  }

  static LLRPMessage inputs(int count) {
    var message = configuration();
    for (int port = 1; port <= Math.min(count, MOST_INPUTS); port++) {
      var input = new GPIPortCurrentState();
      input.setGPIPortNum(new UnsignedShort(port));
      input.setConfig(new Bit(true));
      input.setState(new GPIPortState(GPIPortState.Unknown));
      message.addToGPIPortCurrentStateList(input);
    }
    return message;
  }

  static LLRPMessage events(boolean inputs) {
    var spec = new ReaderEventNotificationSpec();
    for (int type :
        List.of(
            NotificationEventType.GPI_Event,
            NotificationEventType.ROSpec_Event,
            NotificationEventType.Reader_Exception_Event,
            NotificationEventType.Antenna_Event)) {
      var state = new EventNotificationState();
      state.setEventType(new NotificationEventType(type));
      state.setNotificationState(new Bit(inputs || type != NotificationEventType.GPI_Event));
      spec.addToEventNotificationStateList(state);
    }
    var message = configuration();
    message.setReaderEventNotificationSpec(spec);
    return message;
  }

  static LLRPMessage output(int port, boolean on) {
    var data = new GPOWriteData();
    data.setGPOPortNumber(new UnsignedShort(port));
    data.setGPOData(new Bit(on));
    var message = configuration();
    message.addToGPOWriteDataList(data);
    return message;
  }

  static LLRPMessage vendorSettings(List<Custom> settings) {
    var message = configuration();
    settings.forEach(message::addToCustomList);
    return message;
  }

  private static SET_READER_CONFIG configuration() {
    var message = new SET_READER_CONFIG();
    message.setResetToFactoryDefault(new Bit(false));
    return message;
  }
}
