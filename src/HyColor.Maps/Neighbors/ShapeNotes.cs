using HyColor.Maps.Shapes;
using static System.FormattableString;

namespace HyColor.Maps.Neighbors;

/// <summary>Says what was repaired or doubtful: one sentence for each kind, with its first few cases.</summary>
internal sealed class ShapeNotes(Func<int, string> nameOf, Action<string> warn)
{
    private const int Examples = 3;

    public void OnShapes(Shape[] shapes, Func<int, bool> wasRepaired)
    {
        Tell("Regions with an invalid ring were repaired in a copy", wasRepaired);
        Tell(
            "Features without a shape have no neighbors",
            region => shapes[region] is { Polygons: [], HasPointsOrLines: false });
        Tell(
            "Features that are points or lines have no neighbors",
            region => shapes[region] is { Polygons: [], HasPointsOrLines: true });

        void Tell(string what, Func<int, bool> applies) =>
            Count(what, [.. Enumerable.Range(0, shapes.Length).Where(applies)], nameOf);
    }

    public void OnPoints(Shape[] shapes) => Count(
        "Features without a point conflict with nothing",
        [.. Enumerable.Range(0, shapes.Length).Where(feature => shapes[feature].Points.Length == 0)],
        nameOf);

    public void OnCracks((int First, int Second)[] pairs) => Count(
        "Pairs with only a hairline crack between them count as neighbors",
        pairs,
        pair => $"{nameOf(pair.First)} and {nameOf(pair.Second)}");

    /// <summary>Blocks between streets, or borders drawn twice, give a graph that is nearly empty.</summary>
    public void OnLoners(Shape[] shapes, int[][] laterNeighbors)
    {
        bool[] hasNeighbor = Array.ConvertAll(laterNeighbors, others => others.Length > 0);
        foreach (int other in laterNeighbors.SelectMany(others => others))
            hasNeighbor[other] = true;
        int regions = shapes.Count(shape => shape.Polygons.Length > 0);
        int loners = regions - hasNeighbor.Count(has => has);
        if (regions > 1 && 2 * loners > regions)
        {
            warn(Invariant($"{loners:N0} of the {regions:N0} regions have no neighbor. ")
                + "If their borders do not quite meet, allow a gap.");
        }
    }

    private void Count<T>(string what, T[] cases, Func<T, string> describe)
    {
        string first = string.Join(", ", cases.Take(Examples).Select(describe));
        if (cases.Length > 0)
            warn(Invariant($"{what}: {cases.Length:N0} ({first}{(cases.Length > Examples ? ", ..." : "")})."));
    }
}
