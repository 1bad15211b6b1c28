package dev.forktrail.service.limit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class RoomTest {
  private final Room room = new Room(10, 2);

  private Room.Ticket waiting(long bytes) {
    var ticket = new Room.Ticket(bytes);
    assertThat(room.join(ticket)).isTrue();
    return ticket;
  }

  @Test
  void aBodyAboveTheBudgetGoesAloneAndNoLaterOneOvertakesIt() {
    Room.Ticket first = waiting(4);
    assertThat(room.tryEnter(first)).isTrue();
    Room.Ticket huge = waiting(30);
    Room.Ticket small = waiting(1);
    assertThat(room.join(new Room.Ticket(1))).isFalse();
    assertThat(room.tryEnter(huge)).isFalse();
    assertThat(room.tryEnter(small)).isFalse();
    room.leave(first);
    assertThat(room.tryEnter(huge)).isTrue();
    assertThat(room.tryEnter(small)).isFalse();
    room.leave(huge);
    assertThat(room.tryEnter(small)).isTrue();
  }

  @Test
  void oneThatGivesUpWaitingFreesOnlyItsPlace() {
    assertThat(room.tryEnter(waiting(6))).isTrue();
    room.leave(waiting(6));
    assertThat(room.tryEnter(waiting(4))).isTrue();
    assertThat(room.tryEnter(waiting(1))).isFalse();
  }
}
