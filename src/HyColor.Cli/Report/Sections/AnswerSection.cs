using HyColor.Cli.Summaries;
using HyColor.Cli.Terminal;

namespace HyColor.Cli.Report;

/// <summary>
/// The answer, and what is proved of it and what is not. It may be sent on to people who never heard of coloring, to
/// whom "optimal" promises the best plan in every way, and a count of "conflicts" reads as one of faults.
/// </summary>
internal static class AnswerSection
{
    public static string Headline(SolveOutcome outcome)
    {
        ColoringResult result = outcome.Result;
        Vocabulary words = outcome.Vocabulary;
        return (result.Status, outcome.ColorsAtHand) switch
        {
            (ColoringStatus.Impossible, _) when result.Certificate.LowerBound is null => $"No {words.Coloring} exists",
            (ColoringStatus.Impossible, int target) => $"{words.Color.Count(target)} cannot be enough",
            (ColoringStatus.Undecided, int target) => $"No answer yet for {words.Color.Count(target)}",
            _ => result.HasColoring ? words.Color.Count(result.ColorCount) : $"No {words.Coloring} was found",
        };
    }

    public static void Write(Html page, SolveOutcome outcome, string file)
    {
        (string tone, string verdict) = Verdict(outcome);
        page.Add($"""
            <header id="answer"><p class="source"><b>{file}</b> · {Subject(outcome)}</p>
            <div class="headline"><h1>{Headline(outcome)}</h1><span class="verdict {tone}">{verdict}</span></div>
            <p class="lead">{Lead(outcome)}</p><ul class="claims">
            """);
        foreach (string claim in ClaimsOf(outcome))
            page.Add($"<li>{claim}");
        page.Add($"""</ul><dl class="figures">""");
        foreach ((string title, double figure) in Figures(outcome))
            page.Add($"<div><dt>{Words.Capitalized(title)}<dd>{Words.Figure(figure)}</div>");
        page.Add($"""</dl><p class="aside" id="reading">{outcome.Input.Reading}</p>""");
        if (outcome.Warnings.Count > 0)
        {
            string warnings = Words.Count(outcome.Warnings.Count, "warning");
            page.Add($"""<p class="note">The run gave <a href="#warnings">{warnings}</a>.""");
        }

        page.Add($"</header>");
    }

    private static (string Tone, string Text) Verdict(SolveOutcome outcome)
    {
        ColoringResult result = outcome.Result;
        Vocabulary words = outcome.Vocabulary;
        bool isPlan = words.HasOwnColorWord || words.Group is not null;
        string gap = Words.Figure(result.ColorCount - result.LowerBound);
        string cost = $"spacing cost {Words.Figure(result.SpacingCost ?? 0)}";
        return result.Status switch
        {
            ColoringStatus.Impossible => ("bad", "Proved impossible"),
            ColoringStatus.Undecided => ("open", "Undecided"),
            ColoringStatus.Relaxed => ("open", Losses.Of(outcome).Headline),
            _ when outcome.HasOrderGoals => (
                result.Status == ColoringStatus.Optimal ? "good" : "open",
                Words.Capitalized(Moves.Of(outcome)?.Headline ?? cost)),
            ColoringStatus.Optimal => ("good", isPlan ? "Proved the fewest" : "Proved optimal"),
            _ => ("open", $"At most {gap} above the {(isPlan ? "fewest" : "optimum")}"),
        };
    }

    private static string Subject(SolveOutcome outcome) => outcome.Problem.Kind switch
    {
        ProblemKind.Edge => "edge coloring",
        ProblemKind.Total => "total coloring",
        ProblemKind.Distance2 => "distance-2 coloring",
        ProblemKind.Columns => "column coloring",
        ProblemKind.Rows => "row coloring",
        ProblemKind.Star => "star coloring",
        ProblemKind.Acyclic => "acyclic coloring",
        ProblemKind.Bidirectional => "bidirectional coloring",
        _ when outcome.Vocabulary is { HasOwnColorWord: true } words => $"{words.Color.Many} for {words.Item.Many}",
        _ when outcome.Input.Map is not null => "map coloring",
        _ when outcome.Problem.ItemNoun(1) == "vertex" => "vertex coloring",
        _ => $"coloring of {outcome.Problem.ItemNoun(2)}",
    } + (outcome.Problem.Graph?.IsComplement == true ? " of the complement" : "");

    /// <summary>What holds of the answer that is shown.</summary>
    private static string Lead(SolveOutcome outcome)
    {
        ColoringResult result = outcome.Result;
        Vocabulary words = outcome.Vocabulary;
        if (!result.HasColoring)
            return words.Reworded(result.Reason ?? "");
        if (outcome.Problem.ItemCount == 0)
            return "There is nothing to color.";
        if (result.GivenUp.Count > 0)
            return $"{Losses.Of(outcome).Sentence} {Losses.Necessity(outcome)}";
        if (result.Status is not (ColoringStatus.Optimal or ColoringStatus.Feasible))
            return $"The best {words.Coloring} found, shown below, has {words.Color.Count(result.ColorCount)}.";

        string differ = Validity(outcome.Problem.Kind, words);
        string apart = outcome.Options switch
        {
            { Apart: > 1 and int least } => $" Their {words.Color.Many} are at least {Words.Figure(least)} apart.",
            { ApartByWeight: true } => $" Their {words.Color.Many} are as far apart as the pair's weight asks.",
            _ => "",
        };
        return differ + apart + (outcome.Options.Before is [_, ..] ? " Every rule of order is kept." : "");
    }

    private static string Validity(ProblemKind kind, Vocabulary words) => kind switch
    {
        ProblemKind.Star => "Neighbors differ, and no path on four vertices has only two colors.",
        ProblemKind.Acyclic => "Neighbors differ, and no cycle has only two colors.",
        ProblemKind.Bidirectional => "Each entry stands alone in the product of one color.",
        _ when words.Group is { } group => $"No {group.One} has two {words.Item.Many} in the same {words.Color.One}.",
        _ => $"No two {words.Item.Many} that {words.Conflict} have the same {words.Color.One}.",
    };

    /// <summary>What was proved, and what a reader might take for proved though it is not.</summary>
    private static IEnumerable<string> ClaimsOf(SolveOutcome outcome)
    {
        ColoringResult result = outcome.Result;
        Vocabulary words = outcome.Vocabulary;
        if (!result.HasColoring || outcome.Problem.ItemCount == 0)
            yield break;
        if (result.GivenUp.Count == 0)
            yield return OnColors(outcome);
        if (Claims.OnOrder(outcome) is { } claim)
            yield return claim;
        bool isAllProved = outcome.HasOrderGoals && result.Status == ColoringStatus.Optimal;
        if (outcome.Spread is var (least, most) && most > least && !isAllProved)
            yield return $"No claim is made that the {words.Color.Many} are filled as evenly as they can be.";
        if (words.Group is { } group && outcome.Options is { Spacing: null, Apart: null or 1, ApartByWeight: false })
            yield return $"The {words.Item.Many} were not spaced out, so some {group.Many} may have two back to back.";
    }

    private static string OnColors(SolveOutcome outcome)
    {
        ColoringResult result = outcome.Result;
        Vocabulary words = outcome.Vocabulary;
        string kept = result.Certificate.IsConstrained ? $" that keeps to {ProofWords.Demands(outcome.Options)}" : "";
        int gap = result.ColorCount - result.LowerBound;
        if (gap == 0)
            return $"It is proved that no {words.Coloring}{kept} can have fewer {words.Color.Many}.";
        string bound = words.Color.Count(result.LowerBound);
        string needs = $"It is proved that every {words.Coloring}{kept} needs at least {bound}";
        return outcome.SeeksFewestColors
            ? $"{needs}, so at most {Words.Figure(gap)} could be saved."
            : $"{needs}. Saving {words.Color.Many} was not a goal.";
    }

    private static IEnumerable<(string Title, double Figure)> Figures(SolveOutcome outcome)
    {
        ColoringResult result = outcome.Result;
        Vocabulary words = outcome.Vocabulary;
        bool hasGaps = result.HasColoring && result.Classes.Any(members => members.Count == 0);
        if (result.HasColoring)
            yield return (hasGaps ? $"highest {words.Color.One}" : $"{words.Color.Many} used", result.ColorCount);
        if (result.Certificate.LowerBound is int bound)
            yield return ("needed at least", bound);
        if (outcome.Problem.Pattern is { } matrix)
        {
            yield return ("rows", matrix.RowCount);
            yield return ("columns", matrix.ColumnCount);
        }

        if (outcome.Problem.Graph is not { } graph)
            yield break;
        (Noun vertex, Noun edge) = words.GraphParts;
        yield return (vertex.Many, graph.VertexCount);
        if (words.Group is { } group)
            yield return (group.Many, graph.GroupCount);
        if (outcome.Input.EdgeCount is long count)
            yield return (edge.Many, count);
    }
}
