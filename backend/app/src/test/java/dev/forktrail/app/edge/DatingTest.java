package dev.forktrail.app.edge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class DatingTest {
  private static final double START_S = 1.8e9;

  /** The server's time, which is the true one. */
  private double trueS = START_S;

  private double rate = 1;

  private Dating start(long opening, List<Memory.Run> runs, double clockAheadS) {
    return new Dating(opening, runs, trueS + clockAheadS, () -> (trueS - START_S) * rate);
  }

  private void checkIn(Dating dating, double thereS, double backS) {
    double sentS = dating.nowS();
    trueS += thereS;
    double receivedS = trueS;
    trueS += 0.2 + backS;
    dating.server.learn(sentS, receivedS, receivedS + 0.2, dating.nowS());
  }

  private static double dated(Dating dating, long opening, double stampS) {
    return stampS + dating.shiftS(opening, stampS);
  }

  @Property(tries = 50, seed = "1")
  void readsFromBeforeTheFirstContactGetTheirTrueTime(
      @ForAll @DoubleRange(min = -1e8, max = 1e8) double clockAheadS) {
    Dating dating = start(1, List.of(), clockAheadS);
    double readS = trueS += 5;
    double stampS = dating.nowS();
    trueS += 300;
    checkIn(dating, 3, 0.01);
    assertThat(dating.server.isSettled()).isFalse();
    checkIn(dating, 0.02, 0.01);
    checkIn(dating, 0.01, 2);

    assertThat(dated(dating, 1, stampS)).isCloseTo(readS, within(0.01));
  }

  @Test
  void aDaysDriftIsSharedOutWithoutAStep() {
    rate = 1 + 100e-6;
    Dating dating = start(1, List.of(), 0);
    checkIn(dating, 0.01, 0.01);
    dated(dating, 1, dating.nowS());
    Map<Double, Double> truthByStamp = new TreeMap<>();
    for (int minute = 0; minute < 24 * 60; minute++) {
      trueS += 60;
      truthByStamp.put(dating.nowS(), trueS);
    }
    checkIn(dating, 0.01, 0.01);

    assertThat(dating.shiftS()).isLessThan(-8);
    truthByStamp.forEach(
        (stampS, readS) -> assertThat(dated(dating, 1, stampS)).isCloseTo(readS, within(0.05)));
  }

  @Test
  void aServersClockThatIsSetIsFollowedAtOnce() {
    Dating dating = start(1, List.of(), 0);
    checkIn(dating, 0.001, 0.001);
    dated(dating, 1, dating.nowS());
    double nowS = dating.nowS();
    dating.server.learn(nowS, nowS + 60.05, nowS + 60.05, nowS + 0.1);

    assertThat(dated(dating, 1, nowS)).isCloseTo(nowS + 60, within(0.01));
  }

  @Test
  void eachRunKeepsItsOwnCorrectionAndNoneReachesIntoTheFuture() {
    Dating heard = start(1, List.of(), 40);
    checkIn(heard, 0.01, 0.01);
    double firstS = trueS;
    double firstStampS = heard.nowS();
    trueS += 10;
    Dating unheard = start(2, heard.runs(), 86_400);
    double secondS = trueS += 10;
    double secondStampS = unheard.nowS();
    List<Memory.Run> runs = unheard.runs();
    trueS += 2;
    Dating last = start(3, runs, 0);
    checkIn(last, 0.01, 0.01);

    assertThat(dated(last, 1, firstStampS)).isCloseTo(firstS, within(0.01));
    assertThat(dated(last, 2, secondStampS)).isBetween(secondS, trueS + 0.5);
    assertThat(last.runs()).extracting(Memory.Run::opening).containsExactly(2L, 3L);
  }
}
