namespace HyColor.Native;

/// <summary>The operations of the C interface. docs/native.md lists their arguments and replies.</summary>
internal static class Operations
{
    public static Func<Request, Reply> Named(string name) => name switch
    {
        "graph" => Building.Graph,
        "matrix" => Building.Matrix,
        "load" => Loading.Load,
        "palette" => Palettes.Load,
        "problem" => Posing.Pose,
        "solve" => Solving.Solve,
        "verify" => Verifying.Verify,
        "recovery" => Recovering.Prepare,
        "recover" => Recovering.Recover,
        _ => throw new ArgumentException($"There is no operation '{name}'."),
    };
}
