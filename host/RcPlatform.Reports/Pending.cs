using System.Net;
using System.Text.Json;

namespace RcPlatform;

internal static class HtmlReport
{
    public static string Write(Report report) =>
        "<!DOCTYPE html><meta charset=\"utf-8\"><pre>" + WebUtility.HtmlEncode(string.Join('\n', report.Checks)) + "</pre>";
}

internal static class JsonReport
{
    public static string Write(Report report) => JsonSerializer.Serialize(new { formatVersion = 1, passed = report.Passed });
}
