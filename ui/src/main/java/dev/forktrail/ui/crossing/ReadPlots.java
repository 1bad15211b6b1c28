package dev.forktrail.ui.crossing;

import com.vaadin.flow.component.Svg;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.H4;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.select.Select;
import dev.forktrail.service.crossing.ReadView;
import dev.forktrail.ui.Texts;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The signal strength and phase of a crossing's reads, one series for each tag and antenna. */
class ReadPlots extends Section {
  private static final int MAX_READS_PER_SERIES = 500;

  private final transient List<ReadView> reads;
  private final Instant doorway;
  private final Div plots = new Div();
  private final UnorderedList legend = new UnorderedList();

  ReadPlots(List<ReadView> reads, Instant doorway) {
    this.reads = reads;
    this.doorway = doorway;
    Header header = new Header(new H3(Texts.get("crossings.reads")));
    add(header);
    if (reads.isEmpty()) {
      add(new Paragraph(Texts.get("crossings.noReads")));
      return;
    }
    String all = Texts.get("crossings.allTags");
    Select<String> tag = new Select<>();
    tag.setAriaLabel(Texts.get("crossings.tag"));
    tag.setItems(
        Stream.concat(Stream.of(all), reads.stream().map(ReadView::epc).distinct().sorted())
            .toList());
    tag.addValueChangeListener(
        change ->
            draw(read -> all.equals(change.getValue()) || read.epc().equals(change.getValue())));
    tag.setValue(all);
    header.add(tag);
    plots.addClassName("read-plots");
    legend.addClassName("read-legend");
    add(plots, legend);
  }

  private void draw(Predicate<ReadView> wanted) {
    Map<String, Map<Integer, List<ReadView>>> byTag = new TreeMap<>();
    for (ReadView read : reads.stream().filter(wanted).toList()) {
      byTag
          .computeIfAbsent(read.epc(), epc -> new TreeMap<>())
          .computeIfAbsent(read.antenna(), antenna -> new ArrayList<>())
          .add(read);
    }
    List<List<ReadView>> series =
        byTag.values().stream().flatMap(byAntenna -> byAntenna.values().stream()).toList();
    legend.removeAll();
    for (int i = 0; i < series.size(); i++) {
      ReadView first = series.get(i).get(0);
      String name =
          Texts.get("crossings.series", first.epc(), first.antenna(), series.get(i).size());
      legend.add(new ListItem(new Svg(ScatterPlot.sample(i)), new Span(name)));
    }
    Axis time = Axis.around(series.stream().flatMap(List::stream).mapToDouble(this::offsetS));
    plots.removeAll();
    plots.add(
        figure("rssi", series, time, ReadView::rssiDbm),
        figure("phase", series, time, ReadView::phaseRad));
  }

  private Div figure(
      String name,
      List<List<ReadView>> series,
      Axis time,
      Function<ReadView, @Nullable Double> value) {
    List<List<ScatterPlot.Dot>> dots = series.stream().map(each -> dots(each, value)).toList();
    String title = Texts.get("crossings." + name);
    if (dots.stream().allMatch(List::isEmpty)) {
      return new Div(new H4(title), new Paragraph(Texts.get("crossings.notReported")));
    }
    Axis values = Axis.around(dots.stream().flatMap(List::stream).mapToDouble(ScatterPlot.Dot::y));
    Svg plot = new Svg(ScatterPlot.svg(time, values, dots));
    plot.getElement().setAttribute("role", "img").setAttribute("aria-label", title);
    return new Div(new H4(title), plot, new Paragraph(Texts.get("crossings.timeAxis")));
  }

  private List<ScatterPlot.Dot> dots(
      List<ReadView> series, Function<ReadView, @Nullable Double> value) {
    List<ScatterPlot.Dot> dots = new ArrayList<>();
    int stride = 1 + (series.size() - 1) / MAX_READS_PER_SERIES;
    for (int i = 0; i < series.size(); i += stride) {
      Double y = value.apply(series.get(i));
      if (y != null) {
        dots.add(new ScatterPlot.Dot(offsetS(series.get(i)), y));
      }
    }
    return dots;
  }

  private double offsetS(ReadView read) {
    return Duration.between(doorway, read.time()).toMillis() / 1e3;
  }
}
