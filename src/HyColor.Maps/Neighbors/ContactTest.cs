using HyColor.Maps.Shapes;

namespace HyColor.Maps.Neighbors;

/// <summary>How sure it is that two polygons conflict.</summary>
internal enum Contact
{
    None,

    /// <summary>A crack that rounding may have opened runs between them.</summary>
    Doubtful,
    Certain,
}

/// <summary>
/// Compares two polygons by the sides that are near each other, and stops at the first that settles it. Most
/// neighbors share a side, so this is far faster than working out their whole topology. One thread uses it.
/// </summary>
internal sealed class ContactTest(MapOptions options, Hairlines hairlines, CancellationToken cancellationToken)
{
    private readonly List<Outline.Run> nearRuns = [], otherRuns = [];
    private readonly List<(Side Side, Xy At)> touchesOfFirst = [], touchesOfSecond = [];

    /// <summary>How near counts as touching, or null if it takes a border.</summary>
    private double? nearness;

    /// <summary>Nothing farther from this box can conflict with its polygon.</summary>
    public double Reach(in Box box) =>
        (options.Gap ?? hairlines.Reach(box)) + Xy.Noise * (box.Magnitude + (options.Gap ?? 0));

    public Contact Between(Outline first, Outline second)
    {
        double reach = Math.Min(Reach(first.Box), Reach(second.Box));
        nearness = options.Gap is not null ? reach : options.CornersTouch ? Xy.Noise * first.Box.Magnitude : null;
        touchesOfFirst.Clear();
        touchesOfSecond.Clear();

        Contact best = Contact.None;
        first.FindRuns(second.Box.Grown(reach), nearRuns);
        foreach (Outline.Run run in nearRuns)
        {
            cancellationToken.ThrowIfCancellationRequested();
            second.FindRuns(run.Box.Grown(reach), otherRuns);
            foreach (Outline.Run other in otherRuns)
            {
                Contact contact = Between(run, other, reach);
                if (contact == Contact.Certain)
                    return contact;
                if (contact == Contact.Doubtful)
                    best = contact;
            }
        }

        return Enters(first, touchesOfFirst, second) || Enters(second, touchesOfSecond, first) ? Contact.Certain : best;
    }

    private Contact Between(in Outline.Run run, in Outline.Run other, double reach)
    {
        Contact best = Contact.None;
        for (int i = run.First; i < run.Last; i++)
        {
            var a = new Side(run.Ring[i], run.Ring[i + 1]);
            Box around = a.Box.Grown(reach);
            if (!around.Meets(other.Box))
                continue;
            for (int j = other.First; j < other.Last; j++)
            {
                var b = new Side(other.Ring[j], other.Ring[j + 1]);
                if (!around.Meets(b.Box))
                    continue;
                if (Conflict(a, b))
                    return Contact.Certain;
                if (options.Gap is null && hairlines.Separate(a, b))
                    best = Contact.Doubtful;
            }
        }

        return best;
    }

    /// <summary>Whether two sides settle it. If they merely touch, the place is noted.</summary>
    private bool Conflict(Side a, Side b)
    {
        if (nearness is double near && a.DistanceTo(b) <= near)
            return true;
        if (a.From == a.To || b.From == b.To)
            return false;
        int bFrom = a.Turn(b.From), bTo = a.Turn(b.To);
        if (bFrom * bTo > 0)
            return false;
        if (bFrom == 0 && bTo == 0 && a.OverlapsInLine(b))
            return true;
        int aFrom = b.Turn(a.From), aTo = b.Turn(a.To);
        if (bFrom * bTo < 0 && aFrom * aTo < 0)
            return true;

        Xy? touch = bFrom == 0 && a.Box.Holds(b.From) ? b.From
            : bTo == 0 && a.Box.Holds(b.To) ? b.To
            : aFrom == 0 && b.Box.Holds(a.From) ? a.From
            : aTo == 0 && b.Box.Holds(a.To) ? a.To
            : null;
        if (touch is not Xy at)
            return false;
        touchesOfFirst.Add((a, at));
        touchesOfSecond.Add((b, at));
        return nearness is not null;
    }

    /// <summary>
    /// Whether a ring of one polygon runs through the inside of another, given that no sides cross. It can only get
    /// in where the two touch, unless it is inside from its start.
    /// </summary>
    private bool Enters(Outline visitor, List<(Side Side, Xy At)> touches, Outline host)
    {
        // A side is wholly in or out from one touch to the next. Sorting brings its touches together, in their order.
        touches.Sort((a, b) => KeyOf(a).CompareTo(KeyOf(b)));
        for (int i = 0; i < touches.Count; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            (Side side, Xy at) = touches[i];
            bool isFirst = i == 0 || touches[i - 1].Side != side;
            Xy next = i + 1 < touches.Count && touches[i + 1].Side == side ? touches[i + 1].At : side.To;
            if ((isFirst && IsInside(side.From, at)) || IsInside(at, next))
                return true;
        }

        visitor.FindRuns(host.Box, nearRuns);
        foreach (Outline.Run run in nearRuns)
        {
            if (run.First == 0 && host.Encloses(run.Ring[0]))
                return true;
        }

        return false;

        bool IsInside(Xy from, Xy to) => from != to && host.Encloses(new Side(from, to).Middle);

        static (double, double, double, double, double) KeyOf((Side Side, Xy At) touch)
        {
            ((Xy from, Xy to), Xy at) = touch;
            return (from.X, from.Y, to.X, to.Y, Math.Abs(at.X - from.X) + Math.Abs(at.Y - from.Y));
        }
    }
}
