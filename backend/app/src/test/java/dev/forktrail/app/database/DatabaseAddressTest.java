package dev.forktrail.app.database;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.forktrail.app.failure.StartFailure;
import java.net.URLEncoder;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DatabaseAddressTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          jdbc:postgresql://db/stock                         | db/stock            | forktrail | ''
          jdbc:postgresql://db/stock?user=ann&password=a+b   | db/stock            | ann       | a b
          postgres://ann:a+b%2F@db:5433/stock                | db:5433/stock       | ann       | a+b/
          postgresql://ann:p@ss:w@my_db/stock?ssl=true       | my_db/stock?ssl=true| ann       | p@ss:w
          postgresql://db/stock?password=p@ss&user=ann       | db/stock            | ann       | p@ss
          postgresql://ann@[::1]:5432                        | [::1]:5432/         | ann       | ''
          postgresql://one:5432,two:5432/stock               | one:5432,two:5432/stock | forktrail | ''
          """)
  void readsBothFormsAndLiftsTheCredentialsOut(
      String url, String rest, String user, String password) {
    assertThat(DatabaseAddress.parse(url, null, null))
        .isEqualTo(new DatabaseAddress("jdbc:postgresql://" + rest, user, password));
  }

  @Test
  void credentialsGivenApartWin() {
    assertThat(DatabaseAddress.parse("postgres://ann:old@db/stock", "bob", "new"))
        .isEqualTo(new DatabaseAddress("jdbc:postgresql://db/stock", "bob", "new"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "mysql://ann:hunter2@db/stock",
        "postgres://ann:hunter2%zz@db/stock",
        "postgres://ann:12/hunter2@db/stock",
        "postgres://ann:hunter2?x@db/stock",
        "jdbc:postgresql://db/stock;password=hunter2",
        "host=db password=hunter2"
      })
  void refusesOtherFormsWithoutQuotingThem(String url) {
    assertThatThrownBy(() -> DatabaseAddress.parse(url, null, null))
        .isInstanceOf(StartFailure.class)
        .hasMessageStartingWith("FORKTRAIL_DB_URL must look like")
        .hasMessageNotContaining("hunter2")
        .hasNoCause();
  }

  @Property(seed = "1", tries = 300)
  void anyEncodedPasswordArrivesWholeAndStaysOutOfTheUrl(
      @ForAll @CharRange(from = ' ', to = 'ÿ') String password) {
    String encoded = URLEncoder.encode(password, UTF_8).replace("+", "%20");
    var address = DatabaseAddress.parse("postgres://ann:" + encoded + "@db/stock", null, null);
    assertThat(address)
        .isEqualTo(new DatabaseAddress("jdbc:postgresql://db/stock", "ann", password))
        .hasToString("db/stock");
  }
}
