using HyColor.Bounds;
using HyColor.Model;

namespace HyColor.Scheduling;

/// <summary>
/// Raises the bound of bidirectional coloring by counting. Colors are too few if every way to split them between
/// columns and rows leaves some part with too many entries. It works downward from the best coloring, and begins each
/// number at the split that survived the last, so that most numbers cost one pass.
/// </summary>
internal sealed class SplitCounting(Worker worker, EntryGraph entries) : ITechnique
{
    /// <summary>It ends after about two passes for each color, so it may as well go first.</summary>
    private const double UsualShare = 8;

    private readonly bool[] isInProof = new bool[entries.ItemCount];
    private int colors = worker.TargetColors;
    private int columnColors;

    /// <summary>How many splits of the present colors have failed. There is one more split than colors.</summary>
    private int refutedSplits;

    public string Name => "counting";

    public double Share => colors >= worker.Best.Bound.Value ? UsualShare : 0;

    public void TakeTurn(long work)
    {
        if (EntryCounting.OverfullPart(entries, columnColors, colors - columnColors, worker.Budget) is not { } part)
        {
            colors = Math.Min(colors - 1, worker.TargetColors);
            columnColors = Math.Min(columnColors, colors);
            refutedSplits = 0;
            Array.Clear(isInProof);
            return;
        }

        foreach (int item in part)
            isInProof[item] = true;
        refutedSplits++;
        columnColors = (columnColors + 1) % (colors + 1);
        if (refutedSplits > colors)
        {
            int[] proof = [.. Enumerable.Range(0, isInProof.Length).Where(item => isInProof[item])];
            worker.Best.Offer(new Bound(colors + 1, new EntryCountEvidence(proof)), Name);
        }
    }
}
