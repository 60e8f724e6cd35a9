using HyColor.Storage;

namespace HyColor.Strategies;

/// <summary>A plain vertex coloring to find. Every problem is translated into one or more of these.</summary>
internal sealed record SolveRequest(Adjacency Graph)
{
    public ColoringAlgorithm Algorithm { get; init; }

    public int Seed { get; init; } = 1;

    public int Threads { get; init; } = 1;

    /// <summary>
    /// The work that each thread may do, in units of roughly a nanosecond. With a limit, the result is repeatable.
    /// </summary>
    public long? WorkLimit { get; init; }

    /// <summary>Stop once so many colors suffice, or are proved too few.</summary>
    public int? TargetColors { get; init; }

    /// <summary>A color per vertex to begin from. Negative and conflicting colors are repaired.</summary>
    public int[]? Start { get; init; }

    /// <summary>A clique that the problem's structure gives away.</summary>
    public int[] KnownClique { get; init; } = [];

    public ISatSolver? SatSolver { get; init; }

    public PaperSettings Paper { get; init; } = new();

    /// <summary>The names of the portfolio's techniques to leave out, for measuring what each contributes.</summary>
    public IReadOnlyCollection<string> Without { get; init; } = [];

    /// <summary>Told of each step, by one thread at a time: colors, lower bound and technique.</summary>
    public Action<int, int, string>? OnStep { get; init; }
}
