using HyColor.Cli.Terminal;

namespace HyColor.Cli.Summaries;

/// <summary>How the summary and the report speak of the proof, which the library has put into words.</summary>
internal static class ProofWords
{
    /// <summary>The library's sentence. Only the command knows that the vertices of a map are regions.</summary>
    public static string Of(SolveOutcome outcome)
    {
        ColoringProblem problem = outcome.Problem;
        Noun item = outcome.Vocabulary.Item;
        return outcome.Vocabulary.Reworded(outcome.Result.Proof)
            .Replace(problem.ItemNoun(2), item.Many, StringComparison.Ordinal)
            .Replace(problem.ItemNoun(1), item.One, StringComparison.Ordinal)
            .Replace(Words.Capitalized(problem.ItemNoun(1)), Words.Capitalized(item.One), StringComparison.Ordinal);
    }

    /// <summary>The same, to follow a colon. It never begins with a name.</summary>
    public static string AsClause(SolveOutcome outcome)
    {
        string sentence = Of(outcome);
        return char.ToLowerInvariant(sentence[0]) + sentence[1..];
    }

    /// <summary>What a bound takes for granted, to follow "keeps to".</summary>
    public static string Demands(ColoringOptions options) => options switch
    {
        not ({ Capacity: null, ClassCount: null, Palette: null, Together: null, OneOf: null }
            and { Apart: null, ApartByWeight: false, Before: null }) => "the demands",
        { Allowed: null } => "the pins",
        { Pins: null } => "the allowed lists",
        _ => "the pins and allowed lists",
    };
}
