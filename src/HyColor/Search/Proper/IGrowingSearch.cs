using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// A search that can take in the vertices one by one, in ascending order, each only when all before it are colored.
/// </summary>
internal interface IGrowingSearch : IColoringSearch
{
    /// <summary>So many of the first vertices take part.</summary>
    int Admitted { get; }

    /// <summary>Begins with no vertex.</summary>
    void BeginEmpty(Adjacency graph, int colorCount, Budget budget);

    /// <summary>Goes on with one color more.</summary>
    void AddColor(Budget budget);
}
