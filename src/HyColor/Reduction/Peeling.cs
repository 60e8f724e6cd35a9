namespace HyColor.Reduction;

/// <summary>An order in which the vertices that matter for any number of colors come first.</summary>
/// <param name="Order">
/// The vertices. Colored in this order, each vertex outside the core for k colors finds one of the k free.
/// </param>
/// <param name="CoreSize">The size of the core for so many colors.</param>
internal sealed record Peeling(int[] Order, Func<int, int> CoreSize)
{
    public static implicit operator Peeling(CoreDecomposition cores) => new(cores.Order, cores.CoreSize);

    public static implicit operator Peeling(ListCores cores) => new(cores.Order, cores.CoreSize);
}
