using System.Collections.Concurrent;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace ExerciseBot.Tests.Service;

/// <summary>An OpenTelemetry collector on loopback. The numbers here are the field numbers of OTLP's metrics.proto.</summary>
internal sealed class Collector(WebApplication app) : IAsyncDisposable
{
    private readonly ConcurrentQueue<byte[]> exports = [];

    public (string, string)[] Settings =>
    [
        ("OTEL_EXPORTER_OTLP_ENDPOINT", app.Urls.First()),
        ("OTEL_EXPORTER_OTLP_PROTOCOL", "http/protobuf"),
        ("OTEL_METRIC_EXPORT_INTERVAL", "250"),
    ];

    public string AllText => string.Concat(exports.Select(Encoding.UTF8.GetString));

    public static async Task<Collector> StartAsync()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        var app = builder.Build();
        Collector collector = new(app);
        app.MapPost("/v1/metrics", async (HttpRequest request) =>
        {
            using MemoryStream body = new();
            await request.Body.CopyToAsync(body);
            collector.exports.Enqueue(body.ToArray());
        });
        await app.StartAsync();
        return collector;
    }

    public List<double> Gauge(string name) => [.. Points(name, 5).SelectMany(point => Field(point, 4)).Select(value => BitConverter.ToDouble(value))];

    public long Count(string name, string platform) =>
        Points(name, 7).Where(point => Holds(point, platform)).SelectMany(point => Field(point, 6))
            .Select(value => BitConverter.ToInt64(value)).LastOrDefault();

    public (long Count, double Sum) Histogram(string name, string platform) => Points(name, 9).Where(point => Holds(point, platform))
        .Select(point => (BitConverter.ToInt64(Field(point, 4).Single()), BitConverter.ToDouble(Field(point, 5).Single()))).LastOrDefault();

    public ValueTask DisposeAsync() => app.DisposeAsync();

    private static bool Holds(byte[] message, string text) => Encoding.UTF8.GetString(message).Contains(text);

    private static List<byte[]> Field(byte[] message, int wanted)
    {
        List<byte[]> found = [];
        using BinaryReader reader = new(new MemoryStream(message));
        while (reader.BaseStream.Position < message.Length)
        {
            var tag = reader.Read7BitEncodedInt();
            var value = (tag & 7) switch
            {
                0 => BitConverter.GetBytes(reader.Read7BitEncodedInt64()),
                1 => reader.ReadBytes(8),
                2 => reader.ReadBytes(reader.Read7BitEncodedInt()),
                _ => reader.ReadBytes(4),
            };
            found.AddRange(tag >> 3 == wanted ? [value] : []);
        }

        return found;
    }

    private IEnumerable<byte[]> Points(string name, int kind) =>
        from export in exports
        from resource in Field(export, 1)
        from scope in Field(resource, 2)
        from metric in Field(scope, 2)
        where Encoding.UTF8.GetString(Field(metric, 1).Single()) == name
        from data in Field(metric, kind)
        from point in Field(data, 1)
        select point;
}
