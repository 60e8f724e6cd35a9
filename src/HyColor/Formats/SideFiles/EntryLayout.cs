namespace HyColor.Formats.SideFiles;

/// <summary>Plain data that says where a side file has its header, its items and their values.</summary>
/// <param name="Source">The column of the items, or of one end of the edges.</param>
/// <param name="Target">The column of an edge's other end, or -1.</param>
/// <param name="Values">The columns of values. Only lists and cross tables have several.</param>
internal sealed record EntryLayout(int Source, int Target, int[] Values)
{
    /// <summary>The titles, or none.</summary>
    public string[] Header { get; init; } = [];

    public long HeaderLine { get; init; }

    /// <summary>Whether a title says in so many words which column has the values.</summary>
    public bool IsStated { get; init; }

    /// <summary>In a cross table, the color that a mark in each column of values stands for.</summary>
    public string[]? ColorsOfMarks { get; init; }
}
