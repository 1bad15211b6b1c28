package dev.forktrail.llrp;

import org.jspecify.annotations.Nullable;
import org.llrp.ltk.generated.parameters.LLRPStatus;
import org.llrp.ltk.types.LLRPBitList;

/**
 * A reader's answer to a request.
 *
 * @param refusal the reader's own words, or null when it agreed
 */
record Response(Frame frame, @Nullable String refusal) {
  private static final int LLRP_STATUS = 287;

  static Response decode(Frame frame) throws LlrpException {
    for (Parameters each = frame.parameters(); each.next(); ) {
      if (each.type() == LLRP_STATUS) {
        int code = each.u16(0);
        boolean agreed = code == 0 && frame.type() != Frame.ERROR_MESSAGE;
        return new Response(frame, agreed ? null : words(code, each.copy()));
      }
    }
    throw new LlrpException("the reader's answer of type " + frame.type() + " has no status");
  }

  private static String words(int code, byte[] status) {
    String description;
    try {
      description =
          Toolkit.decode(
              "status",
              status,
              bytes -> Toolkit.line(new LLRPStatus(new LLRPBitList(bytes)).getErrorDescription()));
    } catch (LlrpException e) {
      // ltkjava rejects codes that LLRP 1.0.1 does not list. It is a refusal all the same.
      description = "";
    }
    return "status " + code + (description.isEmpty() ? "" : ", " + description);
  }
}
