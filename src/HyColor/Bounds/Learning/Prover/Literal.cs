namespace HyColor.Bounds;

/// <summary>The prover's literals index tables: 2v says that variable v is true, and 2v + 1 that it is false.</summary>
internal static class Literal
{
    public static int True(int variable) => 2 * variable;

    public static int False(int variable) => 2 * variable + 1;

    public static int Not(int literal) => literal ^ 1;

    public static int Variable(int literal) => literal >> 1;

    public static bool IsNegative(int literal) => (literal & 1) != 0;

    public static int FromSigned(int signed) => signed > 0 ? True(signed) : False(-signed);

    public static int ToSigned(int literal) => IsNegative(literal) ? -Variable(literal) : Variable(literal);
}
