namespace RcPlatform;

// Short cuts for a search that tries many sections.
public sealed partial class Section
{
    private Section? _withoutLinks;

    /// <summary>As <see cref="WithLinks"/>, but the solver is prepared once for all the links that are tried.</summary>
    internal Section WithTrialLinks(IMaterial material, LinkLayout links)
    {
        var linked = WithLinks(material, links);
        linked._withoutLinks = this;
        return linked;
    }

    /// <summary>With one more bar, which need not fit, and no links: to learn which law a check gives such a bar.</summary>
    internal Section WithSampleBar(IMaterial material, BarSize size, Vertex centre)
    {
        var own = material.ForDiameter(size.Diameter);
        return WithOnly([.. BarArray, new Bar(centre, size.Area, size, own, _lawOf(own), initialStrain: 0)]);
    }
}
