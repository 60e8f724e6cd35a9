using System.Globalization;
using System.Runtime.CompilerServices;
using HyColor.Formats.Text;
using HyColor.Model;

namespace HyColor.Formats.Drafts;

/// <summary>Collects the edges as a file lists them, with direction, repeats and weights.</summary>
internal sealed class EdgeListing(TextInput input)
{
    private readonly IntList sources = new();
    private readonly IntList targets = new();

    /// <summary>
    /// The weights up to the last edge that has one, and NaN for those without. Most files have none.
    /// </summary>
    private readonly List<double> weights = [];
    private bool warnedOfText;

    /// <summary>A loop is kept until the end, so that a weight that follows it goes to no other edge.</summary>
    public void Add(int source, int target, double? weight)
    {
        sources.Add(source);
        targets.Add(target);
        WeighLast(weight, 1);
    }

    /// <summary>Adds pairs without weights, which count from 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void AddPairs(ReadOnlySpan<long> numbers)
    {
        for (int i = 1; i < numbers.Length; i += 2)
        {
            sources.Add((int)numbers[i - 1] - 1);
            targets.Add((int)numbers[i] - 1);
        }
    }

    public void WeighLast(double? weight, long count)
    {
        if (weight is null)
            return;
        while (weights.Count < sources.Count)
            weights.Add(double.NaN);
        for (int i = 1; i <= count; i++)
            weights[^i] = weight.Value;
    }

    /// <summary>A number with a decimal point or comma, also as Fortran writes it; or null.</summary>
    public double? Parse(ReadOnlySpan<byte> word)
    {
        if (word.IsEmpty)
            return null;
        if (TextBytes.IsWhole(word, out long whole))
            return whole;
        string text = TextBytes.Decode(word).Replace(',', '.').Replace('D', 'E').Replace('d', 'e');
        if (double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double weight)
            && double.IsFinite(weight))
            return weight;
        if (!warnedOfText)
            input.Warn($"Weights such as {word} are no numbers, and count as 1.");
        warnedOfText = true;
        return null;
    }

    public void Renumber(int[] newNumber)
    {
        foreach (IntList ends in (IntList[])[sources, targets])
        {
            foreach (ref int end in ends.Slice(0, ends.Count))
                end = newNumber[end];
        }
    }

    /// <param name="hasBothDirections">Whether an edge seen from its other end is no second one.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ListedEdges Finish(bool hasBothDirections)
    {
        if (weights.Exists(weight => weight < 0))
            input.Warn("Some weights are negative, and count by their size.");
        double[]? sizes = weights.Count == 0 ? null : new double[sources.Count];
        Span<int> from = sources.Slice(0, sources.Count), to = targets.Slice(0, targets.Count);

        // For each pair of ends, the kept edges whose mirror image has not come yet.
        Dictionary<(int, int), Queue<int>> unmatched = [];
        int kept = 0;
        for (int i = 0; i < from.Length; i++)
        {
            int u = from[i], v = to[i];
            double size = i < weights.Count ? Math.Abs(weights[i]) : double.NaN;
            if (hasBothDirections && unmatched.GetValueOrDefault((v, u)) is { Count: > 0 } mirrors)
            {
                int mirror = mirrors.Dequeue();
                sizes?[mirror] = double.MaxNumber(sizes[mirror], size);
            }
            else if (u != v)
            {
                from[kept] = u;
                to[kept] = v;
                sizes?[kept] = size;
                if (hasBothDirections && !unmatched.TryAdd((u, v), new([kept])))
                    unmatched[(u, v)].Enqueue(kept);
                kept++;
            }
        }

        // An edge without a weight, among others that have one, weighs 1.
        foreach (ref double size in sizes.AsSpan())
            size = double.IsNaN(size) ? 1 : size;
        if (sizes is not null)
            Array.Resize(ref sizes, kept);
        return new(from[..kept].ToArray(), to[..kept].ToArray(), sizes);
    }
}
