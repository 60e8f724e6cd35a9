using HyColor.Cli.Summaries;
using HyColor.Cli.Terminal;

namespace HyColor.Cli.Report;

/// <summary>What was given up? The clashes, or the items that were left out, the worst first.</summary>
internal static class LossSection
{
    public static void Write(Html page, SolveOutcome outcome, Items items)
    {
        if (outcome.Result.GivenUp.Count == 0)
            return;

        var losses = Losses.Of(outcome);
        page.Add($"""
            <section id="losses"><h2>What was given up?</h2><p>The worst comes first.
            Another run may find a plan that gives up less.</p>
            """);
        FoldedTable.Write(page, outcome.Result.GivenUp, WriteHeadings, WriteCells);
        page.Add($"</section>");

        void WriteHeadings()
        {
            page.Add($"""<th class="number">{losses.Unit?.Many ?? "weight"}""");
            if (losses.AreClashes)
                page.Add($"<th>{items.Color.One}");
            page.Add($"""<th class="wide">{(losses.AreClashes ? $"{items.Noun.Many} that clash" : "left out")}""");
        }

        void WriteCells(Concession loss)
        {
            page.Add($"""<td class="number">{Words.Figure(loss.Weight)}""");
            if (losses.AreClashes)
                items.Palette.WriteCell(page, outcome.Result.Colors[loss.Item]);
            page.Add($"<td>{losses.NameOf(loss)}");
        }
    }
}
