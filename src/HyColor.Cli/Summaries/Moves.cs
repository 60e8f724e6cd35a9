using HyColor.Cli.Terminal;

namespace HyColor.Cli.Summaries;

/// <summary>What changed against the coloring of <c>--keep</c>, from where to where.</summary>
/// <param name="words">How to speak of the items.</param>
/// <param name="earlier">The earlier color of each item, which is negative for a new one.</param>
/// <param name="colors">The color that each has now.</param>
/// <param name="moved">The items that changed their color.</param>
internal sealed class Moves(
    Vocabulary words, IReadOnlyList<int> earlier, IReadOnlyList<int> colors, IReadOnlyList<int> moved)
{
    public IReadOnlyList<int> Moved => moved;

    /// <summary>The items that have a color and had none before.</summary>
    public int[] Added { get; } =
        [.. Enumerable.Range(0, colors.Count).Where(item => earlier[item] < 0 && colors[item] >= 0)];

    /// <summary>Such as "1 exam moved".</summary>
    public string Headline => $"{(moved.Count == 0 ? $"no {words.Item.One}" : words.Item.Count(moved.Count))} moved";

    /// <summary>Such as "1 exam moved, and 2 are new."</summary>
    public string Sentence => Words.Capitalized(Headline)
        + (Added.Length == 0 ? "." : $", and {Words.Figure(Added.Length)} {(Added.Length == 1 ? "is" : "are")} new.");

    public static Moves? Of(SolveOutcome outcome) =>
        outcome is { Options.Keep: { } earlier, Result: { HasColoring: true, Moved: { } moved } }
            ? new Moves(outcome.Vocabulary, earlier, outcome.Result.Colors, moved)
            : null;

    public int EarlierColorOf(int item) => earlier[item];

    /// <summary>The sentence, and then the first few.</summary>
    public IEnumerable<string> Lines() => Words.Listing(Sentence, [.. moved, .. Added], Describe);

    private string Describe(int item) => earlier[item] < 0
        ? $"{words.NameOf(item)}: new, in {words.ColorName(colors[item])}"
        : $"{words.NameOf(item)}: from {words.ColorName(earlier[item])} to {words.ColorName(colors[item])}";
}
