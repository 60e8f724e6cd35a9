using HyColor.Storage;

namespace HyColor.Model;

/// <summary>
/// Costs that go by the distance of a pair's colors alone. A pair of one color is a clash, and free here.
/// </summary>
internal sealed record SpacingCosts(Adjacency Ties, TieWeights Weights, double[] ByDistance, ColorPositions Positions)
    : PairCosts(Ties, Weights)
{
    public double Between(int color, int otherColor)
    {
        long distance = Positions.Distance(color, otherColor);
        return distance >= 1 && distance <= ByDistance.Length ? ByDistance[distance - 1] : 0;
    }

    public override double Cost(int unit, int tie, int color, int otherColor) => Between(color, otherColor);
}
