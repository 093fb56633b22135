namespace RcPlatform.Methods;

public sealed partial record Sp63Concrete : IBondSource
{
    IBond IBondSource.Bond => new Sp63Bond();
}
