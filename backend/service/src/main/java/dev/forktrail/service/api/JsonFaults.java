package dev.forktrail.service.api;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.exc.InvalidNullException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.Collectors;

/** Puts Jackson's complaints into words that name the field and no Java class. */
public final class JsonFaults {
  private JsonFaults() {}

  public static Problem describe(JsonProcessingException failure) {
    if (failure.getCause() instanceof JsonProcessingException inner) {
      return describe(inner);
    }
    if (failure.getCause() instanceof Refusal refusal) {
      return refusal.problem();
    }
    if (failure instanceof StreamConstraintsException) {
      return Problem.of(413, limitPassed(failure.getOriginalMessage()));
    }
    if (!(failure instanceof JsonMappingException mapping)) {
      JsonLocation at = failure.getLocation();
      String where =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      return Problem.of(
          400,
          "The body is not valid JSON" + where + ": " + syntaxFault(failure.getOriginalMessage()));
    }
    String pointer =
        mapping.getPath().stream()
            .map(
                step -> "/" + (step.getFieldName() == null ? step.getIndex() : step.getFieldName()))
            .collect(Collectors.joining());
    return Refusal.invalid(pointer, complaint(mapping)).problem();
  }

  /** Jackson quotes a bare word, which may be a password that lost its quotes. */
  private static String syntaxFault(String message) {
    return message.startsWith("Unrecognized token")
        ? "Text needs double quotes around it"
        : message.split(" \\(| in `|: was ", 2)[0];
  }

  private static String limitPassed(String message) {
    if (message.contains("nesting depth")) {
      return "The JSON is nested more than " + Json.MOST_DEPTH + " deep";
    }
    if (message.startsWith("String")) {
      return "A text in the JSON has more than " + Json.MOST_STRING_CHARS + " characters";
    }
    return message.startsWith("Token")
        ? "The JSON has more than " + Json.MOST_TOKENS + " names, values and brackets"
        : "A name or number in the JSON is too long";
  }

  private static String complaint(JsonMappingException failure) {
    if (failure instanceof InvalidNullException
        || failure.getOriginalMessage().startsWith("Missing required")) {
      return "A value is required";
    }
    if (failure instanceof MismatchedInputException mismatch && mismatch.getTargetType() != null) {
      return "Expected " + inWords(mismatch.getTargetType());
    }
    return failure.getCause() instanceof IllegalArgumentException cause
        ? String.valueOf(cause.getMessage())
        : failure.getOriginalMessage();
  }

  private static String inWords(Class<?> type) {
    if (type.isEnum()) {
      return "one of " + Arrays.toString(type.getEnumConstants());
    }
    if (Collection.class.isAssignableFrom(type)) {
      return "a list";
    }
    return switch (type.getSimpleName()) {
      case "String" -> "text";
      case "boolean", "Boolean" -> "true or false";
      case "int", "Integer", "long", "Long" -> "a whole number";
      case "double", "Double", "float", "Float" -> "a number";
      case "LocalDate" -> "a date such as 2026-03-01";
      case "Instant" -> "a time such as 2026-03-01T08:30:00Z";
      default -> "one object";
    };
  }
}
