using System.Text.Json;
using System.Text.Json.Serialization;
using HyColor.Tests.Support;

namespace HyColor.Tests.Library;

/// <summary>
/// A tiny problem under a seeded mix of the demands on the order of colors and the others, with every plan tried.
/// </summary>
internal sealed class SmallOrder
{
    /// <summary>Three items that are three apart, after a pin on the fifth color, need no more.</summary>
    private const int MostColors = 12;

    private static readonly JsonSerializerOptions Compact =
        new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault, IncludeFields = true };

    private readonly SmallProblem small;
    private readonly (int U, int V)[] conflicts;
    private readonly Random random;

    public SmallOrder(int seed)
    {
        random = new Random(seed);
        bool hasLimit = Sometimes(0.7);
        do
            small = SmallProblem.Of((ProblemKind)(seed % 3 == 0 ? seed / 3 % 6 : 0), random.Next());
        while (small.Count < 2 || small.Count > (hasLimit ? 5 : 3));
        conflicts = [.. TestGraphs.Pairs(small.Count).Where(pair => small.Conflict(pair.U, pair.V))];
        int colors = 2 + random.Next(4);
        Options = WithOrder(WithOthers(new ColoringOptions(), colors, hasLimit), colors, seed);

        bool isLimit = Options.Relax != Relaxation.None || HasSoftGoals;
        int? given = Options.ClassCount ?? (isLimit ? Options.TargetColors : null);
        int kept = Options.Keep?.Max() + 1 ?? 0;
        Limit = given is null && Options.Palette is null
            ? (kept > 0 ? kept : int.MaxValue)
            : Math.Min(given ?? int.MaxValue, Options.Palette?.Count ?? int.MaxValue);
        TryAll(new int[small.Count], 0);
    }

    public ColoringProblem Problem => small.Problem;

    public ColoringOptions Options { get; }

    public int Limit { get; }

    public bool HasSoftGoals => Options.Spacing is not null || Options.Keep is not null;

    public HashSet<Measures> All { get; } = [];

    /// <summary>What the colors come to, or null if they break a demand.</summary>
    public Measures? Measure(IReadOnlyList<int> colors)
    {
        int[] items = [.. Enumerable.Range(0, small.Count)];
        (int U, int V)[] colored = Array.FindAll(conflicts, pair => colors[pair.U] >= 0 && colors[pair.V] >= 0);
        (int U, int V)[] clashes = Array.FindAll(colored, pair => colors[pair.U] == colors[pair.V]);
        IReadOnlyList<int> group = Options.OneOf?[0] ?? [];
        int inGroup = group.Count(item => colors[item] >= 0);
        int dropped = items.Except(group).Count(item => colors[item] < 0) + (group.Count > 0 && inGroup == 0 ? 1 : 0);
        int count = colors.Max() + 1;
        int[] sizes = [.. Enumerable.Range(0, count).Select(color => colors.Count(own => own == color))];
        bool isBroken = count > Limit || inGroup > 1
            || (dropped > 0 && Options.Relax != Relaxation.Drop)
            || (clashes.Length > 0 && Options.Relax != Relaxation.Clashes)
            || sizes.Any(size => size > Options.Capacity)
            || sizes.Count(size => size > 0) < Options.ClassCount
            || Options.Together?[0].Select(item => colors[item]).Distinct().Count() > 1
            || Options.Pins?.Any(pin => colors[pin.Key] != pin.Value) == true
            || Options.Before?.Any(pair =>
                colors[pair.Second] >= 0 && colors[pair.First] >= colors[pair.Second]) == true
            || colored.Any(pair => Distance(pair) < (Options.ApartByWeight ? Weight(pair) : Options.Apart));
        if (isBroken)
            return null;

        return new Measures(
            dropped + clashes.Sum(Weight),
            count,
            items.Count(item => Options.Keep?[item] >= 0 && Options.Keep[item] != colors[item]),
            colored.Sum(pair => Weight(pair) * (Options.Spacing?.ElementAtOrDefault(Distance(pair) - 1) ?? 0)),
            Options.ClassCount is null ? 0 : sizes.Max() - sizes.Min());

        int Distance((int U, int V) pair) => Math.Abs(PositionOf(colors[pair.U]) - PositionOf(colors[pair.V]));
    }

    /// <summary>The measures in the order in which the goals rank.</summary>
    public (double, int, int, double, int) Rank(Measures plan)
    {
        bool countsColors = plan.Loss == 0 && !(HasSoftGoals && Limit < int.MaxValue);
        int colors = countsColors ? Math.Max(plan.Count, Options.TargetColors ?? 0) : 0;
        return (plan.Loss, colors, plan.Moved, plan.Spacing, plan.Spread);
    }

    public override string ToString() => $"{Problem.Kind} of {small.Count}, {string.Concat(conflicts)}, "
        + JsonSerializer.Serialize(Options with { ClashWeight = null }, Compact);

    private bool Sometimes(double share) => random.NextDouble() < share;

    private int PositionOf(int color) => Options.Palette?[color].Position ?? color;

    private double Weight((int U, int V) pair) => Options.ClashWeight!(pair.U, pair.V);

    private ColoringOptions WithOthers(ColoringOptions options, int colors, bool hasLimit)
    {
        int tie = random.Next(6);
        options = options with
        {
            Capacity = Sometimes(0.2) ? 1 + random.Next(2) : null,
            Pins =
                Sometimes(0.2) ? new Dictionary<int, int> { [random.Next(small.Count)] = random.Next(colors) } : null,
            Together = tie == 0 ? [[0, 1]] : null,
            OneOf = tie == 1 ? [[0, 1]] : null,
        };
        if (!hasLimit)
            return options;

        int position = 0;
        options = options with { Relax = Sometimes(0.3) ? (Relaxation)(1 + random.Next(2)) : Relaxation.None };
        return random.Next(4) switch
        {
            0 => options with { ClassCount = colors },
            1 => options with
            {
                Palette = [.. Enumerable.Range(0, colors)
                    .Select(color => new PaletteColor($"c{color}") { Position = position += 1 + random.Next(3) })],
            },
            _ => options with { TargetColors = colors },
        };
    }

    private ColoringOptions WithOrder(ColoringOptions options, int colors, int seed)
    {
        int n = small.Count;
        int demands = 1 + random.Next(15);
        if (options.Relax == Relaxation.Clashes)
            demands = demands == 1 ? 8 : demands & ~1;
        bool isByWeight = Sometimes(0.5);
        return options with
        {
            ClashWeight = (a, b) => 1 + (a + 2 * b + seed) % 3,
            Apart = (demands & 1) != 0 && !isByWeight ? 1 + random.Next(3) : null,
            ApartByWeight = (demands & 1) != 0 && isByWeight,
            Before = (demands & 2) == 0 ? null : [.. Enumerable.Range(0, 1 + random.Next(3)).Select(_ => DrawPair(n))],
            Spacing = (demands & 4) == 0
                ? null
                : [.. Enumerable.Range(0, 1 + random.Next(3)).Select(_ => random.Next(5) / 2.0)],
            Keep = (demands & 8) == 0 ? null : [.. Enumerable.Range(0, n).Select(_ => random.Next(-1, colors + 1))],
        };
    }

    /// <summary>Mostly two items, and now and then one twice.</summary>
    private (int, int) DrawPair(int count)
    {
        int first = random.Next(count);
        return (first, Sometimes(0.03) ? first : (first + 1 + random.Next(count - 1)) % count);
    }

    private void TryAll(int[] colors, int item)
    {
        if (item == colors.Length)
        {
            if (Measure(colors) is { } measures)
                All.Add(measures);
            return;
        }

        int highest = Limit < int.MaxValue ? Limit : Options.TargetColors ?? MostColors;
        int lowest = Options.Relax == Relaxation.Drop || Options.OneOf is not null ? -1 : 0;
        for (colors[item] = lowest; colors[item] < highest; colors[item]++)
            TryAll(colors, item + 1);
    }

    internal sealed record Measures(double Loss, int Count, int Moved, double Spacing, int Spread);
}
