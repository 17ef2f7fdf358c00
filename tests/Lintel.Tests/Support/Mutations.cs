using System.Text;
using System.Text.RegularExpressions;

namespace Lintel.Tests;

/// <summary>Damages a file in one way, chosen at random.</summary>
internal static class Mutations
{
    private static readonly string[] Awkward =
    [
        "0",
        "-1",
        "1e308",
        "1e-300",
        "1e29",
        "1e-29",
        "NaN",
        "null",
        "true",
        "[]",
        "{}",
        "\"\"",
        "A",
        "-0",
        "999999999999999999999",
        "1,5",
        "\uFFFE",
        "<b>",
    ];

    public static byte[] Of(byte[] bytes, Random random)
    {
        var (at, length) = (random.Next(bytes.Length), random.Next(1, 40));
        var (end, text) = (Math.Min(bytes.Length, at + length), Encoding.Latin1.GetString(bytes));
        var word = random.Pick(Regex.Matches(text, random.Next(2) == 0 ? @"-?\d[\w.+-]*" : @"[\w.+-]+").ToList());
        return random.Next(8) switch
        {
            0 => bytes[..at],
            1 => [.. bytes[..at], .. bytes[end..]],
            2 => [.. bytes[..end], .. bytes[at..]],
            3 => [.. bytes[..at], (byte)random.Next(256), .. bytes[(at + 1)..]],
            _ =>
            [
                .. bytes[..word.Index],
                .. Encoding.UTF8.GetBytes(random.Pick(Awkward)),
                .. bytes[(word.Index + word.Length)..],
            ],
        };
    }
}
