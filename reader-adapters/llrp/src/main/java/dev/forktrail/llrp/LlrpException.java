package dev.forktrail.llrp;

import dev.forktrail.llrp.ReaderStatus.Cause;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** The other side broke the protocol or refused us. The message is meant for a technician. */
final class LlrpException extends IOException {
  private static final long serialVersionUID = 1L;

  final Cause kind;

  /** For bytes that are not sound LLRP. */
  LlrpException(String message) {
    this(Cause.NOT_LLRP, message);
  }

  LlrpException(String message, Throwable cause) {
    this(Cause.NOT_LLRP, message, cause);
  }

  LlrpException(Cause kind, String message) {
    this(kind, message, null);
  }

  LlrpException(Cause kind, String message, @Nullable Throwable cause) {
    super(message, cause);
    this.kind = kind;
  }
}
