using System.Reflection;
using System.Runtime.CompilerServices;
using RcPlatform.Methods;

namespace RcPlatform.Reports.Tests;

/// <summary>Finds every check in the core and the plugins, and runs it with each service and option on many cases.</summary>
internal static class BundledChecks
{
    private static readonly Type[] AllTypes =
    [
        .. Directory.GetFiles(AppContext.BaseDirectory, "RcPlatform.*.dll").Select(Assembly.LoadFrom)
            .Where(assembly => assembly != typeof(BundledChecks).Assembly).SelectMany(assembly => assembly.GetTypes()),
    ];

    private static readonly Forces[] Loads =
    [
        new(Mx: 97.3.kNm), new(Mx: -61.7.kNm), new(Mx: 71.9.kNm, My: -33.1.kNm),
        new(1234.kN, 83.kNm, 27.kNm), new(911.kN), new(-93.kN, 21.kNm),
        new(Mx: 97.3.kNm, Vy: 117.kN), new(611.kN, 43.kNm, 17.kNm, Vx: -29.kN, Vy: 83.kN, T: 7.3.kNm),
    ];

    public static IEnumerable<Type> Types => Implementing(typeof(IDesignCheck));

    public static IEnumerable<CheckResult> Results(Type type) => type.IsVisible
        ? from check in Instances(type).SelectMany(WithEachOption).Cast<IDesignCheck>()
          from section in Sections
          from forces in Loads
          select check.Run(section, forces)
        : Indirect().Where(result => result.Check.GetType() == type);

    /// <summary>A result that reaches a utilisation, or null if no case suits the check.</summary>
    public static CheckResult Judged(Type type) => Results(type).FirstOrDefault(result => double.IsFinite(result.Utilisation));

    private static Section[] Sections => field ??=
    [
        Reinforced(Shape.Rectangle(300.mm, 500.mm), Dbn.Concrete("C25/30"), Dbn.Rebar("A500C")),
        Reinforced(Shape.Rectangle(300.mm, 500.mm), Ec2.Concrete("C70/85"), Ec2.Rebar("B500B")),
        Reinforced(Shape.Rectangle(300.mm, 500.mm), Sp63.Concrete("B30"), Sp63.Rebar("A500")),
        Section.Of(Shape.TSection(550.mm, 900.mm, 110.mm, 250.mm), Sp63.Concrete("B25"))
            .WithBars(Sp63.Rebar("A400"), Bars.Bottom(3, 36.mm, 55.mm)).WithBars(Sp63.Rebar("A400"), Bars.Top(4, 12.mm, 35.mm)),
        Reinforced(Shape.Rectangle(400.mm, 400.mm), Ec2.Concrete("C30/37"), Ec2.Rebar("B500B"))
            .WithSteel(Ec4.Steel("S355"), Shape.ISection(240.mm, 240.mm, 10.mm, 17.mm)),
        Reinforced(Shape.Rectangle(300.mm, 500.mm), Aci.Concrete(5.ksi), Aci.Rebar("Grade 60")),
        Section.Of(Shape.Circle(450.mm), Aci.Concrete(75.MPa, AciEdition.Metric))
            .WithBars(Aci.Rebar("Grade 420"), Bars.Circle(6, 20.mm, 50.mm))
            .WithLinks(Aci.Rebar("Grade 550"), Links.Spiral(10.mm, 45.mm)),
    ];

    private static Section Reinforced(Shape shape, IMaterial concrete, IMaterial steel) =>
        Section.Of(shape, concrete).WithBars(steel, Bars.Corners(22.mm, 47.mm)).WithLinks(steel, Links.Closed(8.mm, 170.mm));

    /// <summary>Results of the checks that users reach only through a method.</summary>
    private static IEnumerable<CheckResult> Indirect()
    {
        var (shape, concrete, steel) = (Shape.Rectangle(300.mm, 600.mm), Dbn.Concrete("C25/30"), Dbn.Rebar("A500C"));
        var (plain, estimator) = (Section.Of(shape, concrete), new DbnEstimator(steel, 47.5.mm));
        Func<Section, Moment, DbnEstimate>[] estimates =
            [estimator.CurvedDiagram, estimator.RectangularBlock, estimator.AnyDiagram, estimator.Exact];
        return
        [
            .. from beam in new[] { plain, plain.WithBars(steel, Bars.Top(2, 12.mm, 35.mm)) }
               from estimate in estimates
               select estimate(beam, 506.kNm).Result,
            new BiaxialSizing(shape, concrete, steel, 50.mm).Size(new Forces(Mx: 110.kNm, My: 45.kNm)),
        ];
    }

    private static IEnumerable<Type> Implementing(Type service) =>
        AllTypes.Where(type => type is { IsAbstract: false, IsInterface: false } && type.IsAssignableTo(service));

    private static IEnumerable<object> Instances(Type type) => type.Name switch
    {
        nameof(TwoBranchBond) => [new TwoBranchBond(1.1.MPa, new(210.MPa, 6.3.MPa), new(500.MPa, 15.MPa))],
        nameof(CombinedCheck) => [new CombinedCheck(new DbnStrength(), new Sp63Strength())],
        _ => Constructed(type),
    };

    /// <summary>An instance from each constructor, for each value of its arguments that it accepts.</summary>
    private static IEnumerable<object> Constructed(Type type) =>
        from constructor in type.GetConstructors()
        let choices = constructor.GetParameters().Select(parameter => Values(parameter.ParameterType)).ToArray()
        from pick in Enumerable.Range(0, choices.Select(values => values.Length).DefaultIfEmpty(1).Max())
        let instance = Create(constructor, [.. choices.Select(values => values[pick % values.Length])])
        where instance is not null
        select instance;

    private static object Create(ConstructorInfo constructor, object[] arguments)
    {
        try
        {
            object instance = constructor.Invoke(arguments);
            foreach (var required in instance.GetType().GetProperties().Where(p => p.IsDefined(typeof(RequiredMemberAttribute))))
            {
                required.SetValue(instance, Values(required.PropertyType)[0]);
            }

            return instance;
        }
        catch (TargetInvocationException refusal) when (refusal.InnerException is InputException)
        {
            return null;
        }
    }

    /// <summary>The check as it is, and then with each switch, choice and optional length changed in turn.</summary>
    private static IEnumerable<object> WithEachOption(object check)
    {
        yield return check;
        var copy = typeof(object).GetMethod(nameof(MemberwiseClone), BindingFlags.Instance | BindingFlags.NonPublic);
        foreach (var option in check.GetType().GetProperties().Where(property => property.CanWrite))
        {
            var type = option.PropertyType;
            bool isChoice = type.IsEnum || type == typeof(bool) || type == typeof(Length?);
            foreach (object value in isChoice ? Values(type).Except([option.GetValue(check)]) : [])
            {
                object changed = copy.Invoke(check, null);
                option.SetValue(changed, value);
                yield return changed;
            }
        }
    }

    private static object[] Values(Type type) => type switch
    {
        { IsEnum: true } => [.. Enum.GetValues(type).Cast<object>()],
        { IsInterface: true } => [.. Implementing(type).Where(service => service.IsVisible).SelectMany(Instances)],
        _ when type == typeof(bool) => [false, true],
        _ when type == typeof(double) => [0.07],
        _ when type == typeof(Length) || type == typeof(Length?) => [4.3.m],
        _ when type == typeof(Stress) => [280.MPa],
        _ when type == typeof(Beam) => [Beam.SimplySupported(5.7.m).WithLoad(20.kN / 1.m)],
        _ => throw new NotSupportedException($"A check needs a {type.Name}: add a sample value here."),
    };
}
