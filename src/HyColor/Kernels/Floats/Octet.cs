using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace HyColor.Kernels;

/// <summary>Eight floats, as two quads of either twin.</summary>
internal readonly record struct Octet<T>(T Low, T High) : IFloats<Octet<T>>
    where T : unmanaged, IQuad<T>
{
    public static int Count => 2 * T.Count;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Octet<T> operator +(Octet<T> left, Octet<T> right) =>
        new(left.Low + right.Low, left.High + right.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Octet<T> operator -(Octet<T> left, Octet<T> right) =>
        new(left.Low - right.Low, left.High - right.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Octet<T> operator *(Octet<T> left, Octet<T> right) =>
        new(left.Low * right.Low, left.High * right.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Octet<T> operator /(Octet<T> left, Octet<T> right) =>
        new(left.Low / right.Low, left.High / right.High);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Octet<T> All(float value) => new(T.All(value), T.All(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Octet<T> OfBits(int bits) => new(T.OfBits(bits), T.OfBits(bits >> T.Count));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Octet<T> Max(Octet<T> left, Octet<T> right) =>
        new(T.Max(left.Low, right.Low), T.Max(left.High, right.High));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Octet<T> Total()
    {
        T total = (Low + High).Total();
        return new(total, total);
    }

    public int PlaceOfLargest()
    {
        ReadOnlySpan<float> lanes = MemoryMarshal.Cast<Octet<T>, float>(new ReadOnlySpan<Octet<T>>(in this));
        int low = Low.PlaceOfLargest();
        int high = T.Count + High.PlaceOfLargest();
        return lanes[high] > lanes[low] ? high : low;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Octet<T> RoughPower(float exponent) => new(Low.RoughPower(exponent), High.RoughPower(exponent));
}
