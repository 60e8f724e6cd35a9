namespace HyColor.Scheduling;

/// <summary>One way to improve a worker's coloring or bound, cut into turns for the portfolio.</summary>
internal interface ITechnique
{
    string Name { get; }

    /// <summary>The share of the work that it deserves now, before any credit for results. 0 skips it.</summary>
    double Share { get; }

    /// <summary>Does about so much work, or one step if that cannot be paused, and offers what it finds.</summary>
    void TakeTurn(long work);
}
