using HyColor.Cli.Tests.Support;

namespace HyColor.Cli.Tests.Commands;

/// <summary>
/// The library's messages are plain sentences, and the command knows a few of them by their words. Each of those has a
/// case here, which fails when it is reworded. A bar in a text stands for the end of a line.
/// </summary>
public sealed class LibraryMessageTests : IDisposable
{
    private const string Sites = "name,east,north|a,10.7412,59.9131|b,10.7533,59.9254|c,10.7691,59.9377";

    private const string Islands = """
        {"type":"GeometryCollection","geometries":[{"type":"Polygon","coordinates":[[[0,0],[1,0],[0,1],[0,0]]]},
        {"type":"Polygon","coordinates":[[[5,0],[6,0],[5,1],[5,0]]]}]}
        """;

    private readonly Sandbox box = new Sandbox().With("paw", Sandbox.Paw).With("exams", School.Enrolments);

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData("~/paw --start ~/f", "a,1|b,1|c,2|d,1", "use --keep in place of --start")]
    [InlineData("~/f", "p band 2 1|e 1 2 3", "add --apart weights")]
    [InlineData("~/f --format points", Sites, "Add --gap.")]
    [InlineData("~/f", Sites, "add --format points and --gap")]
    [InlineData("~/f", Islands, "That is --gap.")]
    [InlineData("~/f --format points --gap 1", "name,u,v,w|a,1,1,1", "That is --columns.")]
    [InlineData("~/paw --pin ~/f", "source,target,color|a,b,1", "--problem edge")]
    public void TheFlagThatHelpsIsNamed(string arguments, string file, string advice) =>
        Assert.Contains(advice, box.With("f", file.Replace('|', '\n')).Run($"solve {arguments} --work 1e5").Errors);

    [Fact]
    public void TheSheetOfPointsMayBeNamed()
    {
        box.Run("solve ~/exams --work 1e5 -o ~/book.xlsx").Expect(0);
        Assert.Contains("with --sheet", box.Run("solve ~/book.xlsx --format points --gap 1").Expect(2).Errors);
        Ran named = box.Run("solve ~/book.xlsx --format points --gap 1 --sheet Masts").Expect(2);
        Assert.Contains("'Masts'", named.Errors);
    }

    [Fact]
    public void TheDiagonalOfAHessianIsNoCauseForAWarning()
    {
        box.With("f", "1 1\n1 2\n2 2\n");
        Assert.Contains("loop", box.Run("solve ~/f --work 1e5").Expect(0).Errors);
        Assert.DoesNotContain("loop", box.Run("solve ~/f --work 1e5 --problem star").Expect(0).Errors);
    }

    [Theory]
    [InlineData("Mon|Tue", "Drama,Mon", "No plan with 2 slots exists")]
    [InlineData("Mon|Tue|Wed", "Algebra,Mon|Biology,Mon", "Biology")]
    [InlineData("Mon|Tue|Wed|Thu", "Drama,Thu", "Drama")]
    public void ASummaryHasThePalettesWordThroughout(string slots, string pins, string said)
    {
        box.With("slots", $"slot|{slots}".Replace('|', '\n')).With("pins", pins.Replace('|', '\n'));
        string summary = box.Run("solve ~/exams --palette ~/slots --pin ~/pins --work 1e6 -o ~/plan.csv").Output;
        Assert.Contains(said, summary);
        Assert.DoesNotMatch(@"\b[Cc]olor(s|ed|ing)?\b", summary);
    }
}
