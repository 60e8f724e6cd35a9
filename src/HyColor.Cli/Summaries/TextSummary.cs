using HyColor.Cli.Parsing;
using HyColor.Cli.Terminal;

namespace HyColor.Cli.Summaries;

/// <summary>The summary for people: the answer, how good it is, what was written, and what to try next.</summary>
internal static class TextSummary
{
    private const string SeeIt = ", or --report run.html to see it";

    /// <summary>Of more colors, only the first and the last are named.</summary>
    private const int MostNames = 4;

    public static List<string> Of(SolveOutcome outcome, TimeSpan total, List<string> written, bool interrupted)
    {
        ColoringResult result = outcome.Result;
        Vocabulary words = outcome.Vocabulary;
        string items = words.Item.Count(outcome.Problem.ItemCount);
        string time = $"{(interrupted ? "before the interruption at" : "in")} {Words.Seconds(total)}";

        // Without --quiet, the account of the input has been shown with the progress.
        List<string> lines = outcome.Arguments.Quiet ? [.. outcome.Input.Account] : [];
        string verdict = result.Status == ColoringStatus.Impossible ? "Impossible" : "Undecided";
        if (result.Reason is { } reason)
            lines.Add($"{verdict}. {words.Reworded(reason)}");
        (string verb, string joint) = words.HasOwnColorWord ? ("Assigned", "to") : ("Colored", "with");
        lines.Add(result.HasColoring
            ? $"{verb} {Share(outcome)}{items} {joint} {Colors(outcome)} {time}."
            : $"Found no {words.Coloring} for the {items} {time}.");
        if (result.GivenUp.Count > 0)
        {
            lines.AddRange(Losses.Of(outcome).Lines());
            lines.Add(Losses.Necessity(outcome));
        }
        else if (result is { HasColoring: true, ColorCount: > 0 }
            && outcome is { Options.ClassCount: null, SeeksFewestColors: true })
        {
            lines.Add(Quality(outcome));
        }

        lines.AddRange(Moves.Of(outcome)?.Lines() ?? []);
        lines.AddRange(Closeness.Of(outcome)?.Lines() ?? []);
        if (Claims.OnOrder(outcome) is { } claim)
            lines.Add(claim);
        if (outcome.Spread is not null)
            lines.Add($"Each {(words.HasOwnColorWord ? words.Color.One : "class")} {outcome.Loads}.");
        AddWritten(lines, written);
        if (Hint(outcome, written, endedEarly: !interrupted && total < outcome.Arguments.TimeLimit / 2) is { } hint)
            lines.Add($"Next: {hint}");
        return lines;
    }

    public static List<string> Of(VerifyOutcome outcome, List<string> written)
    {
        var words = new Vocabulary(outcome.Input, outcome.Demands.Palette);
        List<string> lines = [$"{Words.Capitalized(outcome.Status)}. {words.Reworded(outcome.Reason)}"];
        if (outcome.Coloring is { } verdict)
            lines.AddRange(Measures(outcome, verdict, words));
        AddWritten(lines, written);
        if (outcome.Exit == ExitCode.Undecided)
        {
            bool hasFormula = !IsOfDerivatives(outcome.Input.Problem);
            string other = hasFormula ? ", or write the question with --cnf for another SAT solver" : "";
            lines.Add($"Next: allow more --time{other}.");
        }

        return lines;
    }

    /// <summary>What an accepted coloring gives up, moves and costs.</summary>
    private static List<string> Measures(VerifyOutcome outcome, Verdict verdict, Vocabulary words)
    {
        ColoringOptions demands = outcome.Demands;
        List<string> lines = [];
        if (verdict.GivenUp.Count > 0)
        {
            lines.AddRange(new Losses(words, demands, verdict.GivenUp).Lines());
        }
        else if (outcome.Colors == outcome.LowerBound)
        {
            bool hasOrderGoals = verdict.Moved is not null || verdict.SpacingCost is not null;
            lines.Add(hasOrderGoals ? $"So no fewer {words.Color.Many} will do." : "So the coloring is optimal.");
        }

        if (verdict.Moved is { } moved)
            lines.AddRange(new Moves(words, demands.Keep!, outcome.ItemColors, moved).Lines());
        if (verdict.SpacingCost is double cost)
            lines.AddRange(new Closeness(words, demands, outcome.ItemColors, verdict.ClosePairs, cost).Lines());
        return lines;
    }

    private static void AddWritten(List<string> lines, List<string> written)
    {
        if (written.Count > 0)
            lines.Add($"Wrote {Words.List([.. written], "and")}.");
    }

    private static string Quality(SolveOutcome outcome)
    {
        ColoringResult result = outcome.Result;
        int gap = result.ColorCount - result.LowerBound;
        if (gap > 0)
            return $"It takes at least {result.LowerBound:N0}, so at most {gap:N0} could be saved.";

        // Why the demands are impossible has been said, and it is the same proof.
        string claim = outcome.HasOrderGoals ? "No fewer will do" : "That is optimal";
        if (result.ColorCount == 1 || result.Status == ColoringStatus.Impossible)
            return $"{claim}.";
        return $"{claim}: {ProofWords.AsClause(outcome)}";
    }

    /// <summary>Such as "46 of the ", when not all items have a color.</summary>
    private static string Share(SolveOutcome outcome)
    {
        if (outcome.Options is { OneOf: null, Relax: not Relaxation.Drop } && outcome.Sides is null)
            return "";
        int colored = outcome.Result.Colors.Count(color => color >= 0);
        return colored == outcome.Problem.ItemCount ? "" : $"{Words.Figure(colored)} of the ";
    }

    private static string Colors(SolveOutcome outcome)
    {
        int count = outcome.Result.ColorCount;
        string colors = outcome.Vocabulary.Color.Count(count);
        if (outcome.Sides is var (columns, rows))
            return $"{colors} ({columns:N0} for columns, {rows:N0} for rows)";
        return outcome.Options.Palette is not { } palette || count == 0 ? colors
            : count > MostNames ? $"{colors} ({palette[0].Name} to {palette[count - 1].Name})"
            : $"{colors} ({Words.List([.. palette.Take(count).Select(color => color.Name)], "and")})";
    }

    /// <summary>These problems refuse <c>--relax</c> and <c>--cnf</c>, so no hint may name those.</summary>
    private static bool IsOfDerivatives(ColoringProblem problem) =>
        problem.Kind is ProblemKind.Star or ProblemKind.Acyclic or ProblemKind.Bidirectional;

    private static string RelaxHint(SolveOutcome outcome)
    {
        // A proof that names no item counts seats, and no clash would free one. Items kept apart never clash.
        bool clashesHelp = outcome.Result.Certificate is not { Clique: [], Subgraph: null }
            && outcome.Options is { Apart: null, ApartByWeight: false };
        string relax = $"add {(clashesHelp ? "--relax clashes or " : "")}--relax drop";
        bool isLimitedByKeep =
            outcome.Options is { Keep: not null, TargetColors: null, ClassCount: null, Palette: null };
        string more = isLimitedByKeep ? ", or --colors to allow more than the earlier coloring has" : "";
        return $"{relax} for the best plan with these {outcome.Vocabulary.Color.Many}{more}.";
    }

    private static string? Hint(SolveOutcome outcome, List<string> written, bool endedEarly)
    {
        SolveArguments asked = outcome.Arguments;
        ColoringResult result = outcome.Result;
        Vocabulary words = outcome.Vocabulary;
        bool mayRelax = outcome.Options.Relax == Relaxation.None && !IsOfDerivatives(outcome.Problem);
        if (mayRelax && result is { Status: ColoringStatus.Impossible, Certificate.LowerBound: not null })
            return RelaxHint(outcome);
        if (result.Status == ColoringStatus.Impossible)
            return asked.Certificate is null ? "add --certificate proof.json to keep the proof." : null;
        string file = outcome.Input.ColoredMap is null ? "colors.csv" : "colored.geojson";
        if (result.HasColoring && asked.Output is null)
            return $"add -o {file} to keep the {words.Coloring}{(asked.Report is null ? SeeIt : "")}.";
        if (result.Status == ColoringStatus.Optimal)
            return asked.Certificate is null && asked.Report is null ? "add --report run.html to see why." : null;
        if (asked.Search.Algorithm is ColoringAlgorithm.Greedy or ColoringAlgorithm.DSatur)
            return $"leave out --algorithm to search for fewer {words.Color.Many}.";
        bool stoppedAtTarget = outcome is { Options.TargetColors: not null, HasOrderGoals: false };
        if (result.Status == ColoringStatus.Feasible && stoppedAtTarget)
            return $"leave out --colors to search for fewer {words.Color.Many}.";

        // A search that ends by itself has tried all that it can.
        if (endedEarly)
            return null;

        double seconds = Math.Max(60, Math.Ceiling(5 * (asked.TimeLimit?.TotalSeconds ?? 0)));
        string start = written.Contains(asked.Output!) ? $" --start {asked.Output}" : "";
        string limit = asked.Search.WorkLimit is null ? $"--time {seconds}" : "more --work";
        return $"to search on, run again with {limit}{start}";
    }
}
