namespace HyColor.Model;

/// <summary>
/// One thing to make small. Most goals are the sum of what their price charges, and need to say no more. Those that
/// look at whole classes override the measure.
/// </summary>
internal abstract class Goal : Demand
{
    /// <summary>Whether it ranks the plans within a number of colors, which is then a limit and no goal.</summary>
    public virtual bool IsSoft => false;

    /// <summary>
    /// A color per item, negative for none, if the goal is to stay near those. A repair of them pursues it.
    /// </summary>
    public virtual int[]? Home => null;

    /// <summary>What a complete plan comes to.</summary>
    public virtual double Measure(PlanModel model, int[] colors, ClassLoads loads) =>
        model.PriceOf(this).Total(model.Choices, colors);

    /// <summary>Whether the search may stop at this measure, because nothing better exists or is asked for.</summary>
    /// <param name="measure">What the best solution comes to.</param>
    /// <param name="fewestColors">Fewer colors are impossible, or not asked for.</param>
    public virtual bool MayStopAt(double measure, int fewestColors) => measure == 0;

    /// <summary>
    /// Whether nothing better exists. It differs only for a goal that is met before it is at its least.
    /// </summary>
    public virtual bool IsProvedLeast(double measure, int fewestColors) => MayStopAt(measure, fewestColors);

    /// <summary>The least that the classes can come to, beside the price, once so much more weight is placed.</summary>
    public virtual double LeastGiven(ClassLoads loads, double openWeight) => 0;
}
