using HyColor.Formats.Text;

namespace HyColor.Formats.SideFiles;

/// <summary>One statement of a side file, as it was written: an item and its color or weight.</summary>
/// <param name="Source">The item's name, or the name of one end of an edge.</param>
/// <param name="Target">The other end, or null where the item is no edge.</param>
/// <param name="Value">Empty where the file leaves it blank.</param>
/// <param name="Line">Where it stands, if the format has lines.</param>
internal sealed record SideEntry(string Source, string? Target, string Value, long? Line)
{
    /// <summary>
    /// Whether the value is the color's number even under a palette, as in the formats that know no names.
    /// </summary>
    public bool IsPosition { get; init; }

    /// <summary>The item that it names, perhaps by its label or in another spelling, or -1.</summary>
    public int FindIn(ColoringProblem problem)
    {
        int source = problem.Names.FindLeniently(Source);
        return Target is not null ? problem.IndexOf(source, problem.Names.FindLeniently(Target))
            : problem.Kind == ProblemKind.Edge ? -1
            : source;
    }

    /// <summary>A sentence for when it names no item.</summary>
    public string AbsenceFrom(ColoringProblem problem)
    {
        if (Source.Length == 0)
            return "The name is missing.";
        string source = Message.Quoted(Source), target = Message.Quoted(Target ?? ""), noun = problem.ItemNoun(1);
        return problem.Kind switch
        {
            _ when Target is not null && !problem.Items.HasEdgeItems =>
                $"{source}-{target} is an edge, which needs problem=edge or total.",
            _ when Target is not null => $"The graph has no edge between {source} and {target}.",
            ProblemKind.Edge => $"{source} is no edge. An edge is named by its source and its target.",
            ProblemKind.Columns or ProblemKind.Rows => $"The matrix has no {noun} {source}.",
            ProblemKind.Bidirectional => $"The matrix has no {source}. It has the likes of 'column 1' and 'row 1'.",
            ProblemKind.Total => $"The graph has no vertex {source}.",
            _ => $"The {(noun == "vertex" ? "graph" : "input")} has no {noun} {source}.",
        };
    }
}
