namespace HyColor.Scheduling;

/// <summary>How much of a thread's work each search for a plan gets, on the scale of <see cref="ColorerTuning"/>.</summary>
internal static class PlannerTuning
{
    /// <summary>Who asks for the least bad plan mostly has too few colors, so the plain searches get little.</summary>
    public const double AnnealingShare = 30;

    /// <summary>Fitting leads while the rules cost colors beyond those of the conflicts.</summary>
    public const double LeadingFittingShare = 24;

    /// <summary>It trails while the plain searches still lack the colors, since those may be all that it takes.</summary>
    public const double TrailingFittingShare = 3;

    /// <summary>The exact search ends the run if it ends itself, and its tries are bounded.</summary>
    public const double ExactPlanShare = 8;

    /// <summary>A first try at fitting gets so much work for each entry and unit.</summary>
    public const long FirstFittingWorkPerEntry = 2000;

    /// <summary>Each further try gets so many times the work, since restarts help only while they are cheap.</summary>
    public const double FittingWorkGrowth = 1.5;
}
