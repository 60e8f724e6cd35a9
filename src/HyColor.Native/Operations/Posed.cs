using HyColor.Maps;

namespace HyColor.Native;

/// <summary>A problem, with its map if the regions or points of one are what is colored.</summary>
internal sealed record Posed(ColoringProblem Problem, Map? Map);
