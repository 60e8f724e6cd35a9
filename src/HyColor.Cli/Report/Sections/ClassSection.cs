using HyColor.Cli.Terminal;

namespace HyColor.Cli.Report;

/// <summary>What is in each class? A chart of sizes or weights, and the members.</summary>
internal static class ClassSection
{
    private const int MostBars = 100;
    private const int MostUncolored = 1000, UncoloredBeforeFold = 40;

    /// <summary>Up to so many bars have room for their figures on a phone.</summary>
    private const int MostLabeledBars = 12;

    /// <summary>The same on a wide screen.</summary>
    private const int MostLabeledBarsWhenWide = 26;

    public static void Write(Html page, SolveOutcome outcome, Items items)
    {
        ColoringResult result = outcome.Result;
        if (result.ColorCount == 0 || !result.HasColoring)
            return;

        IReadOnlyList<double> loads = result.ClassWeights;
        bool weighted = outcome.HasWeights;
        Noun? unit = outcome.LoadUnit;
        page.Add($"""
            <section id="classes"><h2>What is in each {items.Color.One}?</h2>
            <p>Each {items.Color.One} {outcome.Loads}.
            """);
        WriteChart(page, items, loads, unit?.Many ?? "weight");
        MemberTable.Write(page, outcome, items, weighted ? unit?.Many ?? "weight" : null);
        WriteUncolored(page, outcome, items);
        page.Add($"</section>");
    }

    /// <summary>The items that were left out, or that lost to another of their group.</summary>
    private static void WriteUncolored(Html page, SolveOutcome outcome, Items items)
    {
        if (outcome.Options.OneOf is null && outcome.Result.GivenUp is not [{ ClashesWith: null }, ..])
            return;
        int[] uncolored = [.. Enumerable.Range(0, items.Problem.ItemCount).Where(item => items.ColorOf(item) is null)];
        if (uncolored.Length == 0)
            return;
        page.Add($"""<h3 id="uncolored">{items.Count(uncolored.Length)} without a {items.Color.One}</h3>""");
        if (outcome.Options.OneOf is not null)
            page.Add($"<p>Only one of each group is chosen.</p>");
        List<string> names = [.. uncolored.Take(MostUncolored).Select(items.NameOf).Order(NameOrder.Instance)];
        MemberTable.WriteNames(page, names, uncolored.Length, UncoloredBeforeFold);
    }

    private static void WriteChart(Html page, Items items, IReadOnlyList<double> loads, string measure)
    {
        Palette palette = items.Palette;
        double most = loads.Max();
        int perBar = (loads.Count + MostBars - 1) / MostBars;
        bool labeled = loads.Count <= MostLabeledBarsWhenWide;
        bool fitsPhone = loads.Count <= MostLabeledBars && loads.Count * Words.Figure(most).Length <= 36;
        page.Add($"""<figure><div class="bars {(fitsPhone ? "" : labeled ? "crowded" : "dense")}" role="img" """);
        page.Add($"""aria-label="The {measure} of each {items.Color.One}">""");
        for (int first = 0; first < loads.Count; first += perBar)
        {
            double load = Enumerable.Range(first, Math.Min(perBar, loads.Count - first)).Max(color => loads[color]);
            string look = Palette.ClassOf(perBar == 1 ? first : 0);
            page.Add($"""<div class="{look}" title="{palette.Describe(first)}: {Words.Figure(load)}">""");
            if (labeled)
                page.Add($"<small>{Words.Figure(load)}</small>");
            page.Add($"""<i style="height:{(most > 0 ? 120 * (load / most) : 0)}px"></i>""");
            if (labeled)
                Palette.WriteChip(page, first);
            page.Add($"</div>");
        }

        page.Add($"</div><figcaption>The {measure} of each {items.Color.One}, ");
        page.Add($"from {palette.Describe(0)} to {palette.Describe(loads.Count - 1)}.");
        if (perBar > 1)
            page.Add($" A bar stands for the largest of {items.Color.Count(perBar)}.");
        page.Add($"</figcaption></figure>");
    }
}
