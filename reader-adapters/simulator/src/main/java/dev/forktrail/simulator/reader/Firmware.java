package dev.forktrail.simulator.reader;

import dev.forktrail.simulator.radio.Band;
import dev.forktrail.simulator.reader.RoSpec.State;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The reader's settings, and its answers to requests. Settings outlive a connection. */
final class Firmware {
  static final int CLOSE_CONNECTION = 14;
  private static final int ERROR_MESSAGE = 100;

  @Nullable RoSpec roSpec;
  int keepaliveMs;
  boolean extensionsOn;

  /** The general-purpose outputs that are on, by port. */
  BitSet outputs = new BitSet();

  final Make make;

  /** The inputs, and the kinds of event, that a client has switched on. */
  final BitSet enabledInputs = new BitSet();

  final BitSet enabledEvents = new BitSet();
  private final Band band;
  private final Set<Fault> faults;
  private final BitSet antennas;
  private Powers powers;
  private ReportSpec report = ReportSpec.FACTORY;

  Firmware(Make make, Band band, Set<Fault> faults, BitSet antennas) {
    this.faults = faults;
    this.antennas = antennas;
    this.make = make;
    this.band = band;
    powers = Powers.factory(make);
  }

  @Nullable RoSpec running() {
    return roSpec != null && roSpec.state == State.ACTIVE ? roSpec : null;
  }

  void endInventory() {
    RoSpec spec = running();
    if (spec != null) {
      spec.state = State.INACTIVE;
    }
  }

  /** A ROSpec on all antennas with the factory's report fields, as another tool leaves one. */
  void inheritRoSpec() {
    Bytes boundary = new Bytes().tlv(179, new Bytes().u8(1)).tlv(182, new Bytes().u8(0).u32(0));
    Bytes inventory =
        new Bytes()
            .u16(1)
            .u16(0)
            .tlv(184, new Bytes().u8(0).u32(0))
            .tlv(186, new Bytes().u16(1).u8(1));
    Bytes spec = new Bytes().u32(14_150).u8(0).u8(0).tlv(178, boundary).tlv(183, inventory);
    roSpec = new RoSpec(new Fields(ByteBuffer.wrap(spec.toArray())), powers, report, 0);
    roSpec.state = State.ACTIVE;
  }

  /** The vendor whose parameters are understood now. Only Impinj's have to be switched on. */
  private int extensionsOf() {
    return make.vendor == Bytes.IMPINJ && !extensionsOn ? 0 : make.vendor;
  }

  byte[] answer(int version, int type, int id, Fields request) {
    boolean enablesExtensions =
        type == Bytes.CUSTOM
            && make.vendor == Bytes.IMPINJ
            && !faults.contains(Fault.KNOWS_NO_EXTENSIONS)
            && request.bytes().limit() >= 5
            && request.u32(0) == Bytes.IMPINJ
            && request.u8(4) == 21;
    if (version == 1 && enablesExtensions) {
      extensionsOn = true;
      return new Bytes().u32(Bytes.IMPINJ).u8(22).status(0, "").asMessage(Bytes.CUSTOM, id);
    }
    int answerType = type == CLOSE_CONNECTION ? 4 : type + 10;
    try {
      if (version != 1) {
        throw new Refusal(Refusal.UNSUPPORTED_VERSION, "Only LLRP 1.0.1 is supported");
      }
      return new Bytes().status(0, "").raw(obey(type, request).toArray()).asMessage(answerType, id);
    } catch (Refusal refusal) {
      boolean understood = refusal.code < Refusal.UNSUPPORTED_MESSAGE;
      return new Bytes()
          .status(refusal.code, refusal.description)
          .asMessage(understood ? answerType : ERROR_MESSAGE, id);
    }
  }

  private Bytes obey(int type, Fields request) {
    Bytes answer = new Bytes();
    switch (type) {
      case 1 -> answer = Capabilities.of(make, band, request.u8(0));
      case 2 -> answer = configuration(request.u8(2));
      case 3 -> configure(request);
      case 20 -> add(request.required(0, 177));
      case 21, 22, 23, 24, 25 -> command(type, request.u32(0));
      case 26 -> answer = roSpec == null ? answer : answer.tlv(177, roSpec.describe());
      case CLOSE_CONNECTION, 41, 44 -> {} // There are no AccessSpecs to delete or list.
      default -> throw new Refusal(Refusal.UNSUPPORTED_MESSAGE, "Unsupported message " + type);
    }
    return answer;
  }

  private void add(Fields spec) {
    if (roSpec != null) {
      throw new Refusal(Refusal.PARAMETER_ERROR, "The reader already holds a ROSpec");
    }
    var added = new RoSpec(spec, powers, report, extensionsOf());
    Powers.require(!(added.namesMode && faults.contains(Fault.REFUSES_MODES)), "ModeIndex");
    if (added.report.phase() && faults.contains(Fault.REFUSES_EXTENSIONS)) {
      throw new Refusal(Refusal.PARAMETER_ERROR, "Phase reports are not available");
    }
    if (faults.contains(Fault.REFUSES_EVERY_ROSPEC)) {
      throw new Refusal(Refusal.PARAMETER_ERROR, "No region of operation is set");
    }
    roSpec = added;
  }

  private void command(int type, int id) {
    RoSpec spec = roSpec;
    boolean allowsAll = type != 22 && type != 23;
    Powers.require(id == 0 ? allowsAll : spec != null && spec.id == id, "ROSpecID");
    if (spec != null) {
      switch (type) {
        case 21 -> roSpec = null;
        case 22 -> move(spec, State.INACTIVE, State.ACTIVE);
        case 23 -> move(spec, State.ACTIVE, State.INACTIVE);
        case 24 ->
            move(spec, State.DISABLED, spec.startsWhenEnabled ? State.ACTIVE : State.INACTIVE);
        default -> spec.state = State.DISABLED;
      }
    }
  }

  private static void move(RoSpec spec, State from, State to) {
    if (spec.state != from) {
      throw new Refusal(Refusal.FIELD_ERROR, "The ROSpec is " + spec.state + ", not " + from);
    }
    spec.state = to;
  }

  private void configure(Fields request) {
    boolean reset = (request.u8(0) & 0x80) != 0;
    Powers newPowers = (reset ? Powers.factory(make) : powers).with(request.all(1, 222));
    ReportSpec newReport = reset ? ReportSpec.FACTORY : report;
    int newKeepaliveMs = reset ? 0 : keepaliveMs;
    for (Fields spec : request.all(1, 237)) {
      newReport = ReportSpec.parse(spec, extensionsOf());
    }
    for (Fields spec : request.all(1, 220)) {
      newKeepaliveMs = spec.u8(0) == 1 ? spec.u32(1) : 0;
    }
    BitSet newOutputs = reset ? new BitSet() : (BitSet) outputs.clone();
    for (Fields output : request.all(1, 219)) {
      Powers.require(output.u16(0) >= 1 && output.u16(0) <= Capabilities.OUTPUTS, "GPOPortNumber");
      newOutputs.set(output.u16(0), (output.u8(2) & 0x80) != 0);
    }
    for (Fields input : request.all(1, 225)) {
      Powers.require(input.u16(0) >= 1 && input.u16(0) <= Capabilities.INPUTS, "GPIPortNum");
      enabledInputs.set(input.u16(0), input.u8(2) >= 0x80);
    }
    for (Fields spec : request.all(1, 244)) {
      spec.all(0, 245).forEach(kind -> enabledEvents.set(kind.u16(0), kind.u8(2) >= 0x80));
    }
    outputs = newOutputs;
    powers = newPowers;
    report = newReport;
    keepaliveMs = newKeepaliveMs;
  }

  private Bytes configuration(int section) {
    Bytes out = new Bytes();
    for (int port = 1; port <= Capabilities.ANTENNAS && (section == 0 || section == 2); port++) {
      out.tlv(221, new Bytes().u8(antennas.get(port) ? 0x80 : 0).u16(port).u16(0));
    }
    for (int port = 1; port <= Capabilities.ANTENNAS && (section == 0 || section == 3); port++) {
      Bytes transmitter = new Bytes().u16(Capabilities.HOP_TABLE).u16(1).u16(powers.index(port));
      out.tlv(222, new Bytes().u16(port).tlv(224, transmitter));
    }
    if (section == 0 || section == 4) {
      out.tlv(237, report.describe());
    }
    if (section == 0 || section == 8) {
      out.tlv(220, new Bytes().u8(keepaliveMs > 0 ? 1 : 0).u32(keepaliveMs));
    }
    for (int port = 1; port <= Capabilities.OUTPUTS && (section == 0 || section == 10); port++) {
      out.tlv(219, new Bytes().u16(port).u8(outputs.get(port) ? 0x80 : 0));
    }
    return out;
  }
}
