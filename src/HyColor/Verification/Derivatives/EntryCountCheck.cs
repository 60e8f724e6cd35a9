using HyColor.Model;
using static System.FormattableString;

namespace HyColor.Verification;

/// <summary>Confirms a bound by counting: a part of the matrix has more entries than the products determine.</summary>
internal static class EntryCountCheck
{
    /// <summary>Accepts the claim if counting proves it. Else null.</summary>
    public static Verdict? Confirm(Claim claim, MatrixPart part) =>
        claim.Kind.Entries!.IsBidirectional ? ConfirmForJacobian(claim, part) : ConfirmForHessian(claim, part);

    /// <summary>
    /// Two colors span a forest, which has fewer edges than vertices. Summed over all pairs of k colors, n vertices
    /// have at most (k - 1) n - k (k - 1) / 2 edges. That rises with k up to n, so it holds for fewer colors too.
    /// </summary>
    private static Verdict? ConfirmForHessian(Claim claim, MatrixPart part)
    {
        long colors = claim.ColorCount;
        long most = (colors - 1) * part.Count - colors * (colors - 1) / 2;
        if (colors >= part.Count || part.EntryCount <= most)
            return null;
        return claim.ProvedBy(
            $"{claim.Items(part.Count)} have {new Noun("edge").Counted(part.EntryCount)} among them, "
            + Invariant($"and there is room for only {Math.Max(0, most):N0} in {new Noun("color").Counted(colors)}"));
    }

    /// <summary>Every split of the colors between columns and rows must leave too many entries somewhere.</summary>
    private static Verdict? ConfirmForJacobian(Claim claim, MatrixPart part)
    {
        int colors = claim.ColorCount;
        int rows = Enumerable.Range(0, part.Count).Count(part.IsRow);
        int columns = part.Count - rows;
        if (colors >= Math.Min(rows, columns))
            return null;
        for (int columnColors = 0; columnColors <= colors; columnColors++)
        {
            var split = new Split(columnColors, colors - columnColors);
            if (part.EntryCount <= split.MostEntries(rows, columns) && !HasOverfullCore(part, split))
                return null;
        }

        return claim.ProvedBy(
            $"{new Noun("column").Counted(columns)} and {new Noun("row").Counted(rows)} have too many entries for "
            + $"{new Noun("product").Counted(colors)}{(colors > 0 ? ", from whichever sides" : "")}");
    }

    /// <summary>Takes out the rows and columns that have no more entries than cells, and counts the rest.</summary>
    private static bool HasOverfullCore(MatrixPart part, Split split)
    {
        int[] entriesAt = Array.ConvertAll(part.Neighbors, neighbors => neighbors.Length);
        IEnumerable<int> places = Enumerable.Range(0, part.Count);
        var leaving = new Queue<int>(places.Where(place => entriesAt[place] <= CellsAt(place)));
        while (leaving.TryDequeue(out int place))
        {
            foreach (int other in part.Neighbors[place])
            {
                entriesAt[other]--;
                if (entriesAt[other] == CellsAt(other))
                    leaving.Enqueue(other);
            }
        }

        int[] core = [.. places.Where(place => entriesAt[place] > CellsAt(place))];
        int rows = core.Count(part.IsRow);
        long entries = core.Sum(place => (long)entriesAt[place]) / 2;
        return core.Length > 0 && entries > split.MostEntries(rows, core.Length - rows);

        int CellsAt(int place) => part.IsRow(place) ? split.ColumnColors : split.RowColors;
    }

    private readonly record struct Split(int ColumnColors, int RowColors)
    {
        /// <summary>
        /// The independent values in the products, of a part with more columns and rows than colors for them. Each
        /// column seed and each row seed together give one sum that both of their products imply.
        /// </summary>
        public long MostEntries(long rows, long columns) =>
            ColumnColors * rows + RowColors * columns - (long)ColumnColors * RowColors;
    }
}
