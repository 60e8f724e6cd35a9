namespace HyColor.Model;

/// <summary>
/// The tree of an exact search that found no coloring. At each step a vertex tries, in turn, the named colors that are
/// left to it, then the other colors that are in use, and last a single new one, since new ones are all alike.
/// </summary>
/// <param name="NamedColors">The colors that lists tell apart, ascending.</param>
/// <param name="Steps">The vertex of each step, depth first.</param>
internal sealed record Branching(int[] NamedColors, IEnumerable<int> Steps);
