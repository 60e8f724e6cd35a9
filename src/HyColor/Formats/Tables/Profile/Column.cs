using System.Collections;

namespace HyColor.Formats.Tables;

/// <summary>What one column of a table holds, and how it relates to the others, over all rows.</summary>
internal sealed class Column
{
    /// <summary>So many of the first names show what a column's names look like.</summary>
    private const int SampleNames = 100;

    /// <summary>One in so many repeats of an id may have another name beside it, as a typing error does.</summary>
    private const int RepeatsPerSlip = 50;

    /// <summary>Coordinates have at least so many decimals, and names such as 1.10 have fewer.</summary>
    private const int LongFraction = 4;

    private readonly Table table;
    private readonly BitArray names;
    private readonly List<int> sample = [];
    private readonly Dictionary<Column, int> slips = [];
    private int[]? firstRows;
    private Role? role;

    public Column(Table table, int index)
    {
        this.table = table;
        Index = index;
        names = new(table.Pool.Count);
        for (int row = 0; row < table.RowCount; row++)
        {
            int cell = table[row, index];
            Filled += cell == Table.Blank ? 0 : 1;
            if (cell == Table.Blank || names[cell])
                continue;
            names[cell] = true;
            Distinct++;
            IsNumeric = IsNumeric && table.Pool.IsNumber(cell);
            IsWhole = IsWhole && table.Pool.IsWhole(cell);
            if (sample.Count < SampleNames)
                sample.Add(cell);
        }
    }

    public int Index { get; }

    public string Title => table.Title(Index);

    public Role Role => role ??= HeaderWords.RoleOf(Title);

    public int Filled { get; }

    public int Distinct { get; }

    public bool IsNumeric { get; } = true;

    public bool IsWhole { get; } = true;

    public bool IsUnique => Distinct == Filled;

    public bool IsConstant => Distinct == 1 && Filled > 2;

    /// <summary>Whether names recur so often that what goes with them is no accident.</summary>
    public bool Recurs => Filled - Distinct >= Math.Max(2, Filled / 4);

    public bool HasDigits => NearlyAll(table.Pool.HasDigit);

    public bool HasDecimals => IsNumeric && sample.Exists(cell => table.Pool[cell].ContainsAny(".,"u8));

    public bool HoldsFractions => IsNumeric && NearlyAll(cell =>
        table.Pool[cell].IndexOfAny(".,"u8) is >= 0 and int mark && table.Pool[cell].Length - mark > LongFraction);

    public bool HoldsTimes => NearlyAll(cell => table.Pool.Text(cell)
        is [>= '0' and <= '9', ':', _, _, ..] or [>= '0' and <= '9', _, ':', _, _, ..]
        or ['1' or '2', _, _, _, '-', _, _, '-', ..]);

    /// <summary>Whether its title or its cells make it a fact about the row, such as a date or a coordinate.</summary>
    public bool IsFact => Role == Role.Attribute || Role == Role.Unknown && (HoldsFractions || HoldsTimes);

    /// <summary>Whether it counts the rows, from 0 or from 1.</summary>
    public bool IsCounter => IsWhole && IsUnique && Filled > 0
        && table.Pool.WholeValue(table[0, Index]) is (0 or 1) and var start
        && table.AllRows(row => table.Pool.WholeValue(table[row, Index]) == start + row);

    public bool Has(int cell) => (uint)cell < (uint)names.Length && names[cell];

    public bool IsBits() => table.AllRows(row => table.Pool.IsBit(table[row, Index]));

    /// <summary>Whether no name is in both columns.</summary>
    public bool IsApartFrom(Column other) =>
        !new BitArray(names) { Length = other.names.Length }.And(other.names).HasAnySet();

    /// <summary>The share of this column's cells whose name is also in the other.</summary>
    public double ShareIn(Column other) =>
        IsApartFrom(other) ? 0 : table.CountRows(row => other.Has(table[row, Index])) / (double)Filled;

    /// <summary>Whether rows that agree here nearly always agree there, as an id determines a name.</summary>
    public bool Determines(Column other)
    {
        int allowed = (Filled - Distinct) / RepeatsPerSlip;
        if (!slips.ContainsKey(other))
            slips[other] = IsUnique ? 0 : CountSlips(other, allowed);
        return slips[other] <= allowed;
    }

    /// <summary>Whether the other column is a fact about this one's things, as a speaker is about a talk.</summary>
    public bool HasFact(Column other) => other != this && Recurs && Determines(other);

    /// <summary>Whether the two are one thing, as an id and its name are. A ring's two columns are not.</summary>
    public bool IsTwinOf(Column other) =>
        Determines(other) && other.Determines(this) && (Recurs || IsApartFrom(other));

    private bool NearlyAll(Predicate<int> test) =>
        sample.Count > 0 && 8 * sample.FindAll(test).Count >= 7 * sample.Count;

    /// <summary>The rows that differ there from the first row of their name here, counted to past a limit.</summary>
    private int CountSlips(Column other, int limit)
    {
        firstRows ??= FindFirstRows();

        // Where the first row of a name is blank there, the next one that is filled stands in for it.
        Dictionary<int, int> standIns = [];
        int count = 0;
        for (int row = 0; row < table.RowCount && count <= limit; row++)
        {
            int value = table[row, other.Index], earlier = table[firstRows[row], other.Index];
            if (earlier == Table.Blank && value != Table.Blank && !standIns.TryAdd(firstRows[row], value))
                earlier = standIns[firstRows[row]];
            count += value != earlier && value != Table.Blank && earlier != Table.Blank ? 1 : 0;
        }

        return count;
    }

    private int[] FindFirstRows()
    {
        int[] rowOfName = new int[names.Length], rows = new int[table.RowCount];
        for (int row = table.RowCount - 1; row >= 0; row--)
        {
            if (table[row, Index] != Table.Blank)
                rowOfName[table[row, Index]] = row;
        }

        for (int row = 0; row < table.RowCount; row++)
            rows[row] = table[row, Index] == Table.Blank ? row : rowOfName[table[row, Index]];
        return rows;
    }
}
