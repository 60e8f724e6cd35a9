namespace HyColor.Model;

/// <summary>The goal of plain coloring. The searches pursue it by asking for one color less at a time.</summary>
internal sealed class FewestColors : Goal
{
    public override bool AllowsPeeling => true;

    public override double Measure(PlanModel model, int[] colors, ClassLoads loads) => loads.Count;

    public override bool MayStopAt(double measure, int fewestColors) => measure <= fewestColors;
}
