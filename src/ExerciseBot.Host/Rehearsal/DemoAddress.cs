using System.Net;
using System.Net.Sockets;

namespace ExerciseBot.Host.Rehearsal;

/// <summary>Where <c>demo</c> listens.</summary>
internal static class DemoAddress
{
    public const int UsualPort = 5080;

    /// <summary>Null unless every address in the list is plain HTTP on loopback.</summary>
    public static string[]? Parse(string urls)
    {
        var addresses = urls.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Select(Local).ToList();
        return addresses.Count == 0 || addresses.Contains(null) ? null : [.. addresses.OfType<string>()];
    }

    /// <summary>The usual port, or any free one where that is taken.</summary>
    public static string[] Usual(int port = UsualPort)
    {
        try
        {
            using var listener = new TcpListener(IPAddress.Loopback, port);
            listener.Start();
            return [$"http://127.0.0.1:{port}"];
        }
        catch (SocketException)
        {
            return ["http://127.0.0.1:0"];
        }
    }

    // Spelt afresh, since Kestrel listens everywhere for a host that it cannot read, and picks no port for “localhost”.
    private static string? Local(string url) =>
        Uri.TryCreate(url, UriKind.Absolute, out var address) && address is { Scheme: "http", PathAndQuery: "/", UserInfo: "" }
            && LoopbackGuard.IsLoopback(address.Host)
            ? $"http://{(address is { Host: "localhost", Port: 0 } ? "127.0.0.1" : address.Host)}:{address.Port}"
            : null;
}
