namespace HyColor.Model;

/// <summary>
/// A demand that every answer keeps. A rule can bar a unit from a color, charge for pairs through its price, and limit
/// the loads of classes. Whatever it states in these three ways, every search for a plan honors.
/// </summary>
internal abstract class Rule : Demand
{
    /// <summary>Whether the unit could have the color if it were alone.</summary>
    public virtual bool Suits(UnitProblem problem, int unit, int color) => true;

    /// <summary>
    /// Puts choices in an order in which first fit can keep the rule, moving them no more than needed.
    /// </summary>
    public virtual IEnumerable<int> Arrange(PlanModel model, IEnumerable<int> choices) => choices;

    /// <summary>Narrows what the classes may hold.</summary>
    public virtual void Limit(ClassLoads loads)
    {
    }
}
