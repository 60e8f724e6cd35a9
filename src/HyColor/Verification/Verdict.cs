namespace HyColor;

/// <summary>The outcome of checking a coloring or a certificate: accepted, undecided, or else rejected.</summary>
public sealed class Verdict
{
    private Verdict(string reason) => Reason = reason;

    /// <summary>Whether the claim was confirmed.</summary>
    public bool IsAccepted { get; private init; }

    /// <summary>Whether the claim was neither confirmed nor refuted, as when the time ran out.</summary>
    public bool IsUndecided { get; private init; }

    /// <summary>One sentence for people: what was confirmed, or why not.</summary>
    public string Reason { get; }

    /// <summary>
    /// The colors of an accepted coloring, counted as in <see cref="ColoringResult.ColorCount"/>. Else 0.
    /// </summary>
    public int ColorCount { get; private init; }

    /// <summary>
    /// What an accepted coloring gives up under <see cref="ColoringOptions.Relax"/>, the heaviest first.
    /// </summary>
    public IReadOnlyList<Concession> GivenUp { get; private init; } = [];

    /// <summary>
    /// Under <see cref="ColoringOptions.Spacing"/>, the total cost of an accepted coloring. Otherwise null.
    /// </summary>
    public double? SpacingCost { get; private init; }

    /// <summary>The pairs that make up <see cref="SpacingCost"/>, each weighing its cost, the dearest first.</summary>
    public IReadOnlyList<Concession> ClosePairs { get; private init; } = [];

    /// <summary>
    /// Under <see cref="ColoringOptions.Keep"/>, the items that changed or lost their color. Otherwise null.
    /// </summary>
    public IReadOnlyList<int>? Moved { get; private init; }

    /// <summary>What proves an accepted bound: a sentence without its full stop.</summary>
    internal string? Cause { get; private init; }

    /// <summary>The reason.</summary>
    public override string ToString() => Reason;

    internal static Verdict Accepted(FormattableString reason, int colorCount = 0, Concession[]? givenUp = null) =>
        new(FormattableString.Invariant(reason))
        {
            IsAccepted = true,
            ColorCount = colorCount,
            GivenUp = givenUp ?? []
        };

    /// <summary>
    /// An accepted coloring with what it comes to under the soft goals, each null unless it is asked for.
    /// </summary>
    internal Verdict Measuring(Concession[]? closePairs, int[]? moved)
    {
        if (closePairs is null && moved is null)
            return this;
        double? cost = closePairs?.Sum(pair => pair.Weight);
        return new Verdict(Reason)
        {
            IsAccepted = true,
            ColorCount = ColorCount,
            GivenUp = GivenUp,
            SpacingCost = cost,
            ClosePairs = closePairs ?? [],
            Moved = moved,
        };
    }

    /// <summary>Accepts a lower bound, or without one the claim that there is no coloring.</summary>
    internal static Verdict Proved(string cause, int? bound)
    {
        string conclusion = bound is null ? "" : FormattableString.Invariant($", which proves the lower bound {bound}");
        return new Verdict($"{cause}{conclusion}.") { IsAccepted = true, Cause = cause };
    }

    internal static Verdict Rejected(FormattableString reason) => new(FormattableString.Invariant(reason));

    internal static Verdict Undecided(FormattableString reason) =>
        new(FormattableString.Invariant(reason)) { IsUndecided = true };
}
