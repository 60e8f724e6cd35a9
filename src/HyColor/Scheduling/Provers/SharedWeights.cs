using HyColor.Search;

namespace HyColor.Scheduling;

/// <summary>Lets the bound and the extraction of one thread start from each other's weights and sets.</summary>
internal sealed class SharedWeights
{
    /// <summary>The latest of those that cover the most vertices of the reduced graph.</summary>
    public FractionalColoring? Widest { get; private set; }

    public void Offer(FractionalColoring settled)
    {
        if (settled.Vertices.Length >= (Widest?.Vertices.Length ?? 0))
            Widest = settled;
    }
}
