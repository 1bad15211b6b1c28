package dev.forktrail.app;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The same journal must give the same events on any machine, at any time. */
class EngineDeterminismTest {
  /** Members of the JDK, by their full names, that the engine must not touch. */
  enum Hazard {
    INPUT_OR_OUTPUT(
        "java\\.(nio\\.file|nio\\.channels|net|sql|util\\.logging)\\..*"
            + "|java\\.io\\.(File|RandomAccessFile|Console).*"
            + "|java\\.lang\\.(System\\.(in|out|err|getenv.*|getProp.*|getLogger.*)|Process.*)"),
    WALL_CLOCK(
        "java\\.lang\\.System\\.(currentTimeMillis|nanoTime)\\(\\)"
            + "|java\\.time\\.(.*\\.now\\(.*|(Clock|InstantSource|ZoneId)\\.(system|tick).*)"
            + "|java\\.util\\.(Date\\.<init>\\(\\)|Calendar\\..*)"),
    UNSEEDED_RANDOM(
        "java\\.util\\.(Splittable)?Random\\.<init>\\(\\)|java\\.lang\\.(Strict)?Math\\.random\\(\\)"
            + "|.*\\.(ThreadLocalRandom|SecureRandom)\\..*|java\\.util\\.UUID\\.randomUUID\\(\\)"
            + "|java\\.util\\.random\\.(.*\\.(getDefault|create)\\(\\)|RandomGenerator\\.of\\(.*)"
            + "|java\\.util\\.Collections\\.shuffle\\(java\\.util\\.List\\)"),
    INEXACT_MATH(
        "java\\.lang\\.Math\\.(a?(sin|cos|tan)h?|atan2|exp|expm1|log|log10|log1p|pow|cbrt|hypot)"
            + "\\(.*");

    @SuppressWarnings("ImmutableEnumChecker")
    private final ArchRule rule;

    Hazard(String members) {
      Pattern pattern = Pattern.compile(members);
      rule =
          noClasses()
              .should()
              .accessTargetWhere(
                  describe(
                      "the target is " + name(),
                      (JavaAccess<?> access) ->
                          pattern.matcher(access.getTarget().getFullName()).matches()));
    }
  }

  @ParameterizedTest
  @EnumSource
  void engineIsFreeOf(Hazard hazard) {
    hazard.rule.check(
        ArchitectureTest.PRODUCT.that(
            describe("the engine", type -> type.getName().startsWith("dev.forktrail.engine."))));
  }

  @ParameterizedTest
  @EnumSource
  void ruleCatchesAPlantedUseOf(Hazard hazard) {
    var planted = new ClassFileImporter().importClasses(Offender.class);
    assertThat(hazard.rule.evaluate(planted).getFailureReport().getDetails()).hasSize(1);
  }

  static final class Offender {
    final Instant now = Instant.now();
    final Random unseeded = new Random();
    final Random seeded = new Random(1);
    final DoubleUnaryOperator inexact = Math::exp;
    final DoubleUnaryOperator exact = Math::sqrt;

    String read(Path file) throws IOException {
      return Files.readString(file);
    }
  }
}
