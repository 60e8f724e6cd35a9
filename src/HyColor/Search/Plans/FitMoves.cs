using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Search;

/// <summary>
/// Rates moves and swaps for <see cref="FitSearch"/>, and holds the best of a step that is not tabu. A rating is the
/// change in broken pairs, loads out of bounds and a missed goal, each at its present weight. Each returns its work.
/// </summary>
internal sealed class FitMoves(
    PlanModel model, MoveEvaluator moves, PriceTable breaches, LoadPenalties penalties, GoalPressure? pressure, Rng rng)
{
    /// <summary>A step looks at so many units of each kind of trouble.</summary>
    public const int Sample = 48;

    /// <summary>A step looks at about so many swaps. Rating all of them would leave few steps.</summary>
    private const int SwapSample = 256;

    /// <summary>The weights do most of the diversifying, so a short tenure does.</summary>
    private const int Tenure = 8;

    private readonly long[] tabuUntil = new long[moves.Colors.Length * moves.ColorCount];
    private Candidate best;
    private int equallyGood;
    private long step;

    /// <summary>The best that has been rated in this step. Its change is infinite if there is none.</summary>
    public Candidate Best => best;

    public void BeginStep()
    {
        step++;
        best = new Candidate(Unit: -1, Color: 0, Partner: -1, double.PositiveInfinity);
    }

    /// <summary>Keeps a unit from coming back to the color that it is about to leave, for a few steps.</summary>
    public void ForbidReturn(int unit) =>
        tabuUntil[unit * moves.ColorCount + moves.Colors[unit]] = step + 2 + rng.Next(Tenure);

    /// <summary>Rates giving any unit of a choice any color.</summary>
    public int RateChoice(int choice) => Rate(choice, 0, moves.ColorCount);

    /// <summary>Rates moving some of these units, of which there is at least one.</summary>
    public long RateSomeOf(IReadOnlyList<int> units)
    {
        int first = rng.Next(units.Count);
        long work = 0;
        for (int i = 0; i < Math.Min(units.Count, Sample); i++)
            work += RateChoice(model.Choices.PartOf(units[(first + i) % units.Count]));
        return work;
    }

    /// <summary>Rates moves into a class. Each choice is rated for one color only, so the sample is larger.</summary>
    public long RateEntering(int color)
    {
        int count = model.Choices.Count;
        int first = rng.Next(count);
        long work = 0;
        for (int i = 0; i < Math.Min(count, Sample * moves.ColorCount / 4 + Sample); i++)
        {
            int choice = (first + i) % count;
            work += moves.Chosen[choice] >= 0 ? Rate(choice, color, color + 1) : 1;
        }

        return work;
    }

    /// <summary>Rates giving any unit of a choice one of some colors.</summary>
    private int Rate(int choice, int fromColor, int toColor)
    {
        int present = moves.Chosen[choice];
        int own = -1;
        double ownWeight = 0;
        double relief = 0;
        if (present >= 0)
        {
            own = moves.Colors[present];
            ownWeight = moves.WeightOf(present);
            relief = breaches.OfPresent(present) + penalties.Of(own) - penalties.Of(own, -ownWeight, -1);
            relief += pressure?.CostOfPresent(present) ?? 0;
        }

        bool addingMayPay = penalties.MayRewardAdding;
        ReadOnlySpan<int> units = model.Choices[choice];
        foreach (int unit in units)
        {
            ReadOnlySpan<double> costs = breaches.Of(unit);
            if (pressure is not null)
                costs = pressure.AddedTo(costs, unit);
            double weight = moves.WeightOf(unit);
            for (int color = fromColor; color < toColor; color++)
            {
                // Where adding to a class never pays, most colors are ruled out before their loads are looked at.
                double change = costs[color] - relief;
                if (change > best.Change && !addingMayPay)
                    continue;
                if (double.IsInfinity(change) || (unit == present && color == own))
                    continue;
                change += color == own
                    ? penalties.Of(own, weight - ownWeight) - penalties.Of(own, -ownWeight, -1)
                    : penalties.Of(color, weight, 1) - penalties.Of(color);
                if (change <= best.Change && !IsTabu(unit, color))
                    Propose(new Candidate(unit, color, Partner: -1, change));
            }
        }

        return 25 + units.Length * (toColor - fromColor) * (addingMayPay ? 7 : 3);
    }

    /// <summary>Rates swapping some members of a class with some units of the others.</summary>
    public long RateSwaps(int color)
    {
        List<int> members = moves.MembersOf(color);
        if (members.Count == 0)
            return 0;
        int choices = model.Choices.Count;
        int partners = Math.Min(choices, SwapSample);
        int leavers = Math.Min(members.Count, SwapSample / partners);
        int firstMember = rng.Next(members.Count);
        int firstChoice = rng.Next(choices);
        for (int i = 0; i < leavers; i++)
        {
            for (int j = 0; j < partners; j++)
            {
                int partner = moves.Chosen[(firstChoice + j) % choices];
                if (partner >= 0 && moves.Colors[partner] != color)
                    RateSwap(members[(firstMember + i) % members.Count], partner);
            }
        }

        return 10L * leavers * partners;
    }

    private void RateSwap(int unit, int partner)
    {
        int from = moves.Colors[unit];
        int to = moves.Colors[partner];
        double shift = moves.WeightOf(unit) - moves.WeightOf(partner);
        double relief = penalties.Of(from) - penalties.Of(from, -shift);
        if (relief <= 0 || IsTabu(unit, to) || IsTabu(partner, from))
            return;
        double change = penalties.Of(to, shift) - penalties.Of(to) - relief;
        if (change > best.Change)
            return;
        change += breaches.ChangeOfSwap(unit, partner) + (pressure?.ChangeOfSwap(unit, partner) ?? 0);
        if (change <= best.Change && double.IsFinite(change))
            Propose(new Candidate(unit, to, partner, change));
    }

    private bool IsTabu(int unit, int color) => tabuUntil[unit * moves.ColorCount + color] > step;

    /// <summary>Takes a candidate that is no worse than the best, with an equal chance for all that tie.</summary>
    private void Propose(Candidate candidate)
    {
        equallyGood = candidate.Change < best.Change ? 1 : equallyGood + 1;
        if (equallyGood == 1 || rng.Next(equallyGood) == 0)
            best = candidate;
    }

    /// <summary>A unit takes a color. If there is a partner, that takes the unit's color in return.</summary>
    public readonly record struct Candidate(int Unit, int Color, int Partner, double Change);
}
