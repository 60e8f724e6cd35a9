using System.Text.Json;
using System.Text.Json.Serialization;
using HyColor.Tests.Support;

namespace HyColor.Tests.Library;

/// <summary>
/// A tiny problem under a seeded mix of demands, and the best of all its plans, found by trying every one.
/// </summary>
internal sealed class SmallPlan
{
    private const int MaxItems = 6;
    private const int NamedColors = 4;

    private static readonly JsonSerializerOptions Compact =
        new() { DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingDefault };

    private readonly SmallProblem small;

    public SmallPlan(int seed)
    {
        var random = new Random(seed);
        var kind = (ProblemKind)(seed % 3 == 0 ? seed / 3 % 6 : 0);
        do
            small = SmallProblem.Of(kind, random.Next());
        while (small.Count is 0 or > MaxItems);

        int n = small.Count, colors = 1 + random.Next(NamedColors);
        int[] shuffled = [.. Enumerable.Range(0, n).OrderBy(_ => random.Next())];
        int split = random.Next(n + 1);
        double unit = Sometimes(0.3) ? 0.1 : 1;
        Options = new ColoringOptions
        {
            Weights = Sometimes(0.4) ? [.. Enumerable.Range(0, n).Select(_ => random.Next(4) * unit)] : null,
            Capacity = Sometimes(0.4) ? (1 + random.Next(5)) * (Sometimes(0.7) ? 1 : unit) : null,
            ClassCount = Sometimes(0.25) ? 1 + random.Next(colors) : null,
            TargetColors = Sometimes(0.3) ? colors : null,
            Palette = Sometimes(0.3)
                ? [.. Enumerable.Range(0, colors)
                    .Select(c => new PaletteColor($"c{c}", Sometimes(0.5) ? random.Next(5) : null))]
                : null,
            Pins = Sometimes(0.25) ? Some(n, 0.3).ToDictionary(item => item, _ => random.Next(colors)) : null,
            Allowed = Sometimes(0.25) ? Some(n, 0.5).ToDictionary(item => item, _ => Some(colors, 0.7)) : null,
            Together = Sometimes(0.3) ? shuffled[..split].Chunk(2).ToArray() : null,
            OneOf = Sometimes(0.3) ? shuffled[split..].Chunk(2 + random.Next(2)).ToArray() : null,
            Start = Sometimes(0.2) ? [.. Enumerable.Range(0, n).Select(_ => random.Next(-1, 5))] : null,
            ClashWeight = (a, b) => (a + 2 * b + seed) % 4 * unit,
        };
        if (Options is not { ClassCount: null, TargetColors: null, Palette: null } && Sometimes(0.6))
            Options = Options with { Relax = (Relaxation)(1 + random.Next(2)) };

        Limit = Math.Min(
            Options.ClassCount ?? (Options.Relax == Relaxation.None ? null : Options.TargetColors) ?? int.MaxValue,
            Options.Palette?.Count ?? int.MaxValue);
        TryAll(new int[n], 0, Options.Pins is null && Options.Allowed is null && Options.Palette is null ? 0 : colors);

        bool Sometimes(double share) => random.NextDouble() < share;
        int[] Some(int count, double share) => [.. Enumerable.Range(0, count).Where(_ => Sometimes(share))];
    }

    public ColoringProblem Problem => small.Problem;

    public ColoringOptions Options { get; }

    public int Limit { get; }

    /// <summary>Every plan, as far as they differ in their measures.</summary>
    public HashSet<Measures> All { get; } = [];

    /// <summary>What the colors come to, or null if they break a demand.</summary>
    public Measures? Measure(IReadOnlyList<int> colors)
    {
        int[] items = [.. Enumerable.Range(0, small.Count)];
        List<IReadOnlyList<int>> groups = [.. Options.OneOf ?? []];
        groups.AddRange([.. items.Except(groups.SelectMany(group => group)).Select(item => new[] { item })]);
        double[] dropped =
            [.. groups.Where(group => group.All(item => colors[item] < 0)).Select(group => group.Min(WeightOf))];
        double[] clashes =
        [
            .. TestGraphs.Pairs(small.Count)
                .Where(pair => colors[pair.U] >= 0 && colors[pair.U] == colors[pair.V])
                .Where(pair => small.Conflict(pair.U, pair.V))
                .Select(pair => Options.ClashWeight!(pair.U, pair.V)),
        ];
        Dictionary<int, double> loads = items.Where(item => colors[item] >= 0).GroupBy(item => colors[item])
            .ToDictionary(members => members.Key, members => members.Sum(WeightOf));
        int count = colors.Max() + 1;
        bool isBroken = count > Limit || loads.Count != (Options.ClassCount ?? loads.Count)
            || (dropped.Length > 0 && Options.Relax != Relaxation.Drop)
            || (clashes.Length > 0 && Options.Relax != Relaxation.Clashes)
            || groups.Exists(group => group.Count(item => colors[item] >= 0) > 1)
            || Options.Together?.Any(row => row.Any(item => colors[item] != colors[row[0]])) == true
            || Options.Pins?.Any(pin => colors[pin.Key] != pin.Value) == true
            || Options.Allowed?.Any(list => colors[list.Key] >= 0 && !list.Value.Contains(colors[list.Key])) == true
            || loads.Any(load => load.Value - 1e-7 > Options.Capacity)
            || loads.Any(load => load.Value - 1e-7 > Options.Palette?[load.Key].Capacity);
        double spread = Options.ClassCount is null || isBroken ? 0 : loads.Values.Max() - loads.Values.Min();
        return isBroken ? null
            : new Measures(dropped.Length + clashes.Length == 0, Math.Round(dropped.Sum() + clashes.Sum(), 6), count,
                Math.Round(spread, 6));
    }

    public override string ToString() => JsonSerializer.Serialize(
        new
        {
            Problem.Kind,
            Conflicts = TestGraphs.Pairs(small.Count).Where(pair => small.Conflict(pair.U, pair.V))
            .Select(pair => $"{pair}"),
            small.Count,
            Options = Options with { ClashWeight = null }
        },
        Compact);

    private double WeightOf(int item) => Options.Weights?[item] ?? 1;

    /// <summary>Colors past those that are named are all alike, so only the first unused one is tried.</summary>
    private void TryAll(int[] colors, int item, int used)
    {
        if (item == colors.Length)
        {
            if (Measure(colors) is { } measures)
                All.Add(measures);
            return;
        }

        int lowest = Options.Relax == Relaxation.Drop || Options.OneOf is not null ? -1 : 0;
        for (colors[item] = lowest; colors[item] < Math.Min(used + 1, Limit); colors[item]++)
            TryAll(colors, item + 1, Math.Max(used, colors[item] + 1));
    }

    internal sealed record Measures(bool IsWhole, double Loss, int Count, double Spread);
}
