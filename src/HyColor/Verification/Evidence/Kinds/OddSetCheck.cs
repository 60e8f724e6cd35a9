using static System.FormattableString;

namespace HyColor.Verification;

/// <summary>Confirms weights of 1 on edges by counting their ends, since edges of one color share none.</summary>
internal static class OddSetCheck
{
    /// <summary>Accepts weights whose form has been checked, or gives null to leave them to the search.</summary>
    public static Verdict? Confirm(Claim claim)
    {
        Certificate certificate = claim.Certificate;
        if (!claim.Kind.HasEdgeItems || claim.Demands.OneOf is not null)
            return null;

        HashSet<int> ends = [];
        int edges = 0;
        foreach ((int item, int weight) in certificate.Subgraph!.Zip(certificate.Weights!))
        {
            if (weight == 0)
                continue;
            (int source, int target) = claim.Kind.EndsOf(item);
            bool hasTwoEnds = target >= 0 && source != target;
            if (weight > 1 || !hasTwoEnds)
                return null;
            ends.Add(source);
            ends.Add(target);
            edges++;
        }

        int most = ends.Count / 2;
        if (most > certificate.Heaviest)
            return null;
        return claim.ProvedBy(Invariant(
            $"{edges:N0} edges join only {ends.Count:N0} vertices, so at most {most:N0} of them can share a color"));
    }
}
