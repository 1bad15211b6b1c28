package dev.forktrail.service.api;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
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
    if (!(failure instanceof JsonMappingException mapping)) {
      JsonLocation at = failure.getLocation();
      String where =
          at == null ? "" : " at line " + at.getLineNr() + ", column " + at.getColumnNr();
      return Problem.of(
          400,
          "The body is not valid JSON"
              + where
              + ": "
              + failure.getOriginalMessage().split(" \\(| in `|: was ", 2)[0]);
    }
    String pointer =
        mapping.getPath().stream()
            .map(
                step -> "/" + (step.getFieldName() == null ? step.getIndex() : step.getFieldName()))
            .collect(Collectors.joining());
    return Refusal.invalid(pointer, complaint(mapping)).problem();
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
