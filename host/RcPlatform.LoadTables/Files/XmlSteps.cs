using System.Xml;

namespace RcPlatform;

/// <summary>Steps through XML that never move past the end of the current element.</summary>
internal static class XmlSteps
{
    /// <summary>Moves to the next child of the element at this depth, if it has one more.</summary>
    public static bool MoveToChild(this XmlReader xml, int depth)
    {
        if (xml.Depth == depth && xml.IsEmptyElement)
        {
            return false;
        }

        while (xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType == XmlNodeType.Element && xml.Depth == depth + 1)
            {
                return true;
            }
        }

        return false;
    }

    public static string InnerText(this XmlReader xml)
    {
        string text = "";
        for (int depth = xml.Depth; !(xml.Depth == depth && xml.IsEmptyElement) && xml.Read() && xml.Depth > depth;)
        {
            text += xml.Value;
        }

        return text;
    }

    public static string? AttributeInAnyNamespace(this XmlReader xml, string localName)
    {
        string? value = null;
        while (xml.MoveToNextAttribute())
        {
            value = xml.LocalName == localName ? xml.Value : value;
        }

        xml.MoveToElement();
        return value;
    }
}
