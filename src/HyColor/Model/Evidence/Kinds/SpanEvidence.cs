namespace HyColor.Model;

/// <summary>The members of a clique must keep their distances, which the colors are too short a range for.</summary>
internal sealed record SpanEvidence(int[] Clique) : Evidence(Clique)
{
    public override bool RestsOnPlan => true;
}
