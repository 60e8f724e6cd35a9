using HyColor.Cli.Summaries;
using HyColor.Cli.Terminal;

namespace HyColor.Cli.Report;

/// <summary>How many colors, and is that optimal?</summary>
internal static class AnswerSection
{
    public static string Headline(SolveOutcome outcome) => (outcome.Result.Status, outcome.ColorsAtHand) switch
    {
        (ColoringStatus.Impossible, _) when outcome.Result.Certificate.LowerBound is null => "No coloring exists",
        (ColoringStatus.Impossible, int target) => $"{Words.Count(target, "color")} cannot be enough",
        (ColoringStatus.Undecided, int target) => $"No answer yet for {Words.Count(target, "color")}",
        _ => outcome.Result.HasColoring ? Words.Count(outcome.Result.ColorCount, "color") : "No coloring was found",
    };

    public static void Write(Html page, SolveOutcome outcome, Items items, string file)
    {
        ColoringResult result = outcome.Result;
        int gap = result.ColorCount - result.LowerBound;
        (string tone, string verdict) = result.Status switch
        {
            ColoringStatus.Optimal => ("good", "Proved optimal"),
            ColoringStatus.Impossible => ("bad", "Proved impossible"),
            ColoringStatus.Undecided => ("open", "Undecided"),
            ColoringStatus.Relaxed => ("open", Losses.Of(outcome).Headline),
            _ => ("open", FormattableString.Invariant($"At most {gap:N0} above the optimum")),
        };
        page.Add($"""
            <header id="answer"><p class="source"><b>{file}</b> · {Subject(outcome.Input)}</p>
            <div class="headline"><h1>{Headline(outcome)}</h1><span class="verdict {tone}">{verdict}</span></div>
            <p class="lead">{Explanation(outcome, items, gap)}</p>
            <p class="aside" id="reading">{outcome.Input.Reading}</p>
            <dl class="figures">
            """);
        if (result.HasColoring)
            page.Add($"<div><dt>Colors used<dd>{result.ColorCount:N0}</div>");
        if (result.Certificate.LowerBound is int bound)
            page.Add($"<div><dt>Needed at least<dd>{bound:N0}</div>");
        if (outcome.Problem.Pattern is { } matrix)
            page.Add($"<div><dt>Rows<dd>{matrix.RowCount:N0}</div><div><dt>Columns<dd>{matrix.ColumnCount:N0}</div>");
        if (outcome.Problem.Graph is { } graph)
        {
            (Noun vertex, Noun edge) = outcome.Vocabulary.GraphParts;
            page.Add($"<div><dt>{Words.Capitalized(vertex.Many)}<dd>{graph.VertexCount:N0}</div>");
            if (outcome.Input.EdgeCount is long edgeCount)
                page.Add($"<div><dt>{Words.Capitalized(edge.Many)}<dd>{edgeCount:N0}</div>");
        }

        page.Add($"</dl>");
        if (outcome.Warnings.Count > 0)
        {
            string warnings = Words.Count(outcome.Warnings.Count, "warning");
            page.Add($"""<p class="note">The run gave <a href="#warnings">{warnings}</a>.""");
        }

        page.Add($"</header>");
    }

    private static string Subject(Input input) => input.Problem.Kind switch
    {
        ProblemKind.Edge => "edge coloring",
        ProblemKind.Total => "total coloring",
        ProblemKind.Distance2 => "distance-2 coloring",
        ProblemKind.Columns => "column coloring",
        ProblemKind.Rows => "row coloring",
        ProblemKind.Star => "star coloring",
        ProblemKind.Acyclic => "acyclic coloring",
        ProblemKind.Bidirectional => "bidirectional coloring",
        _ when input.Map is not null => "map coloring",
        _ => input.Problem.ItemNoun(1) == "vertex" ? "vertex coloring" : $"coloring of {input.Problem.ItemNoun(2)}",
    } + (input.Problem.Graph?.IsComplement == true ? " of the complement" : "");

    private static string Validity(ProblemKind kind, Items items) => kind switch
    {
        ProblemKind.Star => "Neighbors differ, and no path on four vertices has only two colors.",
        ProblemKind.Acyclic => "Neighbors differ, and no cycle has only two colors.",
        ProblemKind.Bidirectional => "Each entry stands alone in the product of one color.",
        _ => $"No two {items.Noun.Many} that {items.Conflict} have the same color.",
    };

    private static string Explanation(SolveOutcome outcome, Items items, int gap)
    {
        ColoringResult result = outcome.Result;
        if (!result.HasColoring)
            return result.Reason ?? "";
        if (outcome.Problem.ItemCount == 0)
            return "There is nothing to color.";

        if (result.GivenUp.Count > 0)
            return $"{Losses.Of(outcome).Sentence} {Losses.Necessity(outcome)}";

        string kept = result.Certificate.IsConstrained ? $" that keeps to {ProofWords.Demands(outcome.Options)}" : "";
        string found = result.Status is ColoringStatus.Optimal or ColoringStatus.Feasible
            ? Validity(outcome.Problem.Kind, items)
            : $"The best coloring found, shown below, has {Words.Count(result.ColorCount, "color")}.";
        return gap == 0
            ? $"{found} No coloring{kept} can have fewer."
            : $"{found} Every coloring{kept} needs at least {Words.Count(result.LowerBound, "color")}, "
                + FormattableString.Invariant($"so at most {gap:N0} could be saved.");
    }
}
