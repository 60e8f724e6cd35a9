using System.Diagnostics;
using HyColor.Execution;
using HyColor.Model;
using HyColor.Storage;

namespace HyColor.Search;

/// <summary>
/// Units in classes, and what moving them would do. Every search for a plan proposes moves and asks here, so none has
/// to know a rule or a goal. A search that asks often has a price tracked in a table. Balancing, which must work on
/// problems too large for one, has prices computed when it asks.
/// </summary>
internal sealed class MoveEvaluator
{
    /// <summary>The tables are the only large thing in a search for a plan, and no leaner one can stand in.</summary>
    private const int TablesAllowed = 8;

    private const int WorkPerMove = 20;

    private readonly PlanModel model;
    private readonly List<int>?[] members;
    private readonly int[] placeInClass;
    private PriceTable[] tables = [];

    /// <summary>Begins with no unit in any of so many classes.</summary>
    public MoveEvaluator(PlanModel model, int colorCount)
    {
        this.model = model;
        members = new List<int>[colorCount];
        placeInClass = new int[model.Problem.Count];
        Colors = Coloring.Blank(model.Problem.Count);
        Chosen = Coloring.Blank(model.Choices.Count);
        Loads = new ClassLoads(model.Demands, colorCount);
    }

    /// <summary>The most that one search for a plan may spend on its tables.</summary>
    public static long MostBytes => TablesAllowed * Thresholds.Current.TableBytes;

    public int ColorCount => members.Length;

    /// <summary>The color of each unit, or none.</summary>
    public int[] Colors { get; }

    /// <summary>The unit of each choice that has a color, or none.</summary>
    public int[] Chosen { get; }

    public ClassLoads Loads { get; }

    /// <summary>How many choices have a color.</summary>
    public int PlacedCount { get; private set; }

    /// <summary>The bytes of a table for so many colors, with weights of its own.</summary>
    public static long BytesFor(PlanModel model, int colorCount) =>
        sizeof(double) * ((long)model.Problem.Count * colorCount + model.Graph.EntryCount);

    public static bool Fits(PlanModel model, int colorCount) => BytesFor(model, colorCount) <= MostBytes;

    /// <summary>Keeps a table of a price up to date. Call it before any unit is put.</summary>
    public PriceTable Track(Price price, Budget budget)
    {
        Debug.Assert(PlacedCount == 0, "The table begins empty.");
        var table = new PriceTable(model, price, Colors, ColorCount);
        tables = [.. tables, table];
        budget.Spend(5L * Colors.Length * ColorCount + 5 * model.Graph.EntryCount);
        return table;
    }

    public double WeightOf(int unit) => model.Problem.WeightOf(unit);

    public List<int> MembersOf(int color) => members[color] ??= [];

    /// <summary>Gives a color to a unit whose choice has none. Returns the work.</summary>
    public int Put(int unit, int color)
    {
        int choice = model.Choices.PartOf(unit);
        Debug.Assert(Chosen[choice] == Coloring.None, "A choice has one unit at a time.");
        List<int> joined = MembersOf(color);
        placeInClass[unit] = joined.Count;
        joined.Add(unit);
        Chosen[choice] = unit;
        PlacedCount++;
        Loads.Add(color, WeightOf(unit));
        Colors[unit] = color;
        return Charge(unit, color, 1);
    }

    /// <summary>Takes a unit's color away. Returns the work.</summary>
    public int Lift(int unit)
    {
        int color = Colors[unit];
        List<int> left = MembersOf(color);
        Debug.Assert(left[placeInClass[unit]] == unit, "The classes are true.");
        int last = left[^1];
        left[placeInClass[unit]] = last;
        placeInClass[last] = placeInClass[unit];
        left.RemoveAt(left.Count - 1);
        Chosen[model.Choices.PartOf(unit)] = Coloring.None;
        PlacedCount--;
        Loads.Remove(color, WeightOf(unit));
        Colors[unit] = Coloring.None;
        return Charge(unit, color, -1);
    }

    /// <summary>Gives another color to a unit that has one. Returns the work.</summary>
    public int Move(int unit, int color) => Lift(unit) + Put(unit, color);

    /// <summary>What a price would change by if some units of two classes each went to the other one.</summary>
    public double ChangeOfTrade(Price price, ReadOnlySpan<int> units, int oneColor, int otherColor)
    {
        double change = 0;
        foreach (int unit in units)
        {
            change -= price.Of(unit, Colors[unit], Colors);
            Colors[unit] = oneColor + otherColor - Colors[unit];
            change += price.Of(unit, Colors[unit], Colors);
        }

        foreach (int unit in units)
            Colors[unit] = oneColor + otherColor - Colors[unit];
        return change;
    }

    private int Charge(int unit, int color, double sign)
    {
        int work = WorkPerMove;
        foreach (PriceTable table in tables)
            work += table.Charge(unit, color, sign);
        return work;
    }
}
