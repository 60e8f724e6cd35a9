namespace HyColor;

/// <summary>What may be given up when the colors at hand do not suffice. No other demand ever is.</summary>
public enum Relaxation
{
    /// <summary>Nothing.</summary>
    None,

    /// <summary>Conflicts: everything gets a color, with the least weight of pairs that clash.</summary>
    Clashes,

    /// <summary>Items: the coloring stays proper, and leaves out the least weight. A pinned item stays.</summary>
    Drop,
}
