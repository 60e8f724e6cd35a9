using System.Diagnostics;

namespace HyColor.Construction;

/// <summary>
/// How entries follow from products. Each cell of a product is a sum of entries, and each entry is in at most two
/// cells. A cell with one unknown entry left gives it away. Cells that begin so go first, so nothing is subtracted
/// unless the coloring is acyclic and needs it.
/// </summary>
internal sealed class RecoveryPlan
{
    /// <summary>Stands for a cell that an entry lacks, and for an entry that a cell does not give.</summary>
    public const int None = -1;

    /// <summary>Each takes a known entry out of the target whose cell it shares. An entry is final when used.</summary>
    private readonly (int Target, int Known)[] subtractions;

    /// <summary>For each entry the cell that gives it, or none if it has no cells.</summary>
    private readonly int[] sources;

    /// <param name="cellsOf">The cells that each entry is in. An entry that is in none is left to the caller.</param>
    /// <param name="cellCount">The cells of all products.</param>
    public RecoveryPlan((int First, int Second)[] cellsOf, int cellCount)
    {
        // With one unknown entry left in a cell, the exclusive or of their numbers names it.
        var unknown = new (int Count, int Entries)[cellCount];
        for (int entry = 0; entry < cellsOf.Length; entry++)
        {
            Change(cellsOf[entry].First, entry, 1);
            Change(cellsOf[entry].Second, entry, 1);
        }

        sources = new int[cellsOf.Length];
        Array.Fill(sources, None);
        List<int> solved = [];
        for (int cell = 0; cell < cellCount; cell++)
            TrySolveFrom(cell);
        for (int next = 0; next < solved.Count; next++)
        {
            int other = OtherCellOf(solved[next]);
            Change(other, solved[next], -1);
            TrySolveFrom(other);
        }

        Debug.Assert(solved.Count == cellsOf.Count(cells => cells != (None, None)), "The coloring is valid.");
        subtractions = [.. solved
            .Select(entry => (Target: EntryFrom(OtherCellOf(entry)), Known: entry))
            .Where(step => step.Target != None)];

        void Change(int cell, int entry, int count)
        {
            if (cell != None)
                unknown[cell] = (unknown[cell].Count + count, unknown[cell].Entries ^ entry);
        }

        void TrySolveFrom(int cell)
        {
            if (cell == None || unknown[cell].Count != 1 || sources[unknown[cell].Entries] != None)
                return;
            sources[unknown[cell].Entries] = cell;
            solved.Add(unknown[cell].Entries);
        }

        int OtherCellOf(int entry) =>
            sources[entry] == cellsOf[entry].First ? cellsOf[entry].Second : cellsOf[entry].First;

        // An entry is never taken out of the cell that gives it, and all others are.
        int EntryFrom(int cell) => cell != None && unknown[cell].Count == 1 ? unknown[cell].Entries : None;
    }

    /// <summary>Fills in the entries. The cells of the second span are numbered after those of the first.</summary>
    public void Apply(ReadOnlySpan<double> firstCells, ReadOnlySpan<double> laterCells, Span<double> values)
    {
        for (int entry = 0; entry < sources.Length; entry++)
        {
            int cell = sources[entry];
            if (cell != None)
                values[entry] = cell < firstCells.Length ? firstCells[cell] : laterCells[cell - firstCells.Length];
        }

        foreach ((int target, int known) in subtractions)
            values[target] -= values[known];
    }
}
