using System.Text.Json;
using System.Text.Json.Serialization;

namespace HyColor.Experiments.Running;

/// <summary>
/// What a solver may say in its last line of output. The keys are those of <c>hycolor solve --json</c>.
/// </summary>
internal sealed record SolverSummary(
    int? LowerBound, SolverSummary.Times? Seconds, long? PeakBytes, IReadOnlyList<Step>? Steps)
{
    /// <summary>Null if the line is something else: a solver need not say anything.</summary>
    public static SolverSummary? Parse(string line)
    {
        try
        {
            return JsonSerializer.Deserialize(line, SummaryJson.Default.SolverSummary);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public string ToJson() => JsonSerializer.Serialize(this, SummaryJson.Default.SolverSummary);

    /// <summary>
    /// Seconds from the solver's start until the graph was read, and until the best coloring was found.
    /// </summary>
    internal sealed record Times(double Read, double? ToBest);
}

/// <summary>Generated, because reflection would add a tenth of a second to every run.</summary>
[JsonSourceGenerationOptions(PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase)]
[JsonSerializable(typeof(SolverSummary))]
internal sealed partial class SummaryJson : JsonSerializerContext;
