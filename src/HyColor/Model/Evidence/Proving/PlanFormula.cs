namespace HyColor.Model;

/// <summary>A formula that has a model if some items have a plan in so many colors.</summary>
/// <param name="Formula">The clauses.</param>
/// <param name="IsExact">Whether every rule is in it, so that each model is a plan too.</param>
/// <param name="ColorsIn">Given the variables of a model, the color of each item of the problem, or -1.</param>
internal sealed record PlanFormula(Formula Formula, bool IsExact, Func<Func<int, bool>, int[]> ColorsIn);
