using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace HyColor.Kernels;

/// <summary>Four floats in one register. <see cref="PlainQuad"/> is its plain twin.</summary>
internal readonly struct VectorQuad(Vector128<float> lanes) : IQuad<VectorQuad>
{
    private readonly Vector128<float> lanes = lanes;

    public static int Count => 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static VectorQuad operator +(VectorQuad left, VectorQuad right) => new(left.lanes + right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static VectorQuad operator -(VectorQuad left, VectorQuad right) => new(left.lanes - right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static VectorQuad operator *(VectorQuad left, VectorQuad right) => new(left.lanes * right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static VectorQuad operator /(VectorQuad left, VectorQuad right) => new(left.lanes / right.lanes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static VectorQuad All(float value) => new(Vector128.Create(value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static VectorQuad OfBits(int bits)
    {
        Vector128<int> bitOfLane = Vector128.Create(1, 2, 4, 8);
        Vector128<int> isSet = Vector128.Equals(Vector128.Create(bits) & bitOfLane, bitOfLane);
        return new(isSet.AsSingle() & Vector128<float>.One);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static VectorQuad Max(VectorQuad left, VectorQuad right) =>
        new(Vector128.MaxNative(left.lanes, right.lanes));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public VectorQuad Next() => new(Vector128.Shuffle(lanes, Vector128.Create(1, 2, 3, 0)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public VectorQuad Opposite() => new(Vector128.Shuffle(lanes, Vector128.Create(2, 3, 0, 1)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public VectorQuad Previous() => new(Vector128.Shuffle(lanes, Vector128.Create(3, 0, 1, 2)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public VectorQuad Total()
    {
        VectorQuad halves = this + Opposite();
        return halves + halves.Next();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int PlaceOfLargest()
    {
        VectorQuad halves = Max(this, Opposite());
        VectorQuad largest = Max(halves, halves.Next());
        return BitOperations.TrailingZeroCount(Vector128.Equals(lanes, largest.lanes).ExtractMostSignificantBits());
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public VectorQuad RoughPower(float exponent)
    {
        Vector128<int> one = Vector128<float>.One.AsInt32();
        Vector128<float> logarithm = Vector128.ConvertToSingle(lanes.AsInt32() - one);
        return new((Vector128.ConvertToInt32Native(logarithm * exponent) + one).AsSingle());
    }
}
