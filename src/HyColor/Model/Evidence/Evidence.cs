namespace HyColor.Model;

/// <summary>
/// What the search hands over to prove a bound. Each kind of proof is one type below this one, and has one checker in
/// <c>Verification</c>. The checker also words the proof, so that people are told only what was confirmed.
/// </summary>
/// <param name="Clique">Pairwise adjacent vertices. A proof that needs none may leave it empty.</param>
internal abstract record Evidence(int[] Clique)
{
    /// <summary>All the vertices that the proof speaks of, the clique first.</summary>
    public virtual int[] Vertices => Clique;

    /// <summary>Whether it rests on demands other than pins and lists.</summary>
    public virtual bool RestsOnPlan => false;

    /// <summary>Whether checking it takes a search.</summary>
    public virtual bool NeedsSearch => false;

    /// <summary>The same evidence with each vertex v renamed to <c>newName[v]</c>.</summary>
    public virtual Evidence Renamed(int[] newName) => this with { Clique = Array.ConvertAll(Clique, v => newName[v]) };
}
