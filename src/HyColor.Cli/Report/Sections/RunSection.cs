using HyColor.Cli.Terminal;

namespace HyColor.Cli.Report;

/// <summary>How did the run go? Its steps, the warnings and the command that repeats it.</summary>
internal static class RunSection
{
    private const int MostRows = 30;
    private const int MostWarnings = 50;
    private const int LongestWarning = 500;

    public static void Write(Html page, SolveOutcome outcome, TimeSpan total)
    {
        ColoringResult result = outcome.Result;
        TimeSpan search = total - outcome.ReadTime;
        page.Add($"""
            <section id="run"><h2>How did the run go?</h2>
            <p>Starting and reading took {Timeline.Duration(outcome.ReadTime)}, and solving {Timeline.Duration(search)}.
            """);
        if (result.HasColoring)
            page.Add($" The best {outcome.Vocabulary.Coloring} came {Timeline.Duration(result.TimeToBest)} into that.");
        page.Add($"</p>");
        if (outcome.Steps.Count > 0)
        {
            Timeline.Write(page, outcome.Steps, search, outcome.Vocabulary.Color);
            WriteSteps(page, outcome.Steps, outcome.Vocabulary.Color);
        }

        if (outcome.Warnings.Count > 0)
        {
            page.Add($"""<h3 id="warnings">Warnings</h3><ul class="note">""");
            foreach (string warning in outcome.Warnings.Take(MostWarnings))
                page.Add($"<li>{Words.Clip(warning, LongestWarning)}");
            if (outcome.Warnings.Count > MostWarnings)
                page.Add($"<li>And {outcome.Warnings.Count - MostWarnings:N0} more.");
            page.Add($"</ul>");
        }

        page.Add($"<h3>To repeat it</h3><pre>hycolor");
        foreach (string word in Arguments(outcome))
            page.Add($" <span>{Quoted(word)}</span>");
        page.Add($"""</pre><p class="aside">""");
        if (outcome.Arguments.Input.File == "-")
            page.Add($"Give it the same standard input. ");
        if (outcome.Arguments.TimeLimit is null)
            page.Add($"Its limit is counted work, so this version gives the same coloring on any machine.");
        else
            page.Add($"A timed run may end differently. One limited by <code>--work</code> repeats exactly.");
        page.Add($"</section>");
    }

    /// <summary>One row for each stretch of steps by one technique, with what that stretch changed in bold.</summary>
    private static void WriteSteps(Html page, IReadOnlyList<ColoringProgress> steps, Noun color)
    {
        ColoringProgress[] rows =
            [.. steps.Where((step, i) => i + 1 == steps.Count || steps[i + 1].Technique != step.Technique)];
        page.Add($"""
            <table class="steps"><thead><tr><th class="number">Time<th class="number">{color.Many}
            <th class="number">At least<th class="wide">Technique<tbody>
            """);
        int skipped = Math.Max(0, rows.Length - MostRows);
        for (int i = 0; i < rows.Length; i++)
        {
            if (i == 1 && skipped > 0)
            {
                page.Add($"""<tr><td colspan="4"><small>{Words.Count(skipped, "row")} left out</small>""");
                i += skipped;
            }

            ColoringProgress step = rows[i];
            ColoringProgress? before = i > 0 ? rows[i - 1] : null;
            page.Add($"""<tr><td class="number">{Timeline.Duration(step.Elapsed)}""");
            WriteCell(step.ColorCount, before?.ColorCount);
            WriteCell(step.LowerBound > 0 ? step.LowerBound : null, before?.LowerBound);
            page.Add($"<td>{step.Technique}");
        }

        page.Add($"</table>");

        void WriteCell(int? now, int? before)
        {
            page.Add($"""<td class="number {(now == before ? "same" : "changed")}">""");
            if (now is int value)
                page.Add($"{value:N0}");
        }
    }

    /// <summary>
    /// The command as typed. The default number of threads depends on the machine, so it is spelled out.
    /// </summary>
    private static List<string> Arguments(SolveOutcome outcome)
    {
        List<string> words = [.. outcome.Arguments.CommandLine];
        if (!words.Exists(word => word.StartsWith("--threads", StringComparison.Ordinal)))
        {
            int endOfOptions = words.IndexOf("--");
            words.InsertRange(
                endOfOptions < 0 ? words.Count : endOfOptions, ["--threads", $"{outcome.Options.Threads}"]);
        }

        return words;
    }

    private static string Quoted(string word) =>
        word.Length > 0 && word.All(letter => char.IsLetterOrDigit(letter) || "-_./=:+,".Contains(letter)) ? word
        : OperatingSystem.IsWindows() ? $"\"{word}\""
        : $"'{word.Replace("'", @"'\''")}'";
}
