package dev.forktrail.service.wifi;

import dev.forktrail.engine.site.SiteModel;
import dev.forktrail.engine.survey.Stretch;
import dev.forktrail.service.storage.Times;
import dev.forktrail.service.wifi.SurveyMark.Kind;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A stand or a drive.
 *
 * @param mark the id of the mark that starts it
 * @param open whether the phone is still standing its ten seconds, or still on its way
 * @param flaw why it is left out, if it is
 */
public record MarkedStretch(
    String mark,
    String fromPoint,
    @Nullable String toPoint,
    Stretch stretch,
    boolean open,
    Stretch.@Nullable Flaw flaw) {
  /** What "standing here" promises when no "leaving" follows. */
  private static final double PROMISED_STAND_S = 10;

  private static final double LONGEST_STAND_S = 60;

  public boolean isUsable() {
    return !open && flaw == null;
  }

  static List<MarkedStretch> of(List<SurveyMark> inOrder, SiteModel site, Instant now) {
    var judge = Stretch.judgeOn(site);
    Map<String, SurveyMark> following = new HashMap<>();
    List<MarkedStretch> stretches = new ArrayList<>();
    for (int i = inOrder.size() - 1; i >= 0; i--) {
      SurveyMark mark = inOrder.get(i);
      SurveyMark next = following.put(mark.forklift(), mark);
      MarkedStretch found =
          mark.kind() == Kind.LEAVING ? drive(mark, next) : stand(mark, next, now);
      if (found != null && !mark.discarded()) {
        Stretch.Flaw flaw = found.open ? null : judge.apply(found.stretch).orElse(null);
        // Driving straight on from an arrival is no failed stand.
        if (flaw == null || mark.kind() != Kind.ARRIVED) {
          stretches.add(
              new MarkedStretch(
                  found.mark, found.fromPoint, found.toPoint, found.stretch, found.open, flaw));
        }
      }
    }
    Collections.reverse(stretches);
    return stretches;
  }

  private static @Nullable MarkedStretch drive(SurveyMark left, @Nullable SurveyMark next) {
    if (next == null) {
      return new MarkedStretch(
          left.id(), left.point(), null, between(left, left, seconds(left)), true, null);
    }
    return next.kind() == Kind.ARRIVED && !next.position().equals(left.position())
        ? new MarkedStretch(
            left.id(), left.point(), next.point(), between(left, next, seconds(next)), false, null)
        : null;
  }

  private static @Nullable MarkedStretch stand(
      SurveyMark came, @Nullable SurveyMark next, Instant now) {
    boolean stayed =
        next != null && next.kind() != Kind.ARRIVED && next.point().equals(came.point());
    if (!stayed && came.kind() == Kind.ARRIVED) {
      return null;
    }
    double endS = seconds(came) + (stayed ? LONGEST_STAND_S : PROMISED_STAND_S);
    if (next != null && seconds(next) < endS) {
      // Turning up elsewhere so soon breaks the promise, and nobody knows when.
      endS = stayed ? seconds(next) : seconds(came);
    }
    boolean open = next == null && Times.seconds(now) < endS;
    return new MarkedStretch(
        came.id(), came.point(), came.point(), between(came, came, endS), open, null);
  }

  private static Stretch between(SurveyMark from, SurveyMark to, double endS) {
    return new Stretch(from.forklift(), from.position(), to.position(), seconds(from), endS);
  }

  private static double seconds(SurveyMark mark) {
    return Times.seconds(mark.time());
  }
}
