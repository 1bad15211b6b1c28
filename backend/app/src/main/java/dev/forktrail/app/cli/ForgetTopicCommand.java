package dev.forktrail.app.cli;

import dev.forktrail.app.database.TopicTie;
import dev.forktrail.app.failure.StartFailure;
import dev.forktrail.app.server.DatabaseVisit;
import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "forget-topic",
    description =
        "Unties the database from its Kafka topic, which is lost or left behind. Entries that were not applied yet are given up.")
final class ForgetTopicCommand implements Callable<Integer> {
  @Spec CommandSpec spec;
  @Mixin DataOption data;

  @Override
  public Integer call() throws IOException {
    String topic =
        DatabaseVisit.runAlone(data.folder, TopicTie::undo)
            .orElseThrow(() -> new StartFailure("this database is tied to no Kafka topic"));
    spec.commandLine()
        .getOut()
        .println(
            "The database has forgotten " + topic + ". Each site goes on from its saved results.");
    return 0;
  }
}
