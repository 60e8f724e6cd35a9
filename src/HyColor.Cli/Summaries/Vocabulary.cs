using System.Globalization;
using HyColor.Cli.Terminal;

namespace HyColor.Cli;

/// <summary>
/// How the summary and the report speak of a problem: of exams, students and slots, where the files do.
/// </summary>
internal sealed class Vocabulary(Input input, IReadOnlyList<PaletteColor>? palette = null)
{
    private const int LongestName = 120;
    private const int LongestColorName = 60;

    private static readonly Noun Vertex = new("vertex", "vertices");

    private readonly ColoringProblem problem = input.Problem;

    /// <summary>What is colored.</summary>
    public Noun Item => input.ColoredMap is { } map
        ? new(map.HasPoints ? "point" : "region")
        : new(problem.ItemNoun(1), problem.ItemNoun(2));

    /// <summary>What the items get: a slot or a channel if the palette says so, and else a color.</summary>
    public Noun Color => (palette as TitledPalette)?.Noun ?? new("color");

    /// <summary>Whether <see cref="Color"/> is the palette's own word.</summary>
    public bool HasOwnColorWord => Color.One != "color";

    /// <summary>What the answer is called.</summary>
    public string Coloring => HasOwnColorWord ? "plan" : "coloring";

    /// <summary>What the items meet in, such as students or just groups, if that is why they conflict.</summary>
    public Noun? AnyGroup => problem is { Kind: ProblemKind.Vertex, Graph: { IsComplement: false, GroupCount: > 0 } }
        ? new(problem.GroupNoun(1), problem.GroupNoun(2))
        : null;

    /// <summary>The same, if the file has a word of its own for it.</summary>
    public Noun? Group => AnyGroup is { One: not "group" } group ? group : null;

    /// <summary>What the graph's vertices and edges are. A count of "conflicts" would read as one of faults.</summary>
    public (Noun Vertex, Noun Edge) GraphParts => problem.Kind == ProblemKind.Vertex && Item != Vertex
        ? (Item, new Noun("pair to keep apart", "pairs to keep apart"))
        : (Vertex, new Noun("edge"));

    /// <summary>What two items do when they must differ, to follow "any two of them".</summary>
    public string Conflict => problem.Kind switch
    {
        ProblemKind.Edge => "share an end",
        ProblemKind.Total => "touch or are neighbors",
        ProblemKind.Distance2 => "are at most two steps apart",
        ProblemKind.Columns => "have an entry in the same row",
        ProblemKind.Rows => "have an entry in the same column",
        _ when Group is { } group => $"have some {group.One} in common",
        _ when input.Map is { } map && !problem.Graph!.IsComplement =>
            map.HasPoints ? "are within range" : "are neighbors",
        _ => "must differ",
    };

    /// <summary>The color's name in the palette, if it has one there.</summary>
    public string? PaletteName(int color) =>
        color < palette?.Count ? Words.Clip(palette[color].Name, LongestColorName) : null;

    /// <summary>Its name, or else such as "color 3". A name that is a bare number gets the word too.</summary>
    public string ColorName(int color) => color < 0 ? $"no {Color.One}" : PaletteName(color) switch
    {
        null => $"{Color.One} {Words.Figure(color + 1.0)}",
        string name when HasOwnColorWord && name.All(char.IsAsciiDigit) => $"{Color.One} {name}",
        string name => name,
    };

    /// <summary>The groups, such as students, that some pairs or some items concern. Each counts once.</summary>
    public int CountGroups(IEnumerable<Concession> concessions) => GroupCounts.Affected(problem.Graph!, concessions);

    /// <summary>A sentence of the library's in the palette's word, unless that could change a name in it.</summary>
    public string Reworded(string sentence)
    {
        if (!HasOwnColorWord)
            return sentence;
        IEnumerable<string> names =
            Enumerable.Range(0, problem.ItemCount).Select(problem.NameOf).Concat(palette!.Select(color => color.Name));
        if (names.Any(name => name.Contains("color", StringComparison.Ordinal)))
            return sentence;

        return string.Join(' ', sentence.Split(' ').Select(SpelledOut))
            .Replace("be colored with", "do with").Replace(" colored", " placed")
            .Replace("coloring", Coloring).Replace(" colors", $" {Color.Many}").Replace(" color", $" {Color.One}");

        // A 2-coloring is a plan with 2 slots.
        string SpelledOut(string word) => word.Split('-') is [var digits, "coloring"]
            && int.TryParse(digits, NumberStyles.AllowThousands, CultureInfo.InvariantCulture, out int count)
            ? $"{Coloring} with {Color.Count(count)}"
            : word;
    }

    public string NameOf(int item) => problem.EndsOf(item) is (int source, >= 0 and int target)
        ? $"{VertexName(source)} – {VertexName(target)}"
        : VertexName(item);

    /// <summary>The name of a vertex, column or row, after its label if the file gave it one.</summary>
    public string VertexName(int vertex)
    {
        string name = problem.Graph?.NameOf(vertex) ?? problem.NameOf(vertex);
        string? label = input.Map?.LabelOf(vertex) ?? problem.Graph?.LabelOf(vertex);
        return Words.Clip(string.IsNullOrEmpty(label) || label == name ? name : $"{label} ({name})", LongestName);
    }
}
