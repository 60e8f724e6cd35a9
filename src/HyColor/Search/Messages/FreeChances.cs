using System.Runtime.CompilerServices;
using HyColor.Kernels;

namespace HyColor.Search;

/// <summary>
/// For each set of up to four colors, the chance that all of them are free for a vertex, up to a common factor. Such
/// chances multiply over independent neighbors, and inclusion and exclusion turns them into what a survey says.
/// </summary>
/// <param name="Singles">Lane c is for color c alone.</param>
/// <param name="Adjacent">Lane c is for c and the next color in the ring.</param>
/// <param name="Opposite">Lane c is for c and the opposite color, so each such pair stands twice.</param>
/// <param name="Triples">Lane c is for all colors but c.</param>
/// <param name="Whole">Every lane is for all four.</param>
internal readonly record struct FreeChances<T>(T Singles, T Adjacent, T Opposite, T Triples, T Whole)
    where T : unmanaged, IQuad<T>
{
    private const float LeastDivisor = 1e-9f;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FreeChances<T> operator *(in FreeChances<T> left, in FreeChances<T> right) => new(
        left.Singles * right.Singles,
        left.Adjacent * right.Adjacent,
        left.Opposite * right.Opposite,
        left.Triples * right.Triples,
        left.Whole * right.Whole);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FreeChances<T> operator /(in FreeChances<T> left, in FreeChances<T> right) => new(
        left.Singles / right.Singles,
        left.Adjacent / right.Adjacent,
        left.Opposite / right.Opposite,
        left.Triples / right.Triples,
        left.Whole / right.Whole);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FreeChances<T> All(T value) => new(value, value, value, value, value);

    /// <summary>What a list leaves free, given 1 for each color on it and 0 for the others.</summary>
    public static FreeChances<T> OnList(T allowed)
    {
        T adjacent = allowed * allowed.Next();
        T triples = adjacent.Next() * allowed.Previous();
        return new(allowed, adjacent, allowed * allowed.Opposite(), triples, triples * allowed);
    }

    /// <summary>What a neighbor leaves free that is frozen to each color with these chances.</summary>
    /// <param name="survey">The chances, which add up to at most 1.</param>
    /// <param name="least">No set is free with a smaller chance.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FreeChances<T> LeftBy(T survey, T least)
    {
        T one = T.All(1);
        T singles = T.Max(one - survey, least);
        T whole = one - survey.Total();
        return new(
            singles,
            T.Max(singles - survey.Next(), least),
            T.Max(singles - survey.Opposite(), least),
            T.Max(whole + survey, least),
            T.Max(whole, least));
    }

    /// <summary>What is left by a pull that freezes the vertex itself to one color, with some chance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static FreeChances<T> PulledTo(int color, float chance)
    {
        T unmoved = T.All(1 - chance);
        return All(unmoved) with { Singles = unmoved + T.OfBits(1 << color) * T.All(chance) };
    }

    /// <summary>The same with singles that add up to 1, and nothing below the floor.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public FreeChances<T> Scaled(in FreeChances<T> floor)
    {
        T scale = T.All(1) / Singles.Total();
        return new(
            T.Max(Singles * scale, floor.Singles),
            T.Max(Adjacent * scale, floor.Adjacent),
            T.Max(Opposite * scale, floor.Opposite),
            T.Max(Triples * scale, floor.Triples),
            T.Max(Whole * scale, floor.Whole));
    }

    /// <summary>For each color, the chance that it alone is free, given that any is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T Survey()
    {
        T inPairs = Adjacent + Adjacent.Previous() + Opposite;
        T alone = Singles - inPairs + (Triples.Total() - Triples - Whole);

        // The sum over the lanes counts a pair twice and the whole four times.
        T any = (Singles - inPairs * T.All(0.5f) + (Triples - Whole * T.All(0.25f))).Total();

        // Rounding and floors must not take a chance out of its range, or make the divisor zero.
        alone = T.Max(alone, T.All(0));
        return alone / T.Max(any, alone + T.All(LeastDivisor));
    }
}
