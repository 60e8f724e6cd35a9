namespace HyColor;

/// <summary>How a coloring is looked for.</summary>
public enum ColoringAlgorithm
{
    /// <summary>A portfolio of searches and proofs. It gives the fewest colors and the highest bound.</summary>
    Auto,

    /// <summary>The algorithm of the HyColor paper, with nothing added.</summary>
    HyColor,

    /// <summary>One pass of Brélaz's DSatur.</summary>
    DSatur,

    /// <summary>One greedy pass in smallest-last order.</summary>
    Greedy,
}
