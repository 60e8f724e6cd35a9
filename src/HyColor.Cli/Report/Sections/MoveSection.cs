using HyColor.Cli.Summaries;

namespace HyColor.Cli.Report;

/// <summary>What moved? Each item that changed its color or is new, from where to where.</summary>
internal static class MoveSection
{
    public static void Write(Html page, SolveOutcome outcome, Items items)
    {
        if (Moves.Of(outcome) is not { } moves || moves is { Moved: [], Added: [] })
            return;
        page.Add($"""<section id="moves"><h2>What moved?</h2><p>{moves.Sentence}</p>""");
        int[] changed = [.. moves.Moved, .. moves.Added];
        FoldedTable.Write(page, changed, WriteHeadings, WriteCells);
        page.Add($"</section>");

        void WriteHeadings() => page.Add($"""<th>From<th>To<th class="wide">{items.Noun.One}""");

        void WriteCells(int item)
        {
            items.Palette.WriteCell(page, moves.EarlierColorOf(item), none: "new");
            items.Palette.WriteCell(page, outcome.Result.Colors[item], none: "none");
            page.Add($"<td>{items.NameOf(item)}");
        }
    }
}
