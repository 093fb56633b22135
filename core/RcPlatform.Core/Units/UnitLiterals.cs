namespace RcPlatform;

/// <summary>Units written after a number: <c>300.mm</c>, <c>47.5.mm</c>, <c>506.kNm</c>.</summary>
public static class UnitLiterals
{
    extension(double value)
    {
        /// <summary>In millimetres.</summary>
        public Length mm => new(value);

        /// <summary>In centimetres.</summary>
        public Length cm => new(value * 10.0);

        /// <summary>In metres.</summary>
        public Length m => new(value * 1e3);

        /// <summary>In square millimetres.</summary>
        public Area mm2 => new(value);

        /// <summary>In square centimetres.</summary>
        public Area cm2 => new(value * 1e2);

        /// <summary>In square metres.</summary>
        public Area m2 => new(value * 1e6);

        /// <summary>In cubic millimetres.</summary>
        public SectionModulus mm3 => new(value);

        /// <summary>In cubic centimetres.</summary>
        public SectionModulus cm3 => new(value * 1e3);

        /// <summary>In mm⁴.</summary>
        public SecondMoment mm4 => new(value);

        /// <summary>In cm⁴.</summary>
        public SecondMoment cm4 => new(value * 1e4);

        /// <summary>In newtons.</summary>
        public Force N => new(value);

        /// <summary>In kilonewtons.</summary>
        public Force kN => new(value * 1e3);

        /// <summary>In meganewtons.</summary>
        public Force MN => new(value * 1e6);

        /// <summary>In newton millimetres.</summary>
        public Moment Nmm => new(value);

        /// <summary>In kilonewton metres.</summary>
        public Moment kNm => new(value * 1e6);

        /// <summary>In meganewton metres.</summary>
        public Moment MNm => new(value * 1e9);

        /// <summary>In kilopascals.</summary>
        public Stress kPa => new(value / 1e3);

        /// <summary>In megapascals.</summary>
        public Stress MPa => new(value);

        /// <summary>In gigapascals.</summary>
        public Stress GPa => new(value * 1e3);

        /// <summary>In 1/mm.</summary>
        public Curvature perMm => new(value);

        /// <summary>In 1/m.</summary>
        public Curvature perM => new(value / 1e3);

        /// <summary>In kilonewtons per metre.</summary>
        public LineLoad kNperM => new(value);

        /// <summary>In kNm².</summary>
        public Stiffness kNm2 => new(value * 1e9);

        /// <summary>In radians.</summary>
        public Angle rad => new(value);

        /// <summary>In degrees.</summary>
        public Angle deg => new(value / 180.0 * Math.PI);
    }

    extension(int value)
    {
        /// <summary>In millimetres.</summary>
        public Length mm => new(value);

        /// <summary>In centimetres.</summary>
        public Length cm => new(value * 10.0);

        /// <summary>In metres.</summary>
        public Length m => new(value * 1e3);

        /// <summary>In square millimetres.</summary>
        public Area mm2 => new(value);

        /// <summary>In square centimetres.</summary>
        public Area cm2 => new(value * 1e2);

        /// <summary>In square metres.</summary>
        public Area m2 => new(value * 1e6);

        /// <summary>In cubic millimetres.</summary>
        public SectionModulus mm3 => new(value);

        /// <summary>In cubic centimetres.</summary>
        public SectionModulus cm3 => new(value * 1e3);

        /// <summary>In mm⁴.</summary>
        public SecondMoment mm4 => new(value);

        /// <summary>In cm⁴.</summary>
        public SecondMoment cm4 => new(value * 1e4);

        /// <summary>In newtons.</summary>
        public Force N => new(value);

        /// <summary>In kilonewtons.</summary>
        public Force kN => new(value * 1e3);

        /// <summary>In meganewtons.</summary>
        public Force MN => new(value * 1e6);

        /// <summary>In newton millimetres.</summary>
        public Moment Nmm => new(value);

        /// <summary>In kilonewton metres.</summary>
        public Moment kNm => new(value * 1e6);

        /// <summary>In meganewton metres.</summary>
        public Moment MNm => new(value * 1e9);

        /// <summary>In kilopascals.</summary>
        public Stress kPa => new(value / 1e3);

        /// <summary>In megapascals.</summary>
        public Stress MPa => new(value);

        /// <summary>In gigapascals.</summary>
        public Stress GPa => new(value * 1e3);

        /// <summary>In 1/mm.</summary>
        public Curvature perMm => new(value);

        /// <summary>In 1/m.</summary>
        public Curvature perM => new(value / 1e3);

        /// <summary>In kilonewtons per metre.</summary>
        public LineLoad kNperM => new(value);

        /// <summary>In kNm².</summary>
        public Stiffness kNm2 => new(value * 1e9);

        /// <summary>In radians.</summary>
        public Angle rad => new(value);

        /// <summary>In degrees.</summary>
        public Angle deg => new(value / 180.0 * Math.PI);
    }
}
