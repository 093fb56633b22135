using System.Numerics;

namespace RcPlatform;

/// <summary>US units, and the SI units of hand formulas, written after a number: <c>16.inch</c>, <c>25.kNperM3</c>.</summary>
public static class FurtherUnitLiterals
{
    // Generic, so that a plugin's own kip or ft on int or double is the better match and stays the one that scripts get.
    extension<T>(T value) where T : struct, INumber<T>
    {
        /// <summary>In cubic metres.</summary>
        public SectionModulus m3 => new(InBase(value, Unit.m3));

        /// <summary>In m⁴.</summary>
        public SecondMoment m4 => new(InBase(value, Unit.m4));

        /// <summary>In tonnes-force.</summary>
        public Force tf => new(InBase(value, Unit.tf));

        /// <summary>In kilonewtons per square metre.</summary>
        public Stress kNperM2 => new(InBase(value, Unit.kNperM2));

        /// <summary>In kilonewtons per cubic metre.</summary>
        public UnitWeight kNperM3 => new(InBase(value, Unit.kNperM3));

        /// <summary>In inches.</summary>
        public Length inch => new(InBase(value, Unit.inch));

        /// <summary>In feet.</summary>
        public Length ft => new(InBase(value, Unit.ft));

        /// <summary>In square inches.</summary>
        public Area in2 => new(InBase(value, Unit.in2));

        /// <summary>In square feet.</summary>
        public Area ft2 => new(InBase(value, Unit.ft2));

        /// <summary>In cubic inches.</summary>
        public SectionModulus in3 => new(InBase(value, Unit.in3));

        /// <summary>In in⁴.</summary>
        public SecondMoment in4 => new(InBase(value, Unit.in4));

        /// <summary>In pounds.</summary>
        public Force lbf => new(InBase(value, Unit.lbf));

        /// <summary>In kips, of 1000 pounds.</summary>
        public Force kip => new(InBase(value, Unit.kip));

        /// <summary>In kip-inches.</summary>
        public Moment kipIn => new(InBase(value, Unit.kipIn));

        /// <summary>In kip-feet.</summary>
        public Moment kipFt => new(InBase(value, Unit.kipFt));

        /// <summary>In kips per foot.</summary>
        public LineLoad kipPerFt => new(InBase(value, Unit.kipPerFt));

        /// <summary>In pounds per square inch.</summary>
        public Stress psi => new(InBase(value, Unit.psi));

        /// <summary>In kips per square inch.</summary>
        public Stress ksi => new(InBase(value, Unit.ksi));

        /// <summary>In pounds per square foot.</summary>
        public Stress psf => new(InBase(value, Unit.psf));

        /// <summary>In pounds per cubic foot.</summary>
        public UnitWeight pcf => new(InBase(value, Unit.pcf));
    }

    private static double InBase<T>(T value, Unit unit) where T : struct, INumber<T> => double.CreateChecked(value) * unit.Scale;
}
