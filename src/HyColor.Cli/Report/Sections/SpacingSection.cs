using HyColor.Cli.Summaries;
using HyColor.Cli.Terminal;

namespace HyColor.Cli.Report;

/// <summary>What falls close together? The cost at each distance, and the pairs that cost most.</summary>
internal static class SpacingSection
{
    /// <summary>Nearly all pairs cost something, and only the dearest are worth a look.</summary>
    private const int MostPairs = 20;

    private const int MostDistances = 20;

    public static void Write(Html page, SolveOutcome outcome, Items items)
    {
        if (Closeness.Of(outcome) is not { } closeness)
            return;
        page.Add($"""<section id="spacing"><h2>What falls close together?</h2><p>{closeness.Sentence}</p>""");
        if (closeness.Pairs.Count > 0)
        {
            WriteDistances(page, closeness, outcome.Vocabulary);
            WritePairs(page, closeness, outcome, items);
        }

        page.Add($"</section>");
    }

    private static void WriteDistances(Html page, Closeness closeness, Vocabulary words)
    {
        page.Add($"""<table><thead><tr><th class="wide">Distance<th class="number">Pairs of {words.Item.Many}""");
        if (words.AnyGroup is { } group)
            page.Add($"""<th class="number">{group.Many}""");
        page.Add($"""<th class="number">Cost<tbody>""");
        var byDistance = closeness.Pairs.GroupBy(closeness.DistanceOf).OrderBy(pairs => pairs.Key);
        foreach (IGrouping<long, Concession> pairs in byDistance.Take(MostDistances))
        {
            page.Add($"""<tr><td>{pairs.Key:N0} apart<td class="number">{pairs.Count():N0}""");
            if (words.AnyGroup is not null)
                page.Add($"""<td class="number">{words.CountGroups(pairs):N0}""");
            page.Add($"""<td class="number">{Words.Figure(pairs.Sum(pair => pair.Weight))}""");
        }

        page.Add($"</table>");
    }

    private static void WritePairs(Html page, Closeness closeness, SolveOutcome outcome, Items items)
    {
        page.Add($"""
            <h3>The pairs that cost most</h3>
            <table><thead><tr><th class="number">Cost<th class="number">{outcome.Vocabulary.AnyGroup?.Many ?? "weight"}
            <th class="half">Earlier<th class="half">Later<tbody>
            """);
        foreach (Concession pair in closeness.Pairs.Take(MostPairs))
        {
            page.Add($"""<tr><td class="number">{Words.Figure(pair.Weight)}""");
            page.Add($"""<td class="number">{Words.Figure(closeness.WeightOf(pair))}""");
            (int earlier, int later) = closeness.InOrder(pair);
            WritePlaced(earlier);
            WritePlaced(later);
        }

        page.Add($"</table>");

        void WritePlaced(int item) => page.Add(
            $"<td>{items.NameOf(item)} <small>{items.Palette.Describe(outcome.Result.Colors[item])}</small>");
    }
}
