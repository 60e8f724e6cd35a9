using HyColor.Cli.Terminal;

namespace HyColor.Cli.Summaries;

/// <summary>How the summary and the report speak of the proof, which the library has put into words.</summary>
internal static class ProofWords
{
    /// <summary>The library's sentence. Only the command knows that the vertices of a map are regions.</summary>
    public static string Of(SolveOutcome outcome)
    {
        ColoringProblem problem = outcome.Problem;
        return outcome.Vocabulary.Reworded(outcome.Result.Proof)
            .Replace(problem.ItemNoun(2), outcome.Vocabulary.Item.Many, StringComparison.Ordinal)
            .Replace(problem.ItemNoun(1), outcome.Vocabulary.Item.One, StringComparison.Ordinal)
            .Replace(Opening(problem.ItemNoun(1)), Opening(outcome.Vocabulary.Item.One), StringComparison.Ordinal);

        static string Opening(string noun) => Words.Capitalized(noun);
    }

    /// <summary>The same, to follow a colon. It never begins with a name.</summary>
    public static string AsClause(SolveOutcome outcome)
    {
        string sentence = Of(outcome);
        return char.ToLowerInvariant(sentence[0]) + sentence[1..];
    }

    /// <summary>What a bound takes for granted, to follow "under" or "keeps to".</summary>
    public static string Demands(ColoringOptions options) =>
        options is { Capacity: null, ClassCount: null, Palette: null, Together: null, OneOf: null }
            and { Apart: null, ApartByWeight: false, Before: null }
            ? "the pins and allowed lists"
            : "the demands";
}
