package dev.forktrail.app.audit;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.forktrail.app.support.SharedServer;
import dev.forktrail.service.audit.Audit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Follows the calls of each writing operation in the OpenAPI document, in search of the log. */
class AuditCoverageIT {
  private static final String DEVICE_UPLOAD =
      ".*/(batches|fixes|alarms|edge/check-ins|edge/deliveries)";
  private static final String CHANGES_NOTHING = ".*/(preview|trials|trials/\\{id})";

  private final JavaClasses service =
      new ClassFileImporter().importPackages("dev.forktrail.service");

  @Test
  void everyWritingRouteLeadsToTheAuditLog() throws IOException {
    JsonNode document =
        new ObjectMapper()
            .readTree(SharedServer.get().admin().get("/q/openapi?format=json").asString());
    List<String> silent = new ArrayList<>();
    int writing = 0;
    for (var path : document.get("paths").properties()) {
      for (var method : path.getValue().properties()) {
        if (method.getKey().matches("post|put|patch|delete")) {
          writing++;
          if (!reachesAudit(
              handler(method.getValue().get("operationId").asText()), new HashSet<>())) {
            silent.add(path.getKey());
          }
        }
      }
    }
    assertThat(writing).isGreaterThan(35);
    assertThat(silent).as("the search can fail").anyMatch(path -> path.endsWith("/batches"));
    assertThat(silent)
        .allMatch(path -> path.matches(DEVICE_UPLOAD) || path.matches(CHANGES_NOTHING));
  }

  private JavaCodeUnit handler(String operationId) {
    return service.stream()
        .flatMap(type -> type.getMethods().stream())
        .filter(
            method ->
                operationId.equals(method.getOwner().getSimpleName() + "_" + method.getName()))
        .findFirst()
        .orElseThrow();
  }

  private static boolean reachesAudit(JavaCodeUnit code, Set<JavaCodeUnit> seen) {
    if (code.getOwner().isEquivalentTo(Audit.class)) {
      return true;
    }
    return code.getOwner().getPackageName().startsWith("dev.forktrail.service")
        && seen.add(code)
        && Stream.concat(
                code.getMethodCallsFromSelf().stream()
                    .map(call -> call.getTarget().resolveMember()),
                code.getMethodReferencesFromSelf().stream()
                    .map(call -> call.getTarget().resolveMember()))
            .anyMatch(target -> target.isPresent() && reachesAudit(target.get(), seen));
  }
}
