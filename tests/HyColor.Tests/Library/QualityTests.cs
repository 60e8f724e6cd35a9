using HyColor.Execution;

namespace HyColor.Tests.Library;

/// <summary>
/// What a fixed amount of work must achieve, so that a weaker search fails. Each figure is the worst of five seeds,
/// so a change that only draws other random numbers should pass. Tighten them when the search improves.
/// </summary>
public class QualityTests
{
    private const long Work = 100 * Budget.Millisecond;

    private static readonly Dictionary<string, (int Colors, int Bound, double GivenUp)> Expected = new()
    {
        ["sparse random"] = (7, 4, 0),
        ["random"] = (17, 16, 0),
        ["dense random"] = (45, 44, 0),
        ["planted"] = (12, 12, 0),
        ["geometric"] = (54, 53, 0),
        ["scale-free"] = (9, 8, 0),
        ["queens"] = (10, 9, 0),
        ["Mycielski"] = (5, 5, 0),
        ["complement"] = (108, 74, 0),
        ["edge"] = (29, 29, 0),
        ["multigraph"] = (14, 14, 0),
        ["total"] = (28, 28, 0),
        ["distance 2"] = (21, 18, 0),
        ["columns"] = (10, 8, 0),
        ["rows"] = (10, 10, 0),
        ["lists"] = (25, 18, 0),
        ["pins"] = (18, 16, 0),
        ["together"] = (15, 14, 0),
        ["capacity"] = (17, 16, 0),
        ["classes"] = (19, 19, 0),
        ["one of"] = (7, 3, 0),
        ["clashes"] = (11, 11, 30),
        ["drop"] = (11, 11, 16),
    };

    public static TheoryData<string> Problems => [.. Families.Names];

    [Theory]
    [MemberData(nameof(Problems))]
    public void FixedWorkGivesAtMostSoManyColorsAndAtLeastSuchABound(string name)
    {
        (ColoringProblem problem, ColoringOptions options) = Families.Make(name);

        ColoringResult result = GraphColoring.Solve(problem, options with { WorkLimit = Work, Threads = 2 });

        Assert.InRange(result.ColorCount, 1, Expected[name].Colors);
        Assert.InRange(result.LowerBound, Expected[name].Bound, int.MaxValue);
        Assert.InRange(result.GivenUp.Sum(loss => loss.Weight), 0, Expected[name].GivenUp);
        Assert.InRange(options.ClassCount is null ? 0 : result.Spread, 0, 1);
    }
}
