using System.CommandLine;

namespace HyColor.Cli.Parsing;

/// <summary>The value of <c>--gap</c>: a distance in the map's units, or with a unit one on the ground.</summary>
/// <param name="Amount">In meters if it is on the ground.</param>
/// <param name="IsOnGround">Whether it had a unit.</param>
internal sealed record Gap(double Amount, bool IsOnGround)
{
    /// <summary>The units with their meters. "km" stands before "m", in which it ends.</summary>
    private static readonly (string Name, double Meters)[] Units =
        [("km", 1000), ("m", 1), ("mi", 1609.344), ("ft", 0.3048)];

    /// <returns>Null if the flag is absent.</returns>
    public static Gap? From(Values values, Option<string> flag) =>
        values.Text(flag) is { } text ? Parse(text, flag.Name) : null;

    /// <param name="text">Such as "0.5" or "100m".</param>
    /// <param name="name">What the message calls it, if it is no distance.</param>
    public static Gap Parse(string text, string name)
    {
        foreach ((string unit, double meters) in Units)
        {
            if (text.EndsWith(unit, StringComparison.OrdinalIgnoreCase))
                return new Gap(Amount(text[..^unit.Length], meters), IsOnGround: true);
        }

        return new Gap(Amount(text, 1), IsOnGround: false);

        double Amount(string number, double scale) =>
            scale * Values.AmountIn(number) is double amount && double.IsFinite(amount)
                ? amount
                : throw new UsageException(
                    $"{name} takes a distance that is not negative, such as 0.5, 100m or 2km, not '{text}'.");
    }
}
