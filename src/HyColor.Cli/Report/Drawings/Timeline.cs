using HyColor.Cli.Terminal;

namespace HyColor.Cli.Report;

/// <summary>
/// Colors and bound over time, closing in on each other. Time is logarithmic, since most steps come early.
/// Positions across are percentages, so that the chart fits any width while its text keeps its size.
/// </summary>
internal static class Timeline
{
    private const int MostPoints = 200;
    private const double Top = 12, Bottom = 172;
    private const double Earliest = 1e-3;

    public static string Duration(TimeSpan time) =>
        time.TotalSeconds >= 1 ? Words.Seconds(time) : $"{(int)Math.Max(1, Math.Round(time.TotalMilliseconds))} ms";

    public static void Write(Html page, IReadOnlyList<ColoringProgress> steps, TimeSpan end, Noun color)
    {
        (double Time, int Value)[] colors = Changes(steps, step => step.ColorCount ?? 0);
        (double Time, int Value)[] bounds = Changes(steps, step => step.LowerBound);
        int[] values = [.. colors.Concat(bounds).Select(point => point.Value)];

        // Two level lines would say no more than the table does.
        if (colors.Length <= 1 && bounds.Length <= 1)
            return;

        int tick = TickFor(values.Max() - values.Min());
        int low = (values.Min() - 1) / tick * tick;
        int high = (values.Max() / tick + 1) * tick;
        double first = Math.Floor(Log(steps[0].Elapsed.TotalSeconds));
        double last = Math.Max(Log(end.TotalSeconds), first + 1);
        double X(double seconds) => 100 * Math.Min(1, (Log(seconds) - first) / (last - first));
        double Y(int value) => Bottom - (Bottom - Top) * (value - low) / (high - low);

        page.Add($"""<figure class="timeline"><svg height="200" role="img" aria-label="Colors and bound over time">""");
        for (int value = low; value <= high; value += tick)
        {
            page.Add($"""<line class="grid" x2="100%" y1="{Y(value)}" y2="{Y(value)}"/>""");
            page.Add($"""<text x="-8" y="{Y(value) + 4}" text-anchor="end">{value}</text>""");
        }

        for (double power = first; power <= last; power++)
        {
            double seconds = Math.Pow(10, power);
            page.Add($"""<line class="grid" x1="{X(seconds)}%" x2="{X(seconds)}%" y1="{Top}" y2="{Bottom + 5}"/>""");
            page.Add($"""<text x="{X(seconds)}%" y="{Bottom + 20}" text-anchor="middle">""");
            page.Add($"{(power < 0 ? 1000 * seconds : seconds):0} {(power < 0 ? "ms" : "s")}</text>");
        }

        WriteLine(colors, "upper");
        WriteLine(bounds, "lower");
        page.Add($"""
            </svg><figcaption><span class="key upper"></span> {Words.Capitalized(color.Many)} used
            <span class="key lower"></span> Needed at least.
            Where the lines meet, no fewer will do.</figcaption></figure>
            """);

        void WriteLine((double Time, int Value)[] points, string look)
        {
            page.Add($"""<g class="{look}">""");
            for (int i = 0; i < points.Length; i++)
            {
                (double time, int value) = i + 1 < points.Length ? points[i + 1] : (end.TotalSeconds, points[i].Value);
                double x = X(points[i].Time);
                double y = Y(points[i].Value);
                double next = X(time);
                page.Add($"""
                    <line x1="{x}%" x2="{next}%" y1="{y}" y2="{y}"/>
                    <line x1="{next}%" x2="{next}%" y1="{y}" y2="{Y(value)}"/>
                    <circle cx="{x}%" cy="{y}" r="3"/>
                    """);
            }

            page.Add($"</g>");
        }
    }

    private static double Log(double seconds) => Math.Log10(Math.Max(seconds, Earliest));

    /// <summary>
    /// The moments at which a value changed, thinned out evenly but for the last. Zero means none yet.
    /// </summary>
    private static (double Time, int Value)[] Changes(
        IReadOnlyList<ColoringProgress> steps, Func<ColoringProgress, int> valueOf)
    {
        ColoringProgress[] changes = [.. steps.Where(step => valueOf(step) > 0).DistinctBy(valueOf)];
        int stride = changes.Length / MostPoints + 1;
        return
        [
            .. changes.Where((_, i) => i % stride == 0 || i == changes.Length - 1)
                .Select(step => (step.Elapsed.TotalSeconds, valueOf(step))),
        ];
    }

    /// <summary>The least of 1, 2, 5, 10, 20 and so on that covers a range in four steps.</summary>
    private static int TickFor(int range)
    {
        int tick = 1;
        for (int i = 0; 4L * tick < range; i++)
            tick = i % 3 == 1 ? tick / 2 * 5 : tick * 2;
        return tick;
    }
}
