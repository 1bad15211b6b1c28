package dev.forktrail.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.forktrail.service.site.Sites;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.forktrail");
  private static final String[] ADAPTERS = {
    "dev.forktrail.llrp..", "dev.forktrail.phone..", "dev.forktrail.recording.."
  };

  @Test
  void arrowsPointFromTheAppTowardsTheEngine() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("app")
        .definedBy("dev.forktrail.app..")
        .layer("ui")
        .definedBy("dev.forktrail.ui..")
        .layer("service")
        .definedBy("dev.forktrail.service..")
        .layer("adapters")
        .definedBy(ADAPTERS)
        .layer("engine")
        .definedBy("dev.forktrail.engine..")
        .layer("simulator")
        .definedBy("dev.forktrail.simulator..")
        .layer("phone client")
        .definedBy("dev.forktrail.client..")
        .whereLayer("phone client")
        .mayNotAccessAnyLayer()
        .whereLayer("phone client")
        .mayNotBeAccessedByAnyLayer()
        .optionalLayer("benchmarks")
        .definedBy("dev.forktrail.benchmarks..")
        .whereLayer("benchmarks")
        .mayNotBeAccessedByAnyLayer()
        .whereLayer("ui")
        .mayOnlyAccessLayers("service", "adapters", "engine")
        .whereLayer("service")
        .mayOnlyAccessLayers("adapters", "engine")
        .whereLayer("adapters")
        .mayOnlyAccessLayers("engine")
        .whereLayer("engine")
        .mayNotAccessAnyLayer()
        .whereLayer("simulator")
        .mayNotAccessAnyLayer()
        .ensureAllClassesAreContainedInArchitecture()
        .check(PRODUCT);
  }

  @Test
  void pagesListSitesOnlyThroughTheUsersLimit() {
    noClasses()
        .that()
        .resideInAPackage("dev.forktrail.ui..")
        .should()
        .callMethod(Sites.class, "list")
        .orShould()
        .callMethod(Sites.class, "ids")
        .check(PRODUCT);
  }

  @Test
  void adaptersKnowNoDatabase() {
    noClasses()
        .that()
        .resideInAnyPackage(ADAPTERS)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "java.sql..",
            "javax.sql..",
            "jakarta.persistence..",
            "org.hibernate..",
            "org.postgresql..",
            "io.quarkus..")
        .check(PRODUCT);
  }

  @Test
  void engineUsesOnlyTheJdkEjmlAndJts() {
    classes()
        .that()
        .resideInAPackage("dev.forktrail.engine..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "dev.forktrail.engine..",
            "java..",
            "org.ejml..",
            "org.locationtech.jts..",
            "org.jspecify..")
        .check(PRODUCT);
  }
}
