namespace HyColor.Model;

/// <summary>The classes have no room for the total load, or for one item. The checker counts afresh.</summary>
internal sealed record CountingEvidence() : Evidence([])
{
    public override bool RestsOnPlan => true;
}
