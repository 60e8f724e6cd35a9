using HyColor.Cli.Terminal;

namespace HyColor.Cli.Parsing;

/// <summary>The words that a flag takes, in the order of the enum that they stand for.</summary>
/// <param name="names">The words that the help lists.</param>
/// <param name="findAlias">The position that another word stands for, if any.</param>
internal sealed class Choices(string[] names, Func<string, int?>? findAlias = null)
{
    public static Choices Algorithms { get; } = new(["auto", "hycolor", "dsatur", "greedy"]);

    public static Choices Relaxations { get; } = new(["clashes", "drop"]);

    public static Choices Problems { get; } = new(ProblemNames.All);

    public static Choices Touches { get; } = new(["border", "point"]);

    /// <summary>Those of graphs, and then those of maps.</summary>
    public static Choices Formats { get; } = new(
        [.. FormatNames.All, "geojson", "shapefile", "points"],
        word => word.Equals("shp", StringComparison.OrdinalIgnoreCase)
            ? FormatNames.All.Count + 1
            : (int?)FormatNames.Parse(word));

    public string[] Names => names;

    public int? Find(string word) =>
        Array.IndexOf(names, word.ToLowerInvariant()) is >= 0 and int index ? index : findAlias?.Invoke(word);

    public override string ToString() => Words.List(names, "or");
}
