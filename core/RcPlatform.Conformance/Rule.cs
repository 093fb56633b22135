namespace RcPlatform.Testing;

/// <summary>What every design check must hold.</summary>
public enum Rule
{
    /// <summary>The check throws nothing, and gives no NaN and no figure or table that cannot be built.</summary>
    Answers,

    /// <summary>The verdict, the utilisation and the warnings are the same whether steps are recorded or not.</summary>
    Recording,

    /// <summary>No step has the wrong dimensions.</summary>
    Dimensions,

    /// <summary>Drawing the section elsewhere changes nothing.</summary>
    Moved,

    /// <summary>Listing the bars backwards, and drawing each shape as a polygon from another corner, changes nothing.</summary>
    Reordered,

    /// <summary>Exchanging left and right, in the section and its forces, changes nothing.</summary>
    Mirrored,

    /// <summary>Turning the section and its forces by 180° changes nothing.</summary>
    UpsideDown,

    /// <summary>Turning the section and its forces by 90° changes nothing.</summary>
    OnItsSide,

    /// <summary>Turning the section and its forces by any other angle changes nothing.</summary>
    Askew,

    /// <summary>Noise of a millionth of the load, in every force, changes nothing.</summary>
    Noise,

    /// <summary>More of the same load never turns a failure into a pass.</summary>
    MoreLoad,

    /// <summary>Every option changes some utilisation, verdict or warning.</summary>
    Options,

    /// <summary>The check judges some of the cases, for otherwise they test nothing.</summary>
    Covers,
}
