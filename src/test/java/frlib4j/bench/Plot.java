package frlib4j.bench;

import java.util.ArrayList;
import java.util.List;

/** Our seconds against those of the fastest peer, as an SVG with logarithmic axes. */
final class Plot {
  private static final double LEAST = 0.003;
  private static final double MOST = 10;
  private static final int MARGIN = 60;
  private static final int SIDE = 400;
  private static final List<String> COLOURS = List.of("#2563a8", "#d9731a");
  private static final String GRID = "#dde2e8";
  private static final String GUIDE = "#6b7482";

  private final List<String> sets = new ArrayList<>();
  private final StringBuilder marks = new StringBuilder();

  private static long along(double seconds) {
    double within = Math.min(MOST, Math.max(LEAST, seconds));
    return Math.round(SIDE * Math.log(within / LEAST) / Math.log(MOST / LEAST));
  }

  private static long right(double seconds) {
    return MARGIN + along(seconds);
  }

  private static long down(double seconds) {
    return MARGIN / 3 + SIDE - along(seconds);
  }

  private static String text(long x, long y, String anchor, String words) {
    return "<text x='%d' y='%d' text-anchor='%s'>%s</text>\n".formatted(x, y + 4, anchor, words);
  }

  private static String dot(long x, long y, int set) {
    return "<circle cx='%d' cy='%d' r='4' fill='%s' opacity='0.8'/>\n"
        .formatted(x, y, COLOURS.get(set));
  }

  private static String line(double x1, double y1, double x2, double y2, String colour) {
    return "<path d='M%d %dL%d %d' stroke='%s'/>\n"
        .formatted(right(x1), down(y1), right(x2), down(y2), colour);
  }

  void add(String set, double peer, double own) {
    if (!sets.contains(set)) {
      sets.add(set);
    }
    marks.append(dot(right(peer), down(own), sets.indexOf(set)));
  }

  String svg() {
    StringBuilder frame = new StringBuilder();
    for (String tick : List.of("0.01", "0.1", "1", "10")) {
      double at = Double.parseDouble(tick);
      frame
          .append(line(at, LEAST, at, MOST, GRID))
          .append(line(LEAST, at, MOST, at, GRID))
          .append(text(right(at), down(LEAST) + 14, "middle", tick + " s"))
          .append(text(MARGIN - 8, down(at), "end", tick + " s"));
    }
    frame
        .append(line(LEAST, LEAST, MOST, MOST, GUIDE))
        .append(text(right(MOST) + 8, down(MOST), "start", "as fast"))
        .append(line(10 * LEAST, LEAST, MOST, MOST / 10, GUIDE))
        .append(text(right(MOST) + 8, down(MOST / 10), "start", "10 times sooner"))
        .append(text(MARGIN + SIDE / 2, down(LEAST) + 36, "middle", "the fastest solver alone"))
        .append(text(MARGIN + 8, down(MOST) + 14, "start", "frlibSolve"));
    for (int set = 0; set < sets.size(); set++) {
      long y = down(MOST) + 44 + 20L * set;
      frame.append(dot(MARGIN + 12, y, set)).append(text(MARGIN + 24, y, "start", sets.get(set)));
    }
    return "<svg xmlns='http://www.w3.org/2000/svg' width='590' height='480'"
        + " font-family='sans-serif' font-size='13'>\n"
        + "<title>Seconds of frlibSolve against those of the fastest solver alone</title>\n"
        + "<rect width='100%' height='100%' fill='#fff'/>\n"
        + frame
        + marks
        + "</svg>\n";
  }
}
