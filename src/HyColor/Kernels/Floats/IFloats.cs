namespace HyColor.Kernels;

/// <summary>
/// A few floats that are worked on together. Every operation is exactly rounded, and sums have one fixed order, so a
/// computation that is written on these gives the same bits with vectors or without, on any machine.
/// </summary>
/// <typeparam name="T">The type itself.</typeparam>
internal interface IFloats<T>
    where T : unmanaged, IFloats<T>
{
    static abstract int Count { get; }

    static abstract T operator +(T left, T right);

    static abstract T operator -(T left, T right);

    static abstract T operator *(T left, T right);

    static abstract T operator /(T left, T right);

    /// <summary>The value in every lane.</summary>
    static abstract T All(float value);

    /// <summary>Lane i is 1 where bit i is set, and 0 elsewhere.</summary>
    static abstract T OfBits(int bits);

    /// <summary>The larger in each lane. Processors differ on NaN, so there must be none.</summary>
    static abstract T Max(T left, T right);

    /// <summary>The sum of all lanes, in every lane.</summary>
    T Total();

    /// <summary>The first lane that holds the largest value.</summary>
    int PlaceOfLargest();

    /// <summary>
    /// Roughly the power, for values and an exponent from 0 to 1. The bits of a float are nearly its logarithm, so
    /// this scales them. <see cref="MathF.Pow"/> is far slower, and its last bit differs between platforms.
    /// </summary>
    T RoughPower(float exponent);
}
