using HyColor.Cli.Terminal;

namespace HyColor.Cli.Summaries;

/// <summary>What <c>--spacing</c> could not avoid: who has two items back to back, and which pairs cost most.</summary>
/// <param name="words">How to speak of the items.</param>
/// <param name="options">The costs and the positions.</param>
/// <param name="colors">The color of each item.</param>
/// <param name="pairs">The pairs that cost something, the dearest first.</param>
/// <param name="cost">What they cost in all.</param>
internal sealed class Closeness(
    Vocabulary words, ColoringOptions options, IReadOnlyList<int> colors, IReadOnlyList<Concession> pairs, double cost)
{
    /// <summary>So many pairs stand in the summary. Nearly all pairs cost something, so the rest are no news.</summary>
    private const int MostLines = 5;

    public IReadOnlyList<Concession> Pairs => pairs;

    public double Cost => cost;

    /// <summary>Such as "The spacing costs 88. 2 students have two exams back to back."</summary>
    public string Sentence => $"The spacing costs {Words.Figure(cost)}.{BackToBack}";

    /// <summary>Pairs that cost nothing are not listed, so they cannot be counted.</summary>
    private string BackToBack
    {
        get
        {
            if (options.Spacing is not [> 0, ..])
                return "";
            Concession[] neighbors = [.. pairs.Where(pair => DistanceOf(pair) == 1)];
            if (words.AnyGroup is { } group)
            {
                int people = words.CountGroups(neighbors);
                string who = people == 0 ? $"No {group.One}" : group.Count(people);
                return $" {who} {(people > 1 ? "have" : "has")} two {words.Item.Many} back to back.";
            }

            string count = neighbors.Length == 0 ? "No pair" : Words.Count(neighbors.Length, "pair");
            return $" {count} that must differ {(neighbors.Length > 1 ? "are" : "is")} just 1 apart.";
        }
    }

    public static Closeness? Of(SolveOutcome outcome) =>
        outcome.Result is { HasColoring: true, SpacingCost: double cost } result
            ? new Closeness(outcome.Vocabulary, outcome.Options, result.Colors, result.ClosePairs, cost)
            : null;

    public long DistanceOf(Concession pair) => Math.Abs(PositionOf(pair.Item) - PositionOf(pair.ClashesWith!.Value));

    /// <summary>The weight of a pair, such as the students that it shares.</summary>
    public double WeightOf(Concession pair) => pair.Weight / options.Spacing![(int)DistanceOf(pair) - 1];

    /// <summary>The two items of a pair, the earlier first.</summary>
    public (int Earlier, int Later) InOrder(Concession pair) => colors[pair.Item] < colors[pair.ClashesWith!.Value]
        ? (pair.Item, pair.ClashesWith.Value)
        : (pair.ClashesWith.Value, pair.Item);

    /// <summary>The sentence, and then the dearest few.</summary>
    public IEnumerable<string> Lines() => pairs.Count == 0
        ? [Sentence]
        : [$"{Sentence} What costs most:", .. pairs.Take(MostLines).Select(Describe)];

    private long PositionOf(int item) => options.Palette?[colors[item]].Position ?? colors[item] + 1;

    private string Describe(Concession pair)
    {
        (int earlier, int later) = InOrder(pair);
        string people = words.AnyGroup is { } group ? $", for {group.Count(Math.Round(WeightOf(pair)))}" : "";
        return $"  {Placed(earlier)} and {Placed(later)}{people}: {Words.Figure(pair.Weight)}";

        string Placed(int item) => $"{words.NameOf(item)} ({words.ColorName(colors[item])})";
    }
}
