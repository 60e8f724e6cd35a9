namespace HyColor.Cli.Report;

/// <summary>A small graph to draw, not yet laid out.</summary>
internal sealed class Diagram
{
    public const int MostNodes = 120;

    public List<Node> Nodes { get; } = [];

    public List<Link> Links { get; } = [];

    public bool IsComplete => Links.Count == Nodes.Count * (Nodes.Count - 1) / 2;

    /// <summary>Whether so many pairs are joined that distances say nothing, and a circle shows it best.</summary>
    public bool IsDense =>
        IsComplete || (Links.Count >= 4 * Nodes.Count && 8 * Links.Count >= Nodes.Count * Nodes.Count);

    public bool HasColoredLinks => Links.Exists(link => link.Color is not null);

    /// <summary>Whether the eye can follow its lines. Those that carry a number need more room.</summary>
    public bool IsReadable => Nodes.Count <= MostNodes && Links.Count <= (HasColoredLinks ? 120 : 700);

    public bool IsSparse => Links.Count <= (HasColoredLinks ? 60 : 160);

    /// <summary>A vertex, column or row. It has no color where only edges are colored.</summary>
    internal sealed record Node(string Name, int? Color)
    {
        public string Label { get; } = Terminal.Words.Clip(Name, 22);

        /// <summary>A guess, since the font is the reader's. East Asian letters are twice as wide.</summary>
        public double LabelWidth => Label.Sum(letter => letter >= '\u2e80' ? 13 : 7.2);
    }

    /// <summary>A line between two nodes, by their positions in <see cref="Nodes"/>.</summary>
    internal sealed record Link(int From, int To, int? Color = null, bool IsHeavy = false);
}
