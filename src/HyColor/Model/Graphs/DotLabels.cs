namespace HyColor.Model;

/// <summary>
/// For a graph from DOT, the attributes that decide what text Graphviz draws, by name and ready to be written.
/// </summary>
internal sealed class DotLabels
{
    public Dictionary<string, string> OfNodes { get; } = [];

    public Dictionary<(string, string), string> OfEdges { get; } = [];

    public string? OfEdge(string one, string other) =>
        OfEdges.GetValueOrDefault((one, other)) ?? OfEdges.GetValueOrDefault((other, one));
}
