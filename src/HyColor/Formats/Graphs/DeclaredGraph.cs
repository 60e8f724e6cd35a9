using HyColor.Formats.Drafts;
using HyColor.Formats.Text;

namespace HyColor.Formats.Graphs;

/// <summary>
/// A graph from a format that declares its nodes, with labels, before or after the edges that name them.
/// </summary>
internal sealed class DeclaredGraph(TextInput input, GraphFormat format)
{
    private readonly List<bool> isDeclared = [];
    private readonly Dictionary<int, string> labels = [];
    private string? repeatedId;

    public GraphDraft Draft { get; } = new(input, format);

    public NameTable Ids { get; } = new(input);

    /// <summary>Declares a node, and gives its vertex.</summary>
    public int Declare(string id, string? label = null)
    {
        int vertex = Ids.Add(id);
        while (isDeclared.Count <= vertex)
            isDeclared.Add(false);
        if (isDeclared[vertex])
            repeatedId ??= id;
        isDeclared[vertex] = true;
        Label(vertex, label);
        return vertex;
    }

    /// <summary>Gives a vertex its label, unless it has one.</summary>
    public void Label(int vertex, string? label)
    {
        if (!string.IsNullOrWhiteSpace(label))
            labels.TryAdd(vertex, label.Trim());
    }

    public void AddEdge(string source, string target, string? weight) =>
        Draft.Add(Ids.Add(source), Ids.Add(target), Draft.Weight(weight));

    /// <summary>Finishes the graph.</summary>
    /// <param name="idsArePositions">Whether labels are to be the names, if every vertex has its own.</param>
    public Graph Build(bool idsArePositions = false)
    {
        if (repeatedId is not null)
            input.Warn($"Several nodes have the id {repeatedId.AsSpan()}, and were read as one vertex.");
        int missing = isDeclared.IndexOf(false) is >= 0 and int gap ? gap : isDeclared.Count;
        if (missing < Ids.Count && isDeclared.Count > 0)
            input.Warn($"Edges name nodes that are never declared, such as {Ids[missing].AsSpan()}. They were added.");

        // These formats let a reader pass over what it does not know, and the edges may be in there.
        if (Ids.Count > 1 && Draft.Listed == 0)
            input.Warn("Found no edges. If the file has some, they are under a name that this format does not use.");
        return idsArePositions && Draft.BuildByLabels(Ids.Count, labels) is { } graph
            ? graph
            : Draft.Build(Ids, labels);
    }
}
