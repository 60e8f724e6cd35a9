using System.Runtime.CompilerServices;
using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Bounds;

/// <summary>
/// Chooses what to try next: the variable that took most part in recent conflicts. For a variable of the graph that
/// means giving the color, which settles far more than refusing it. Any other variable gets the value it last had.
/// </summary>
internal sealed class Decisions
{
    /// <summary>Slow forgetting suits refutations, where the same few vertices matter for long.</summary>
    private const double Decay = 0.98;

    /// <summary>All activities are scaled down here, long before they could overflow.</summary>
    private const double MaxBump = 1e100;

    /// <summary>The place of a variable that is not in the heap.</summary>
    private const int Outside = -1;

    private const int WorkPerHeapStep = 5;

    private readonly Trail trail;
    private readonly int colorVariableCount;
    private readonly double[] activities;
    private readonly bool[] wasTrue;

    // A binary heap by activity. Variables with a value leave it only once they come to the top.
    private readonly int[] heap;
    private readonly int[] places;
    private int heapSize;

    /// <summary>The variables that have left the heap, with the level at which they did.</summary>
    private readonly Stack<(int Variable, int Level)> taken = [];

    private double bump = 1;
    private long heapSteps;

    /// <summary>Once every vertex has a color, the variables below this one are known to have a value.</summary>
    private int nextSpare = 1;

    public Decisions(Formula formula, Trail trail)
    {
        this.trail = trail;
        colorVariableCount = formula.ColorVariableCount;
        activities = new double[formula.VariableCount + 1];
        wasTrue = new bool[activities.Length];
        places = new int[activities.Length];
        heap = new int[activities.Length];

        // Until conflicts tell otherwise, the vertices go in their order, which begins where the graph is tightest.
        for (int variable = 1; variable < activities.Length; variable++)
        {
            activities[variable] = 1.0 / (activities.Length + variable);
            Put(variable, heapSize++);
        }
    }

    /// <summary>The literal to try, or 0 if every variable has a value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Next(Budget budget)
    {
        while (heapSize > 0 && !IsOpen(heap[0]))
            TakeTop();
        budget.Spend(20 + WorkPerHeapStep * heapSteps);
        heapSteps = 0;
        if (heapSize > 0)
            return heap[0] <= colorVariableCount || wasTrue[heap[0]] ? Literal.True(heap[0]) : Literal.False(heap[0]);

        // Only second colors are left, which no vertex needs.
        while (nextSpare <= colorVariableCount && trail.Values[Literal.True(nextSpare)] != 0)
            nextSpare++;
        return nextSpare <= colorVariableCount ? Literal.False(nextSpare) : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Bump(int variable, double weight = 1)
    {
        activities[variable] += weight * bump;
        if (places[variable] != Outside)
            Rise(variable, places[variable]);
    }

    /// <summary>Lets all activities fade after a conflict, by raising what the next one adds.</summary>
    public void Fade()
    {
        bump /= Decay;
        if (bump < MaxBump)
            return;
        foreach (ref double activity in activities.AsSpan())
            activity /= MaxBump;
        bump /= MaxBump;
    }

    /// <summary>Call it before the trail goes back to a level.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo(int level)
    {
        nextSpare = 1;
        while (taken.TryPeek(out (int Variable, int Level) last) && last.Level > level)
        {
            taken.Pop();
            Rise(last.Variable, heapSize++);
        }

        bool hasFurtherVariables = wasTrue.Length > colorVariableCount + 1;
        if (!hasFurtherVariables)
            return;
        foreach (int literal in trail.Literals.AsSpan(trail.EndOf(level)..trail.Count))
            wasTrue[Literal.Variable(literal)] = !Literal.IsNegative(literal);
    }

    private bool IsOpen(int variable) => trail.Values[Literal.True(variable)] == 0 && !trail.IsSecondColor(variable);

    private void TakeTop()
    {
        int top = heap[0];
        heapSize--;
        Sink(heap[heapSize]);
        places[top] = Outside;
        taken.Push((top, trail.Level));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Rise(int variable, int place)
    {
        double activity = activities[variable];
        while (place > 0 && activities[heap[(place - 1) >> 1]] < activity)
        {
            Put(heap[(place - 1) >> 1], place);
            place = (place - 1) >> 1;
        }

        Put(variable, place);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sink(int variable)
    {
        double activity = activities[variable];
        int place = 0;
        for (int child = 1; child < heapSize; child = 2 * place + 1)
        {
            // Past the end lies the sinking variable itself, which then stops the loop.
            child += activities[heap[child + 1]] > activities[heap[child]] ? 1 : 0;
            if (activities[heap[child]] <= activity)
                break;
            Put(heap[child], place);
            place = child;
        }

        Put(variable, place);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Put(int variable, int place)
    {
        heap[place] = variable;
        places[variable] = place;
        heapSteps++;
    }
}
