using System.Net;

namespace RcPlatform.Editor;

/// <summary>The page's own files. They are embedded in this library, so no address leads to the disk.</summary>
internal static class PageFiles
{
    // Monaco writes styles inline, holds its icons as data, and starts its worker from a blob.
    private const string Policy = "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; font-src data:; "
        + "img-src data:; worker-src blob:; connect-src 'self'; form-action 'none'; frame-ancestors 'none'";

    public static async Task SendAsync(string path, HttpListenerResponse response)
    {
        string name = path == "/" ? "/index.html" : path;
        await using var file = typeof(PageFiles).Assembly.GetManifestResourceStream(name);
        if (file is null)
        {
            response.StatusCode = (int)HttpStatusCode.NotFound;
            return;
        }

        response.ContentType = Path.GetExtension(name) switch
        {
            ".html" => "text/html; charset=utf-8",
            ".css" => "text/css; charset=utf-8",
            _ => "text/javascript; charset=utf-8",
        };
        response.Headers["Content-Security-Policy"] = Policy;
        response.Headers["X-Content-Type-Options"] = "nosniff";
        response.Headers["Referrer-Policy"] = "no-referrer";
        response.Headers["Cache-Control"] = "no-store";
        response.ContentLength64 = file.Length;
        await file.CopyToAsync(response.OutputStream);
    }
}
