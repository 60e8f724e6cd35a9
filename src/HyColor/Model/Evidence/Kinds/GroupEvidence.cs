namespace HyColor.Model;

/// <summary>A clique that was read off the input, such as one student's exams, and so is known item by item.</summary>
/// <param name="Clique">The units of the items.</param>
/// <param name="Items">The problem's own items, which conflict whatever is merged with them.</param>
internal sealed record GroupEvidence(int[] Clique, int[] Items) : Evidence(Clique);
