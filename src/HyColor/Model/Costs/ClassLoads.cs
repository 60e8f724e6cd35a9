using System.Diagnostics;
using HyColor.Storage;

namespace HyColor.Model;

/// <summary>The weight and size of each class while units move, and the limits that the rules set on them.</summary>
internal sealed class ClassLoads
{
    private readonly double[] loads;

    /// <summary>What rounding has taken from each load. Without it, errors would pile up over many moves.</summary>
    private readonly double[] remainders;
    private readonly int[] sizes;
    private readonly double[] most;

    /// <summary>Empty classes, within the limits of all the rules.</summary>
    public ClassLoads(Demands demands, int colorCount)
    {
        loads = new double[colorCount];
        remainders = new double[colorCount];
        sizes = new int[colorCount];
        most = new double[colorCount];
        most.AsSpan().Fill(double.PositiveInfinity);
        foreach (Rule rule in demands.Rules)
            rule.Limit(this);
    }

    public int Count => loads.Length;

    /// <summary>Every class must weigh this much.</summary>
    public double Least { get; private set; } = double.NegativeInfinity;

    public bool ForbidsEmptyClasses { get; private set; }

    public double Heaviest => loads.Length == 0 ? 0 : loads.Max();

    public double Lightest => loads.Length == 0 ? 0 : loads.Min();

    public double Spread => Heaviest - Lightest;

    public double Total => loads.Sum();

    public double SumOfSquares => loads.Sum(load => load * load);

    public int EmptyCount => sizes.AsSpan().Count(0);

    public double this[int color] => loads[color];

    /// <summary>The loads of some colors, all below the count.</summary>
    public static ClassLoads Of(UnitProblem problem, int[] colors, int colorCount)
    {
        var loads = new ClassLoads(problem.Demands, colorCount);
        for (int unit = 0; unit < colors.Length; unit++)
        {
            if (colors[unit] != Coloring.None)
                loads.Add(colors[unit], problem.WeightOf(unit));
        }

        return loads;
    }

    public void Cap(int color, double load) => most[color] = Math.Min(most[color], load);

    public void ForbidEmptyClasses() => ForbidsEmptyClasses = true;

    /// <summary>Asks every class to lie within a window, as a search for even classes does.</summary>
    public void Confine(double leastLoad, double mostLoad)
    {
        Least = Math.Max(Least, leastLoad);
        for (int color = 0; color < Count; color++)
            Cap(color, mostLoad);
    }

    public int SizeOf(int color) => sizes[color];

    /// <summary>How much too heavy a class would be with so much more. It is negative if there is room left.</summary>
    public double Overload(int color, double addedLoad) => loads[color] + addedLoad - most[color];

    public bool HasRoom(int color, double addedLoad) => Overload(color, addedLoad) <= 0;

    public bool AreWithinLimits()
    {
        for (int color = 0; color < loads.Length; color++)
        {
            if (loads[color] > most[color] || loads[color] < Least || (ForbidsEmptyClasses && sizes[color] == 0))
                return false;
        }

        return true;
    }

    public void Add(int color, double weight)
    {
        sizes[color]++;
        Change(color, weight);
    }

    public void Remove(int color, double weight)
    {
        Debug.Assert(sizes[color] > 0, "Only what was added is removed.");
        sizes[color]--;
        Change(color, -weight);
    }

    /// <summary>Adds without loss, by Knuth's two-sum, so that taking a move back restores the load.</summary>
    private void Change(int color, double weight)
    {
        double sum = loads[color] + weight;
        double ofWeight = sum - loads[color];
        double lost = (loads[color] - (sum - ofWeight)) + (weight - ofWeight) + remainders[color];
        bool isEmpty = sizes[color] == 0;
        loads[color] = isEmpty ? 0 : sum + lost;
        remainders[color] = isEmpty ? 0 : lost - (loads[color] - sum);
    }
}
