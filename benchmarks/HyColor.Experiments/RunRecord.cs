namespace HyColor.Experiments;

/// <summary>How a run ended. Only a verified run has colors.</summary>
internal enum RunStatus
{
    Verified,
    Invalid,
    Crashed,
    TimedOut,
}

/// <summary>The fewest colors and the highest bound at one moment of a run.</summary>
internal sealed record Step(double Seconds, int? Colors, int LowerBound);

/// <summary>One line of a results file. docs/experiments.md describes the keys, which are kept for good.</summary>
internal sealed record RunRecord
{
    public const int CurrentVersion = 1;

    public required int Version { get; init; }

    public required string Graph { get; init; }

    public required int Vertices { get; init; }

    public required long Edges { get; init; }

    public required string Configuration { get; init; }

    public required string Definition { get; init; }

    public required int Seed { get; init; }

    public required double TimeLimit { get; init; }

    public required int Threads { get; init; }

    public required RunStatus Status { get; init; }

    public int? Colors { get; init; }

    public int? LowerBound { get; init; }

    public double? SecondsToBest { get; init; }

    public double WallSeconds { get; init; }

    public long? PeakBytes { get; init; }

    public string? Message { get; init; }

    public required string Commit { get; init; }

    public required string Machine { get; init; }

    public IReadOnlyList<Step>? Steps { get; init; }
}
