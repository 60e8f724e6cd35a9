namespace HyColor.Model;

/// <summary>The kinds of evidence that a part of the graph alone has no coloring in one color less.</summary>
/// <param name="Clique">Pairwise adjacent vertices.</param>
/// <param name="Subgraph">The vertices of the part, the clique first.</param>
internal abstract record SubgraphEvidence(int[] Clique, int[] Subgraph) : Evidence(Clique)
{
    public override int[] Vertices => Subgraph;

    public override Evidence Renamed(int[] newName) => this with
    {
        Clique = Array.ConvertAll(Clique, v => newName[v]),
        Subgraph = Array.ConvertAll(Subgraph, v => newName[v]),
    };
}
