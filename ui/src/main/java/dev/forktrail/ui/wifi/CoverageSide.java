package dev.forktrail.ui.wifi;

import com.vaadin.flow.component.icon.VaadinIcon;
import dev.forktrail.engine.survey.CoverageMap;
import dev.forktrail.ui.map.Heat;
import dev.forktrail.ui.map.HeatCell;
import dev.forktrail.ui.map.Mark;
import dev.forktrail.ui.map.Overlay;
import dev.forktrail.ui.shell.EmptyState;
import dev.forktrail.ui.stock.Parts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The expected error, and where more access points would lower it most. */
final class CoverageSide extends Side {
  private static final double GOOD_M = 1;

  CoverageSide(Bench bench) {
    CoverageMap coverage = bench.plans().coverage(bench.site());
    List<CoverageMap.Cell> cells = coverage.cells();
    if (cells.isEmpty()) {
      add(new EmptyState(VaadinIcon.SIGNAL, "wifi.noFloor"));
      return;
    }
    add(
        Words.heading("coverage.title"),
        Parts.box(
            "wifi-figures",
            Words.figure(
                "coverage.mean",
                Words.metres(
                    cells.stream().mapToDouble(CoverageMap.Cell::errorM).average().orElseThrow())),
            Words.figure("coverage.good", share(cells, cell -> cell.errorM() <= GOOD_M)),
            Words.figure("coverage.covered", share(cells, CoverageMap.Cell::covered))),
        Words.note("coverage.help"),
        Words.heading("coverage.more"));
    var rows = new Rows("wifi-suggestions", "place", "now", "withIt");
    List<Mark> marks = new ArrayList<>();
    for (CoverageMap.Suggestion more : coverage.suggestions()) {
      String name = "+" + (marks.size() + 1);
      Runnable focus = () -> bench.focusOn(more.position());
      marks.add(mark(name, more.position(), name, focus));
      rows.row(
          Words.above(
              Words.link(name + " · " + Words.place(more.position()), focus),
              Words.text("height", Words.metres(more.heightM()))),
          Words.metres(more.beforeM()),
          Words.metres(more.afterM()));
    }
    add(
        marks.isEmpty()
            ? List.of(Words.note("coverage.none"))
            : List.of(rows, Words.note("coverage.moreHelp")));
    List<HeatCell> heat =
        cells.stream().map(cell -> new HeatCell(cell.x(), cell.y(), cell.errorM())).toList();
    bench
        .map()
        .showOverlay(
            new Overlay(
                new Heat(coverage.cellM(), heat, Words.text("coverage.legend")), List.of(), marks));
  }

  private static String share(List<CoverageMap.Cell> cells, Predicate<CoverageMap.Cell> counted) {
    // Rounded down, so that a hole never hides behind 100%.
    return Words.text("percent", 100 * cells.stream().filter(counted).count() / cells.size());
  }
}
