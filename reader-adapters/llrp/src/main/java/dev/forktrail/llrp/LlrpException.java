package dev.forktrail.llrp;

import java.io.IOException;

/** The other side broke the protocol or refused us. The message is meant for a technician. */
final class LlrpException extends IOException {
  private static final long serialVersionUID = 1L;

  LlrpException(String message) {
    super(message);
  }

  LlrpException(String message, Throwable cause) {
    super(message, cause);
  }
}
