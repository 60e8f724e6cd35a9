namespace HyColor;

/// <summary>What the items of a <see cref="ColoringProblem"/> are, and which of them must differ.</summary>
public enum ProblemKind
{
    /// <summary>Vertices. Neighbors differ.</summary>
    Vertex,

    /// <summary>Edges. Those that share an end differ.</summary>
    Edge,

    /// <summary>Vertices and edges. Neighbors differ, edges that share an end, and an edge and its ends.</summary>
    Total,

    /// <summary>Vertices. Neighbors differ, and so do neighbors of neighbors.</summary>
    Distance2,

    /// <summary>The columns of a matrix. Those with an entry in the same row differ.</summary>
    Columns,

    /// <summary>The rows of a matrix. Those with an entry in the same column differ.</summary>
    Rows,

    /// <summary>Vertices. Neighbors differ, and no path on four vertices has only two colors.</summary>
    Star,

    /// <summary>Vertices. Neighbors differ, and no cycle has only two colors.</summary>
    Acyclic,

    /// <summary>Some columns and some rows of a matrix. Each entry stands alone in the product of one color.</summary>
    Bidirectional,
}
