using System.Globalization;
using HyColor.Cli.Parsing;
using HyColor.Formats.Results;

namespace HyColor.Cli.Summaries;

/// <summary>The summary for programs: one JSON object on one line. Keys may be added, and never change.</summary>
internal static class JsonSummary
{
    private static readonly string[] Statuses = ["feasible", "optimal", "impossible", "undecided"];

    public static string Of(Outcome outcome, TimeSpan total)
    {
        ColoringResult result = outcome.Result;
        return Object(
        [
            .. Describe(outcome.Input),
            "colors", Number(result.HasColoring ? result.ColorCount : null),
            "lowerBound", Number(result.Certificate.LowerBound),
            "status", Quoting.Json(Statuses[(int)result.Status]),
            "reason", result.Reason is null ? null : Quoting.Json(result.Reason),
            "spread", outcome.Spread is var (least, most) ? Object(["min", Real(least), "max", Real(most)]) : null,
            "seconds", Object(
                ["read", Seconds(outcome.ReadTime), "toBest", Seconds(outcome.TimeToBest), "total", Seconds(total)]),
            "algorithm", Quoting.Json(Choices.Algorithms.Names[(int)outcome.Options.Algorithm]),
            "seed", Number(outcome.Options.Seed),
            "threads", Number(outcome.Options.Threads),
            "work", Number(result.Work),
            "warnings", Array(outcome.Warnings),
        ]);
    }

    public static string Of(Findings findings) => Object(
    [
        .. Describe(findings.Input),
        "colors", Number(findings.Colors),
        "lowerBound", Number(findings.LowerBound),
        "status", Quoting.Json(findings.Status),
        "reason", Quoting.Json(findings.Reason),
        "warnings", Array(findings.Warnings),
    ]);

    private static string?[] Describe(Input input) =>
    [
        "format", Quoting.Json(input.Format),
        "problem", Quoting.Json(ProblemNames.Of(input.Problem.Kind)),
        "vertices", Number(input.Problem.VertexCount),
        "edges", Number(input.Problem.EdgeCount),
    ];

    /// <summary>Keys and values alternate. A key whose value is absent is left out.</summary>
    private static string Object(string?[] members)
    {
        List<string> pairs = [];
        for (int i = 0; i < members.Length; i += 2)
        {
            if (members[i + 1] is { } value)
                pairs.Add($"\"{members[i]}\": {value}");
        }

        return $"{{{string.Join(", ", pairs)}}}";
    }

    private static string Array(IReadOnlyList<string> texts) =>
        $"[{string.Join(", ", new List<string>(texts).ConvertAll(Quoting.Json))}]";

    private static string Number(long? number) => number?.ToString(CultureInfo.InvariantCulture) ?? "null";

    private static string Real(double number) => number.ToString(CultureInfo.InvariantCulture);

    private static string Seconds(TimeSpan time) => time.TotalSeconds.ToString("F3", CultureInfo.InvariantCulture);
}
