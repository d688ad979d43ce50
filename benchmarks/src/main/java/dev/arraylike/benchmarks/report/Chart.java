package dev.arraylike.benchmarks.report;

import java.util.List;
import java.util.Locale;

/// Draws speed-ups as an SVG bar chart.
final class Chart {
    private static final int LABELS = 400;
    private static final int BARS = 380;
    private static final int ROW = 24;

    private Chart() {}

    static String of(List<Ratio> ratios) {
        double scale =
                BARS / ratios.stream().mapToDouble(ratio -> 1 / ratio.time()).reduce(1, Math::max);
        int height = (ratios.size() + 2) * ROW;
        StringBuilder svg = new StringBuilder("""
                <svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="sans-serif" font-size="13">
                <rect width="100%%" height="100%%" fill="white"/>
                <text x="10" y="18" font-weight="bold">Speed relative to the alternative in each row (the line is equal speed)</text>
                """.formatted(LABELS + BARS + 70, height));
        for (int i = 0; i < ratios.size(); i++) {
            Ratio ratio = ratios.get(i);
            double speed = 1 / ratio.time();
            int y = (i + 1) * ROW + 10;
            String label = ratio.row().label().replace("`", "") + " vs " + ratio.fastest();
            svg.append(String.format(
                    Locale.ROOT,
                    """
                    <text x="%d" y="%d" text-anchor="end">%s</text>
                    <rect x="%d" y="%d" width="%.0f" height="16" fill="#3a76b0"/>
                    <text x="%.0f" y="%d">%.1f×</text>
                    """,
                    LABELS - 8,
                    y + 13,
                    label,
                    LABELS,
                    y,
                    speed * scale,
                    LABELS + Math.max(1, speed) * scale + 6,
                    y + 13,
                    speed));
        }
        return svg
                + String.format(
                        Locale.ROOT,
                        "<path d=\"M%.0f %d V%d\" stroke=\"black\"/>\n</svg>\n",
                        LABELS + scale,
                        ROW + 6,
                        height - 10);
    }
}
