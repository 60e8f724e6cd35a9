namespace HyColor.Model;

/// <summary>The heaviest items do not fit together, whatever room is left over. The checker counts afresh.</summary>
internal sealed record PackingEvidence() : Evidence([])
{
    public override bool RestsOnPlan => true;
}
