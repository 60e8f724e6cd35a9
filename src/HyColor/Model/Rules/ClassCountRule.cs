namespace HyColor.Model;

/// <summary>There are exactly so many classes, and none is empty.</summary>
internal sealed class ClassCountRule : Rule
{
    public static ClassCountRule? Of(ColoringOptions options)
    {
        if (options.ClassCount is not int count)
            return null;
        if (count is < 1 or > Arguments.ColorLimit)
            throw Refusal($"The number of classes must be from 1 to {Arguments.ColorLimit:N0}.");
        if (count > options.TargetColors)
            throw Refusal($"{count} classes cannot be had with {options.TargetColors} colors.");
        if (count > options.Palette?.Count)
            throw Refusal($"{count} classes cannot be had with a palette of {options.Palette.Count}.");
        return new ClassCountRule();
    }

    public override void Limit(ClassLoads loads) => loads.ForbidEmptyClasses();
}
