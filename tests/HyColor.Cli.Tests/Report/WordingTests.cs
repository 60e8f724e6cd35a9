using System.Net;
using System.Text.RegularExpressions;
using HyColor.Cli.Tests.Support;

namespace HyColor.Cli.Tests.Report;

/// <summary>What a person is told of the reading, the plan and the proof.</summary>
public sealed class WordingTests : IDisposable
{
    private readonly Sandbox box = new Sandbox().With("slots.csv", School.Slots);

    public void Dispose() => box.Dispose();

    [Fact]
    public void EveryRunSaysHowItReadTheFile()
    {
        Ran ran = box.With("in", School.Enrolments).Run("solve ~/in --json -o ~/c.csv --report ~/r.html").Expect(0);
        string reading = ran["reading"].GetString()!;
        Assert.Matches("student.*exam|exam.*student", reading);
        Assert.Contains(reading, ran.Errors);
        Assert.Contains(reading, TextOf(box.Read("r.html")));
        Assert.Contains(reading, box.Run("solve ~/in --quiet").Output);
        Assert.Contains(reading, box.Run("verify ~/in ~/c.csv").Errors);
        Assert.Contains(reading, box.Run("verify ~/in ~/c.csv --quiet").Output);
    }

    [Fact]
    public void ExamsAreNeverCalledVertices()
    {
        string page = Report(School.Enrolments, "");
        Assert.Contains("Any two of these 3 exams have some student in common", page);
        Assert.DoesNotMatch("(?i)vertex|vertices", page + box.Run("solve ~/in").Output);
    }

    [Fact]
    public void EachSlotIsShownByNameWithItsLoadAndItsSeats()
    {
        string page = Report(School.Enrolments, "--palette ~/slots.csv --weigh-members");
        Assert.Contains("Mon 9:00 1 5 of 6 Algebra", page);
        Assert.Contains("Mon 14:00 1 3 of 3 Chemistry", page);
    }

    [Fact]
    public void ATimetableSpeaksOfSlotsAndClaimsOnlyWhatIsProved()
    {
        string page = Report(School.Enrolments, "--palette ~/slots.csv");
        Assert.Contains("3 slots Proved the fewest No student has two exams in the same slot.", page);
        Assert.Contains("The exams were not spaced out", page);
        Assert.Contains("Students 10 Pairs to keep apart 3", page);
        Assert.DoesNotMatch(@"\b([Cc]lass|Conflicts|[Cc]olors?|optimal)\b", page);
    }

    [Theory]
    [InlineData(School.Enrolments, "4 exams, 3 pairs to keep apart.")]
    [InlineData("student,exam\ns1,Art\ns1,Law\ns2,Art\ns2,Law\ns3,Art\n", "2 exams, 1 pair to keep apart.")]
    public void TheTerminalCountsPairsInTheSameWords(string enrolments, string counts) =>
        Assert.Contains(counts, box.With("in.csv", enrolments).Run("solve ~/in.csv --work 1e5").Expect(0).Errors);

    [Fact]
    public void APinThatForcesAColorIsNamed()
    {
        box.With("pins.csv", "Drama,5\n");
        string page = Report(School.Enrolments, "--pin ~/pins.csv");
        Assert.Contains("that keeps to the pins can have fewer", page);
        Assert.Contains("Drama is pinned to color 5", page);
        Assert.DoesNotContain("The 1 exam", page);
    }

    [Fact]
    public void ANameIsNeverReworded()
    {
        box.With("pins.csv", "exam,slot\nOld color lab,Mon 9:00\ncolor,Mon 9:00\n");
        box.With("in", "student,exam\ns1,Old color lab\ns1,color\ns2,color\n");
        Ran ran = box.Run("solve ~/in --format memberships --palette ~/slots.csv --pin ~/pins.csv").Expect(3);
        Assert.Contains("Old color lab", ran.Output);
    }

    [Fact]
    public void MembersAreSortedAsAPersonWould() =>
        Assert.Contains("room2 Room9 room10", Report("room10 hub\nRoom9 hub\nroom2 hub\n", ""));

    [Fact]
    public void WhatWasGivenUpIsListedWorstFirst() => Assert.Matches(
        "What was given up.* 3 1 Algebra and Biology 2 1 Algebra and Chemistry 1 1 Biology and Chemistry",
        Report(School.Enrolments, "--colors 1 --relax clashes"));

    [Theory]
    [InlineData(Sandbox.Paw, "", "so each needs a color of its own")]
    [InlineData("a b\nb c\nc d\nd e\ne a\n", "", "5 vertices form a ring")]
    [InlineData(Sandbox.Paw, "--capacity 1", "There is room for 3 in 3 colors")]
    public void EachKindOfProofHasItsSentence(string input, string flags, string sentence) =>
        Assert.Contains(sentence, Report(input, flags));

    [Fact]
    public void AnOddRoundRobinIsProvedByCounting()
    {
        string matches = string.Concat(from a in "abcdefg" from b in "abcdefg" where a < b select $"{a} {b}\n");
        Assert.Contains(
            "21 edges join only 7 vertices, so at most 3 of them can share a color. So it takes at least 7",
            Report(matches, "--problem edge"));
    }

    private static string TextOf(string page) =>
        WebUtility.HtmlDecode(Regex.Replace(page, @"(?s)(<(style|script)>.*?</\2>|<[^>]*>|\s)+", " "));

    private string Report(string input, string flags)
    {
        box.With("in", input).Run($"solve ~/in {flags} --work 1e7 --report ~/r.html").Expect(0);
        return TextOf(box.Read("r.html"));
    }
}
