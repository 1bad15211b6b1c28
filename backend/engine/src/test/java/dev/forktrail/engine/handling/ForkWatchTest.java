package dev.forktrail.engine.handling;

import static org.assertj.core.api.Assertions.assertThat;

import dev.forktrail.engine.observation.LoadChange;
import dev.forktrail.engine.site.Forklift;
import java.util.List;
import org.junit.jupiter.api.Test;

class ForkWatchTest {
  private final ForkWatch forks = new ForkWatch();

  private void tell(double timeS, boolean loaded) {
    forks.told(new Forklift("FL1", List.of(), 2, 3, 1), new LoadChange(timeS, loaded, List.of()));
  }

  @Test
  void anUnreadPalletIsHeldWhileItsLoadingWasToldAndNoUnloadingFollowed() {
    tell(10, false);
    tell(20, true);
    assertThat(forks.stillHeld(null, 60)).isTrue();
    tell(70, false);
    assertThat(forks.stillHeld(null, 80)).isFalse();
  }

  @Test
  void oneScanDoesNotVouchForEveryLaterLoad() {
    tell(10, false);
    assertThat(forks.stillHeld(null, 60)).isFalse();
    tell(100, true);
    assertThat(forks.stillHeld(null, 3600)).isFalse();
  }
}
