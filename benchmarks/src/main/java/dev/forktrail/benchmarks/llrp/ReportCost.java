package dev.forktrail.benchmarks.llrp;

import dev.forktrail.llrp.StreamDecoding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.llrp.ltk.exceptions.InvalidLLRPMessageException;
import org.llrp.ltk.generated.messages.RO_ACCESS_REPORT;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time to turn one tag report into its reads: our decoder and ltkjava, on the same bytes. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@State(Scope.Thread)
@Fork(1)
@Warmup(iterations = 10, time = 1)
@Measurement(iterations = 5, time = 1)
public class ReportCost {
  @Param({"1", "50"})
  public int reads = 1;

  private byte[] report = new byte[0];

  @Setup
  public void build() throws IOException, InvalidLLRPMessageException {
    StreamDecoding.silenceToolkit();
    report = Messages.impinjReport(reads);
    if (ours().size() != reads || ltkjava().size() != reads) {
      throw new IllegalStateException("A decoder did not find all " + reads + " reads");
    }
  }

  @Benchmark
  public List<?> ours() throws IOException {
    List<Object> found = new ArrayList<>();
    StreamDecoding.decodeReport(report, found::add);
    return found;
  }

  @Benchmark
  public List<?> ltkjava() throws InvalidLLRPMessageException {
    return new RO_ACCESS_REPORT(report).getTagReportDataList();
  }
}
