using System.Globalization;
using HyColor.Cli.Parsing;

namespace HyColor.Cli.Summaries;

/// <summary>The summary for programs: one JSON object on one line. Keys may be added, and never change.</summary>
internal static class JsonSummary
{
    private static readonly string[] Statuses = ["feasible", "optimal", "impossible", "undecided", "relaxed"];

    public static string Of(SolveOutcome outcome, TimeSpan total)
    {
        ColoringResult result = outcome.Result;
        return Object(
        [
            .. Describe(outcome.Input),
            "colors", Number(result.HasColoring ? result.ColorCount : null),
            "columnColors", outcome.Sides is var (columns, _) ? Number(columns) : null,
            "rowColors", outcome.Sides is var (_, rows) ? Number(rows) : null,
            "lowerBound", Number(result.Certificate.LowerBound),
            "status", JsonText.Quoted(Statuses[(int)result.Status]),
            "reason", result.Reason is null ? null : JsonText.Quoted(result.Reason),
            .. Totals(outcome.Options.Relax, result.HasColoring ? result.GivenUp : null),
            .. result.HasColoring ? OrderTotals(result.SpacingCost, result.Moved) : [],
            "spread", outcome.Spread is var (least, most) ? Object(["min", Real(least), "max", Real(most)]) : null,
            "seconds", Object(
                ["read", Seconds(outcome.ReadTime), "toBest", Seconds(outcome.TimeToBest), "total", Seconds(total)]),
            "algorithm", JsonText.Quoted(Choices.Algorithms.Names[(int)outcome.Options.Algorithm]),
            "seed", Number(outcome.Options.Seed),
            "threads", Number(outcome.Options.Threads),
            "work", Number(result.Work),
            "warnings", Array(outcome.Warnings),
        ]);
    }

    public static string Of(VerifyOutcome outcome) => Object(
    [
        .. Describe(outcome.Input),
        "colors", Number(outcome.Colors),
        "lowerBound", Number(outcome.LowerBound),
        "status", JsonText.Quoted(outcome.Status),
        "reason", JsonText.Quoted(outcome.Reason),
        .. Totals(outcome.Demands.Relax, outcome.Coloring?.GivenUp),
        .. OrderTotals(outcome.Coloring?.SpacingCost, outcome.Coloring?.Moved),
        "warnings", Array(outcome.Warnings),
    ]);

    private static string?[] Describe(Input input) =>
    [
        "format", JsonText.Quoted(input.Format),
        "reading", JsonText.Quoted(input.Reading),
        "problem", JsonText.Quoted(ProblemNames.Of(input.Problem.Kind)),
        "vertices", Number(input.VertexCount),
        "edges", Number(input.EdgeCount),
    ];

    private static string?[] Totals(Relaxation relax, IReadOnlyList<Concession>? givenUp) =>
        relax == Relaxation.None || givenUp is null ? [] :
        [
            "clashes", Real(givenUp.Sum(loss => loss.ClashesWith is null ? 0 : loss.Weight)),
            "leftOut", Real(givenUp.Sum(loss => loss.ClashesWith is null ? loss.Weight : 0)),
        ];

    private static string?[] OrderTotals(double? spacingCost, IReadOnlyList<int>? moved) =>
    [
        "spacingCost", spacingCost is double cost ? Real(cost) : null,
        "moved", moved is null ? null : Number(moved.Count),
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
        $"[{string.Join(", ", new List<string>(texts).ConvertAll(JsonText.Quoted))}]";

    private static string Number(long? number) => number?.ToString(CultureInfo.InvariantCulture) ?? "null";

    private static string Real(double number) => number.ToString(CultureInfo.InvariantCulture);

    private static string Seconds(TimeSpan time) => time.TotalSeconds.ToString("F3", CultureInfo.InvariantCulture);
}
