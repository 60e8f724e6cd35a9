namespace HyColor.Model;

/// <summary>Vertices that all conflict, so that each needs a color of its own.</summary>
internal sealed record CliqueEvidence(int[] Clique) : Evidence(Clique);
