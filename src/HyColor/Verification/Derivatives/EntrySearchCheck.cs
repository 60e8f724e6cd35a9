using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Verification;

/// <summary>
/// Confirms that a small part of a matrix has no coloring, by trying every one. It always goes on with the item that
/// has the fewest colors left, and opens new colors in order, since they are all alike.
/// </summary>
internal sealed class EntrySearchCheck
{
    /// <summary>The search recurses once for each item, and would never end on more.</summary>
    private const int MaxItems = 500;

    private const int Open = -1;
    private const int Blank = 0;

    private readonly EntryGraph entries;
    private readonly MatrixPart part;
    private readonly int[][] neighbors;
    private readonly int colorCount;
    private readonly Budget budget;

    /// <summary>Open, blank, or a color from 1.</summary>
    private readonly int[] colors;

    /// <summary>How many neighbors of each item have each color.</summary>
    private readonly int[,] around;
    private readonly bool[] isRowColor;

    private EntrySearchCheck(Claim claim, Budget budget)
    {
        this.budget = budget;
        entries = claim.Kind.Entries!;
        part = new MatrixPart(claim);
        neighbors = part.Neighbors;
        colorCount = Math.Min(claim.ColorCount, part.Count);
        colors = [.. Enumerable.Repeat(Open, part.Count)];
        around = new int[part.Count, colorCount + 1];
        isRowColor = new bool[colorCount + 1];
    }

    public static Verdict Search(Claim claim, Budget budget)
    {
        if (claim.Certificate.Subgraph!.Count > MaxItems)
            return Verdict.Undecided($"Counting does not prove the bound, and the subgraph is too large to solve.");
        return new EntrySearchCheck(claim, budget.AllowAll()).CanComplete(usedColors: 0) switch
        {
            null => Verdict.Undecided($"The subgraph was not solved within the limit."),
            true => Verdict.Rejected($"The subgraph has a {claim.ColorCount}-coloring, so the bound is not proved."),
            false => Accept(claim),
        };
    }

    public static Verdict Accept(Claim claim) => claim.ProvedBy(
        $"a complete search finds no {ProblemNames.Of(claim.Kind.Kind)} coloring of "
        + $"{claim.Items(claim.Certificate.Subgraph!.Count)} in {new Noun("color").Counted(claim.ColorCount)}");

    /// <summary>Null if the budget ends first.</summary>
    private bool? CanComplete(int usedColors)
    {
        int next = Open;
        List<int> choices = [];
        for (int item = 0; item < colors.Length; item++)
        {
            if (colors[item] != Open)
                continue;
            List<int> own = ChoicesOf(item, usedColors);
            if (!budget.HasLeft)
                return null;
            if (next == Open || own.Count < choices.Count)
            {
                next = item;
                choices = own;
            }

            if (choices.Count == 0)
                return false;
        }

        foreach (int color in choices)
        {
            isRowColor[color] = part.IsRow(next);
            Give(next, color);
            bool? isComplete = CanComplete(Math.Max(usedColors, color));
            TakeBack(next);
            if (isComplete != false)
                return isComplete;
        }

        return next == Open;
    }

    private List<int> ChoicesOf(int item, int usedColors)
    {
        List<int> choices = [];
        for (int color = entries.IsBidirectional ? Blank : 1; color <= Math.Min(usedColors + 1, colorCount); color++)
        {
            bool isInUse = color != Blank && color <= usedColors;
            if (isInUse && (isRowColor[color] != part.IsRow(item) || around[item, color] > 0))
                continue;
            Give(item, color);
            if (entries.IsAcyclic ? !IsOnACycle(item) : AreEntriesReadableNear(item))
                choices.Add(color);
            TakeBack(item);
        }

        budget.Spend(40 + 12L * usedColors * neighbors[item].Length);
        return choices;
    }

    private void Give(int item, int color)
    {
        colors[item] = color;
        foreach (int other in neighbors[item])
            around[other, color]++;
    }

    private void TakeBack(int item)
    {
        foreach (int other in neighbors[item])
            around[other, colors[item]]--;
        colors[item] = Open;
    }

    /// <summary>An item can only spoil the entries between its neighbors and its own color.</summary>
    private bool AreEntriesReadableNear(int item)
    {
        foreach (int other in neighbors[item])
        {
            if (colors[other] == Open || IsAlone(item, at: other))
                continue;
            foreach (int alike in neighbors[other])
            {
                if (colors[alike] == colors[item] && !IsAlone(other, at: alike))
                    return false;
            }
        }

        return true;
    }

    private bool IsAlone(int item, int at) => colors[item] != Blank && around[at, colors[item]] == 1;

    private bool IsOnACycle(int item)
    {
        foreach (int first in neighbors[item])
        {
            if (colors[first] != Open && around[item, colors[first]] > 1 && LeadsBack(first, from: item, item))
                return true;
        }

        return false;
    }

    /// <summary>Walks on in two colors. There was no cycle before the goal got its color, so every walk ends.</summary>
    private bool LeadsBack(int item, int from, int goal)
    {
        budget.Spend(5 + neighbors[item].Length);
        foreach (int next in neighbors[item])
        {
            if (next != from && colors[next] == colors[from] && (next == goal || LeadsBack(next, from: item, goal)))
                return true;
        }

        return false;
    }
}
