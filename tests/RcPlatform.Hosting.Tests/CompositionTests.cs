namespace RcPlatform.Hosting.Tests;

public sealed class CompositionTests : HostTest
{
    private const string NeedsBond = """
        record Anchors(IBond Bond);
        return Resolve<Anchors>().Bond.GetType().Name;
        """;

    private static readonly Section Post = Section.Of(Shape.Rectangle(100.mm, 100.mm), Laws.Linear(30.GPa));

    [Fact]
    public async Task A_constructor_gets_the_bundled_default() => Assert.Equal("Ec2Bond", await ValueOf(NeedsBond));

    [Fact]
    public async Task A_companys_default_replaces_the_bundled_one()
    {
        Sandbox.AddPlugin("Acme", "CompanyBond");

        Assert.Equal("CompanyBond", await ValueOf(NeedsBond, NewHost()));
    }

    [Fact]
    public async Task The_applications_service_comes_before_any_plugins()
    {
        Sandbox.AddPlugin("Acme", "CompanyBond");
        var host = new ScriptHost(Options().AddService(Plain.Resolve<IBond>()).AddService<IPriceList>(() => new PriceList(12)));

        Assert.Equal("Ec2Bond", await ValueOf(NeedsBond, host));
        Assert.Equal(12.0, await ValueOf("return Resolve<RcPlatform.Hosting.Tests.IPriceList>().Price;", host));
    }

    [Fact]
    public void A_class_that_the_application_adds_supplies_its_interfaces_unless_one_was_named()
    {
        var (own, named) = (new OwnBond(), new OwnBond());

        Assert.Same(own, new ScriptHost(Options().AddService(own)).Resolve<IBond>());
        Assert.Same(own, new ScriptHost(Options().AddService(() => own)).Resolve<IBond>());
        Assert.Same(own, new ScriptHost(Options().AddService<object>(own)).Resolve<IBond>());
        Assert.Same(named, new ScriptHost(Options().AddService<IBond>(named).AddService(own)).Resolve<IBond>());
    }

    [Fact]
    public void A_check_of_the_core_is_built_by_name()
    {
        var check = Plain.CreateCheck("DeflectionCheck", ("Beam", Beam.SimplySupported(6.m).WithLoad(10.kNperM)),
            ("Limit", 24.mm));

        Assert.Equal(24.mm, Assert.IsType<DeflectionCheck>(check).Limit);
    }

    [Fact]
    public async Task With_no_supplier_the_message_says_what_to_do()
    {
        var error = ErrorOf(await Run(NeedsBond, WithoutBundledPlugins()));

        Assert.Contains("No loaded plugin supplies IBond. Add a plugin", error.Message);
        Assert.Equal(2, error.Line);
    }

    [Fact]
    public async Task The_only_supplier_needs_no_mark()
    {
        Sandbox.AddPlugin("Acme", "CompanyBond", "NOT_DEFAULT");

        Assert.Equal("CompanyBond", await ValueOf(NeedsBond, WithoutBundledPlugins()));
    }

    [Theory]
    [InlineData("")]
    [InlineData("NOT_DEFAULT")]
    public async Task Among_equal_suppliers_none_is_chosen(string symbols)
    {
        Sandbox.AddPlugin("Acme", "CompanyBond", symbols);
        Sandbox.AddPlugin("Rival", "CompanyBond", "RIVAL " + symbols);

        var error = ErrorOf(await Run(NeedsBond, WithoutBundledPlugins()));

        Assert.Contains("CompanyBond in Acme, RivalBond in Rival. Pass one", error.Message);
    }

    [Theory]
    [InlineData("Resolve<AverageBond>();", "needs a value for 'ribIndex'")]
    [InlineData("Resolve<Ec4Column>();", "new Ec4Column() { Length = … }")]
    [InlineData("Resolve<Section>();", "has no public constructor")]
    [InlineData("Resolve<IDesignCheck>();", "Name the class")]
    [InlineData("class Bar2 { public required Length Size { get; init; } } Resolve<Bar2>();", "needs a value for 'Size'")]
    public async Task What_cannot_be_built_says_why(string script, string cause) =>
        Assert.Contains(cause, ErrorOf(await Run(script)).Message);

    [Fact]
    public void A_check_and_its_materials_are_found_by_name_with_no_script()
    {
        var steel = Plain.FromCatalogue<IMaterial>("Dbn.Rebars", "A500C");
        var beam = Section.Of(Shape.Rectangle(300.mm, 600.mm), Plain.FromCatalogue<IMaterial>("Dbn.Concretes", "C25/30"))
            .WithBars(steel, Bars.Bottom(3, 25.mm, axisDistance: 47.5.mm))
            .WithBars(steel, Bars.Bottom(3, 25.mm, axisDistance: 98.5.mm))
            .WithBars(steel, Bars.Top(2, 12.mm, axisDistance: 35.mm));

        var result = Plain.CreateCheck("dbnstrength").Run(beam, new Forces(Mx: 506.kNm));

        // The reference value of the DBN floor beam.
        Assert.Equal(510.74, result.Get<Moment>("M_Rd") / 1.kNm, 0.01);
    }

    [Fact]
    public void Options_and_constructor_parameters_are_given_by_name()
    {
        Sandbox.AddPlugin("Acme", "Simple");
        var host = NewHost();

        var check = host.CreateCheck("AcmeSquash", ("limit", 40.MPa), ("Exposure", "severe"));

        Assert.Equal(0.25, check.Run(Post, new Forces(N: 50.kN)).Utilisation);
        Assert.Contains(
            "trilinear", host.CreateCheck("Sp63Cracking", ("Method", "Trilinear")).Name, StringComparison.OrdinalIgnoreCase);
    }

    [Fact]
    public void A_wrong_name_or_value_says_what_there_is()
    {
        Sandbox.AddPlugin("Acme", "Simple");
        var host = NewHost();
        static void Refused(string cause, Func<object> call) =>
            Assert.Contains(cause, Assert.Throws<InputException>(call).Message);

        Refused("Acme.AcmeSquash", () => host.CreateCheck("Squash"));
        Refused("It has: Limit, Exposure", () => host.CreateCheck("AcmeSquash", ("Limits", 1.MPa)));
        Refused("takes the type Stress, not int", () => host.CreateCheck("AcmeSquash", ("Limit", 40)));
        Refused("Mild, Severe", () => host.CreateCheck("AcmeSquash", ("Exposure", "Wet")));
        Refused("The nearest are Grade", () => host.FromCatalogue<string>("AcmeMaterials.Grades", "Grade 3"));
        Refused("not of the type IMaterial", () => host.FromCatalogue<IMaterial>("AcmeMaterials.Grades", "Grade 1"));
    }

    private ScriptHost WithoutBundledPlugins()
    {
        var options = Options();
        options.BundledFolder = Sandbox.PathOf("absent");
        return new ScriptHost(options);
    }
}

public interface IPriceList
{
    double Price { get; }
}

public sealed record PriceList(double Price) : IPriceList;
