using HyColor.Cli.Terminal;

namespace HyColor.Cli.Summaries;

/// <summary>What a relaxed coloring gives up, in the words of the input.</summary>
/// <param name="words">How to speak of the items.</param>
/// <param name="options">The demands, which say what a weight counts.</param>
/// <param name="givenUp">One or more clashes, or else items that are left out, the heaviest first.</param>
internal sealed class Losses(Vocabulary words, ColoringOptions options, IReadOnlyList<Concession> givenUp)
{
    private readonly bool isWeighed = givenUp.Any(loss => loss.Weight != 1);

    public bool AreClashes => givenUp[0].ClashesWith is not null;

    /// <summary>What the weights count, such as students, where the file says.</summary>
    public Noun? Unit => AreClashes || options.WeighMembers ? words.Group : null;

    /// <summary>Such as "2 clashes" or "1 exam left out".</summary>
    public string Headline => AreClashes
        ? Words.Count(givenUp.Count, "clash", "clashes")
        : $"{words.Item.Count(givenUp.Count)} left out";

    /// <summary>Such as "2 pairs of exams clash, for 5 students in all." One with two clashes counts once.</summary>
    public string Sentence
    {
        get
        {
            bool one = givenUp.Count == 1;
            string what = AreClashes
                ? $"{Words.Count(givenUp.Count, "pair")} of {words.Item.Many} {(one ? "clashes" : "clash")}"
                : $"{words.Item.Count(givenUp.Count)} {(one ? "is" : "are")} left out";
            string amount = Amount(Unit is null ? givenUp.Sum(loss => loss.Weight) : words.CountGroups(givenUp));
            return $"{what}{amount}{(one || amount == "" ? "" : " in all")}.";
        }
    }

    public static Losses Of(SolveOutcome outcome) => new(outcome.Vocabulary, outcome.Options, outcome.Result.GivenUp);

    /// <summary>Whether giving something up was proved necessary. Whether less would do is never known.</summary>
    public static string Necessity(SolveOutcome outcome) => outcome.Result.Certificate.LowerBound switch
    {
        int bound when bound <= outcome.ColorsAtHand =>
            $"A {outcome.Vocabulary.Coloring} that gives nothing up was not ruled out.",
        int bound when outcome.Options.Palette is null =>
            $"Giving nothing up would take at least {Words.Count(bound, "color")}.",
        _ => $"These {outcome.Vocabulary.Color.Many} cannot do without giving something up.",
    };

    public string NameOf(Concession loss) =>
        words.NameOf(loss.Item) + (loss.ClashesWith is int other ? $" and {words.NameOf(other)}" : "");

    /// <summary>The sentence, and then the worst few.</summary>
    public IEnumerable<string> Lines() => Words.Listing(Sentence, givenUp, loss => NameOf(loss) + Amount(loss.Weight));

    private string Amount(double weight) =>
        Unit is { } unit ? $", {(AreClashes ? "for" : "with")} {unit.Count(weight)}"
        : isWeighed ? $", weighing {Words.Figure(weight)}"
        : "";
}
