namespace RcPlatform.Methods;

/// <summary>Shear and torsion at the given axial force, to 22.5 and 22.7 of ACI 318-19.</summary>
public sealed record AciShear : AciShearOptions, IDesignCheck
{
    /// <inheritdoc/>
    public string Name => $"Shear and torsion to {Aci.Code}";

    ForceKinds IDesignCheck.Judges => ForceKinds.ShearAndTorsion;

    /// <inheritdoc/>
    public void Calculate(Section section, Forces forces, Calculation sheet)
    {
        var shear = new ShearCheck(sheet, AciSection.Of(section, sheet), this, forces);
        sheet.LeavesOut("the least links, and the other rules of detailing");
        if (section.Links is not { } links)
        {
            return;
        }

        // Links that a crack can miss carry nothing, so their spacing binds here too.
        if (shear.Webs.Where(web => web.NeedsLinks).MinBy(web => web.Depth) is { } shallowest)
        {
            var ratio = sheet.Named("s", links.Layout.Spacing) / (sheet.Named("d", shallowest.Depth) / 2);
            sheet.Rule("η_s", ratio, "the spacing of links that the shear needs, against d/2", "9.7.6.2.2");
        }
        else if (shear.Webs.Any(web => web.HasLeastLinks && links.Layout.Spacing.Exceeds(web.Depth / 2)))
        {
            sheet.Warn("Vc counts on Av,min, but the links stand more than d/2 apart.");
        }

        if (shear.Torsion is { } torsion && !TorsionDetailing.Judge(Calculation.Unrecorded(), shear, torsion))
        {
            sheet.Warn("The least links or bars for torsion are missing (9.6.4, 9.7.5, 9.7.6.3). A beam or column check fails.");
        }
    }
}
