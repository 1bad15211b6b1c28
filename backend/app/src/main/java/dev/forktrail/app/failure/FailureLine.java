package dev.forktrail.app.failure;

import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Words any failure as one line. */
public final class FailureLine {
  private FailureLine() {}

  public static String of(Throwable failure) {
    return "forktrail: " + reason(failure);
  }

  static String reason(Throwable failure) {
    String message = failure.getMessage();
    Throwable cause = failure.getCause();
    if (cause != null && (message == null || message.equals(cause.toString()))) {
      return reason(cause);
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; allow more with JAVA_OPTS=-Xmx4g";
    }
    if (message == null) {
      return failure.getClass().getSimpleName();
    }
    if (failure instanceof FileSystemException file && file.getReason() == null) {
      message += ": " + reasonByType(file);
    }
    return message.strip().replaceAll("\\s*\\R\\s*", " ");
  }

  /** The JDK names only the path in these exceptions' messages. */
  private static String reasonByType(FileSystemException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof NotDirectoryException) {
      return "not a folder";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "a file of that name is in the way";
    }
    return failure.getClass().getSimpleName();
  }
}
