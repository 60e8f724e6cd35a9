namespace HyColor.Kernels;

/// <summary>The plain twin of <see cref="VectorQuad"/>.</summary>
internal readonly record struct PlainQuad(float A, float B, float C, float D) : IQuad<PlainQuad>
{
    public static int Count => 4;

    public static PlainQuad operator +(PlainQuad left, PlainQuad right) =>
        new(left.A + right.A, left.B + right.B, left.C + right.C, left.D + right.D);

    public static PlainQuad operator -(PlainQuad left, PlainQuad right) =>
        new(left.A - right.A, left.B - right.B, left.C - right.C, left.D - right.D);

    public static PlainQuad operator *(PlainQuad left, PlainQuad right) =>
        new(left.A * right.A, left.B * right.B, left.C * right.C, left.D * right.D);

    public static PlainQuad operator /(PlainQuad left, PlainQuad right) =>
        new(left.A / right.A, left.B / right.B, left.C / right.C, left.D / right.D);

    public static PlainQuad All(float value) => new(value, value, value, value);

    public static PlainQuad OfBits(int bits) => new(bits & 1, bits >> 1 & 1, bits >> 2 & 1, bits >> 3 & 1);

    public static PlainQuad Max(PlainQuad left, PlainQuad right) => new(
        Math.Max(left.A, right.A), Math.Max(left.B, right.B), Math.Max(left.C, right.C), Math.Max(left.D, right.D));

    public PlainQuad Next() => new(B, C, D, A);

    public PlainQuad Opposite() => new(C, D, A, B);

    public PlainQuad Previous() => new(D, A, B, C);

    public PlainQuad Total() => All(A + C + (B + D));

    public int PlaceOfLargest()
    {
        ReadOnlySpan<float> lanes = [A, B, C, D];
        return lanes.IndexOf(Math.Max(Math.Max(A, B), Math.Max(C, D)));
    }

    public PlainQuad RoughPower(float exponent) =>
        new(RoughPower(A, exponent), RoughPower(B, exponent), RoughPower(C, exponent), RoughPower(D, exponent));

    private static float RoughPower(float value, float exponent)
    {
        int one = BitConverter.SingleToInt32Bits(1);
        float logarithm = BitConverter.SingleToInt32Bits(value) - one;
        return BitConverter.Int32BitsToSingle((int)(logarithm * exponent) + one);
    }
}
