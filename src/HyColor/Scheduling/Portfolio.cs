using System.Diagnostics;
using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Scheduling;

/// <summary>
/// The default strategy on one thread. After the <see cref="Sprint"/>, each turn goes to the technique that is furthest
/// behind its share of the work. A better coloring raises the share of the technique that found it, and that credit
/// fades while no other follows.
/// </summary>
internal sealed class Portfolio
{
    private const long TurnWork = 2 * Budget.Millisecond;

    /// <summary>Full credit adds so many times a technique's own share.</summary>
    private const double CreditBonus = 4;

    /// <summary>One result moves at most this part of all credit to its finder, so that luck cannot take all.</summary>
    private const double MaxCreditPerResult = 0.7;

    /// <summary>A result that took about half of all the work so far earns that most.</summary>
    private const double CreditPerStall = 1.5;

    private readonly Worker worker;
    private readonly List<Contender> contenders = [];
    private readonly Sprint? sprint;
    private long lastResultAt;

    /// <summary>The <see cref="Contender.Due"/> at which the last turn was given.</summary>
    private double now;

    public Portfolio(Worker worker)
    {
        this.worker = worker;
        ITechnique?[] colorers = Colorers.For(worker);
        sprint = new Sprint(worker, colorers);
        Enter(Planners.For(worker), honorsAllDemands: true);
        Enter([.. Provers.For(worker), .. colorers], honorsAllDemands: false);
    }

    /// <summary>A portfolio of other techniques, for a problem that the usual ones do not understand.</summary>
    public Portfolio(Worker worker, ITechnique[] techniques)
    {
        this.worker = worker;
        contenders.AddRange(techniques.Select(technique => new Contender(technique, honorsAllDemands: true)));
    }

    /// <summary>The techniques that an experiment may switch off.</summary>
    public static IReadOnlyList<string> TechniqueNames { get; } =
        [Sprint.Name, .. Colorers.Names, .. Provers.Names, .. Planners.Names];

    /// <summary>The part of all the work that was spent since the last better coloring.</summary>
    private double Stall => 1 - (lastResultAt + 1.0) / (worker.Budget.Spent + 1.0);

    public void TakeTurn()
    {
        if (worker.AreConflictsOpen && worker.Reduced.CoreSize(worker.TargetColors) == 0)
        {
            worker.OfferColors([], "ReduRule");
            return;
        }

        if (sprint is { IsOver: false } && worker.AreConflictsOpen)
        {
            sprint.TakeTurn();
            return;
        }

        (Contender? next, double totalShare) = FurthestBehind();
        if (next is null)
        {
            worker.Budget.Spend(TurnWork);
            return;
        }

        Coloring before = worker.Plain.Coloring;
        long spent = worker.Budget.Spent;
        double ownShare = next.Technique.Share;
        double share = ownShare * (1 + CreditBonus * next.Credit * (1 - Stall));
        worker.RivalShare = totalShare - ownShare;
        next.Technique.TakeTurn(TurnWork);
        now = next.Due;
        next.Due += (1 + worker.Budget.Spent - spent) / share;
        if (!ReferenceEquals(worker.Plain.Coloring, before))
            Reward(next);
        Memory.LimitGarbage();
    }

    private void Enter(ITechnique?[] techniques, bool honorsAllDemands)
    {
        foreach (ITechnique? technique in techniques)
        {
            Debug.Assert(technique is null || TechniqueNames.Contains(technique.Name), "Every technique is listed.");
            if (technique is not null && worker.MayUse(technique.Name))
                contenders.Add(new Contender(technique, honorsAllDemands));
        }
    }

    /// <summary>The technique whose turn it is, if any wants one, and the sum of all shares.</summary>
    private (Contender? Next, double TotalShare) FurthestBehind()
    {
        Contender? next = null;
        double totalShare = 0;
        foreach (Contender contender in contenders)
        {
            bool canMatter = contender.HonorsAllDemands || worker.AreConflictsOpen;
            double share = canMatter ? contender.Technique.Share : 0;
            totalShare += share;

            // A technique that sits out gathers no claim to later turns.
            if (share == 0)
                contender.Due = Math.Max(contender.Due, now);
            else if (next is null || contender.Due < next.Due)
                next = contender;
        }

        return (next, totalShare);
    }

    /// <summary>A result counts by how long it was in coming: the first colors fall to any technique.</summary>
    private void Reward(Contender winner)
    {
        double weight = Math.Min(MaxCreditPerResult, CreditPerStall * Stall);
        lastResultAt = worker.Budget.Spent;
        foreach (Contender contender in contenders)
            contender.Credit += weight * ((contender == winner ? 1 : 0) - contender.Credit);
    }

    private sealed class Contender(ITechnique technique, bool honorsAllDemands)
    {
        public ITechnique Technique => technique;

        /// <summary>The others see only conflicts and lists, and sit out once those no longer matter.</summary>
        public bool HonorsAllDemands => honorsAllDemands;

        /// <summary>The work it has had, divided by its share. The least is next.</summary>
        public double Due { get; set; }

        /// <summary>Its part in the recent results, from 0 to 1.</summary>
        public double Credit { get; set; }
    }
}
