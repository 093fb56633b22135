namespace RcPlatform;

/// <summary>Joins a law's pieces: equal neighbours become one, and a jump becomes a steep ramp.</summary>
internal static class LawJoints
{
    /// <summary>
    /// Half a ramp's width. Centred on the jump, it moves a resultant by about 1e-13 and lets a bar rest on it.
    /// </summary>
    private const double Ramp = 1e-9;

    /// <summary>Two lines whose stresses and slopes agree to these shares are one, but for rounding.</summary>
    private const double SameStress = 1e-13, SameSlope = 1e-12;

    /// <summary>A step under this share of the strength is the fit's own, and needs no ramp.</summary>
    private const double NoJump = 1e-10;

    public static LawPiece[] Joined(List<LawPiece> pieces, double strength)
    {
        var joined = new List<LawPiece> { pieces[0] };
        for (int i = 1; i < pieces.Count; i++)
        {
            var (before, after) = (joined[^1], pieces[i]);
            double at = after.From;
            var (left, right) = (before.At(at), after.At(at));
            double gap = Math.Abs(left.Stress - right.Stress);
            if (Math.Max(before.Degree, after.Degree) <= 1 && gap <= SameStress * (strength + Math.Abs(left.Stress))
                && Math.Abs(left.Slope - right.Slope) <= SameSlope * Math.Abs(left.Slope))
            {
                joined[^1] = (at > 0 ? before : after) with { From = before.From, To = after.To };
            }
            else if (gap <= NoJump * strength)
            {
                joined.Add(after);
            }
            else
            {
                // At zero the ramp must keep σ(0) = 0, so it cannot be centred, and is narrower instead.
                double half = Math.Min(at == 0 ? Ramp / 5 : Ramp, Math.Min(at - before.From, after.To - at) / 4);
                joined[^1] = before with { To = at - half };
                if (at == 0)
                {
                    joined.Add(LawPiece.Line(-half, before.At(-half).Stress, 0, 0));
                    joined.Add(LawPiece.Line(0, 0, half, after.At(half).Stress));
                }
                else if (at + half > at - half)
                {
                    joined.Add(LawPiece.Line(at - half, before.At(at - half).Stress, at + half, after.At(at + half).Stress));
                }

                joined.Add(after with { From = at + half });
            }
        }

        return [.. joined];
    }
}
