namespace HyColor.Verification;

/// <summary>
/// What the colors hold, as the checkers of bounds reckon it from the capacities that were given. Whatever fits in
/// exact arithmetic fits here too, so no bound comes of rounding.
/// </summary>
internal sealed class Capacities
{
    /// <summary>Whole numbers up to this add up without rounding.</summary>
    private const double MaxExactSum = 1L << 53;

    /// <summary>
    /// Rounding can move a sum by this part of the excess that <see cref="LoadCheck"/> allows a coloring. The search
    /// allows more than that, so what it finds too heavy is too heavy here, in whichever order it was added.
    /// </summary>
    private const double AllowancesPerSum = 0.25;

    /// <summary>Packing takes differences of long sums, which can be off by more.</summary>
    private const double PackingAllowance = 1 + 1e-7;

    private readonly ColoringOptions options;
    private readonly double allowance;

    public Capacities(Claim claim)
    {
        options = claim.Demands.Options;
        allowance = AllowancesPerSum * LoadCheck.AllowanceFor(options);
        Largest = Enumerable.Range(0, Math.Max(1, options.Palette?.Count ?? 0)).Max(Of);
        bool isExact = allowance == 0 && (options.Weights?.Sum() ?? 0) < MaxExactSum;
        double room = isExact ? Math.Floor(Largest) : Largest * PackingAllowance;
        PackingRoom = room > 0 && double.IsFinite(room) ? room : null;
    }

    /// <summary>The capacity of the largest color, as it was given.</summary>
    public double Largest { get; }

    /// <summary>No color holds more. Null if there is no limit, or no room at all.</summary>
    public double? PackingRoom { get; }

    /// <summary>The capacity of a color, as it was given.</summary>
    public double Of(int color) => LoadCheck.CapacityOf(options, color);

    /// <summary>The highest load that is within a color's capacity.</summary>
    public double RoomIn(int color) => allowance == 0 ? Math.Floor(Of(color)) : Of(color) * (1 + allowance);
}
