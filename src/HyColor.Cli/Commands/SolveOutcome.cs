using HyColor.Cli.Parsing;
using HyColor.Cli.Terminal;

namespace HyColor.Cli;

/// <summary>All that is known of a finished <c>solve</c>, for the summaries and the report.</summary>
/// <param name="Arguments">What was asked.</param>
/// <param name="Input">What was read.</param>
/// <param name="Options">What the search was given, with the side files.</param>
/// <param name="Result">What it found.</param>
/// <param name="Steps">How it got there, timed from the end of the reading.</param>
/// <param name="ReadTime">The time from the start of the process to the end of the reading.</param>
/// <param name="Warnings">Those of the files and of the search.</param>
internal sealed record SolveOutcome(
    SolveArguments Arguments,
    Input Input,
    ColoringOptions Options,
    ColoringResult Result,
    IReadOnlyList<ColoringProgress> Steps,
    TimeSpan ReadTime,
    IReadOnlyList<string> Warnings)
{
    public ColoringProblem Problem => Input.Problem;

    public Vocabulary Vocabulary => new(Input, Options.Palette);

    public TimeSpan TimeToBest => ReadTime + Result.TimeToBest;

    /// <summary>The lightest and the heaviest class, when they were to be evened out.</summary>
    public (double Least, double Most)? Spread =>
        WantsEvenClasses && Result.ColorCount > 0 ? (Result.ClassWeights.Min(), Result.ClassWeights.Max()) : null;

    /// <summary>How a bidirectional coloring divides its colors. The columns have the lower ones.</summary>
    public (int Columns, int Rows)? Sides
    {
        get
        {
            if (Problem.Kind != ProblemKind.Bidirectional)
                return null;
            int columns = Result.Colors.Take(Problem.Pattern!.ColumnCount).DefaultIfEmpty(-1).Max() + 1;
            return (columns, Result.ColorCount - columns);
        }
    }

    public bool HasWeights => Options.Weights is not null || Options.WeighMembers;

    /// <summary>What the load of a class counts: items or students. Null for weights, which have no unit.</summary>
    public Noun? LoadUnit => !HasWeights ? Vocabulary.Item : Options.WeighMembers ? Vocabulary.Group : null;

    /// <summary>What can be said of each class, such as "holds from 70 to 96 students" or "weighs 12".</summary>
    public string Loads
    {
        get
        {
            double least = Result.ClassWeights.Min();
            double most = Result.ClassWeights.Max();
            string from = least == most ? "" : $"from {Words.Figure(least)} to ";
            return LoadUnit is { } unit ? $"holds {from}{unit.Count(most)}" : $"weighs {from}{Words.Figure(most)}";
        }
    }

    /// <summary>The most colors that were allowed, if there was a limit.</summary>
    public int? ColorsAtHand =>
        ((int?[])[Options.TargetColors, Options.ClassCount, Options.Palette?.Count]).Min()
        ?? (Options.Keep?.DefaultIfEmpty(-1).Max() is >= 0 and int highest ? highest + 1 : null);

    /// <summary>Whether moves or spacing are goals. The status then speaks of them too.</summary>
    public bool HasOrderGoals => Options.Spacing is not null || Options.Keep is not null;

    /// <summary>Under the goals of order, all the colors at hand may be used.</summary>
    public bool SeeksFewestColors => !HasOrderGoals || ColorsAtHand is null;

    private bool WantsEvenClasses => Options.Balance || HasWeights || Options.ClassCount is not null;

    /// <summary>The most that a class may hold, if there is a limit.</summary>
    public double? CapacityOf(int color) => ((double?[])[Options.Capacity, Options.Palette?[color].Capacity]).Min();
}
