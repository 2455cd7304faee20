using System.Data.Common;
using System.Net.Sockets;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Npgsql;

namespace ExerciseBot.Engine.Storage;

/// <summary>Tells apart the ways in which a read or a write fails, on either database.</summary>
internal static class StorageFaults
{
    private const int SqliteConstraint = 19;
    private const int SqlitePrimaryKey = 1555;
    private const int SqliteUnique = 2067;

    // Npgsql does not wrap a failure to find the server's name.
    public static bool IsFault(Exception fault) =>
        fault is SocketException || Causes(fault).Any(cause => cause is DbException or DbUpdateException or StorageException);

    public static bool IsConflict(Exception fault) => Causes(fault).Any(cause =>
        cause is SqliteException { SqliteExtendedErrorCode: SqlitePrimaryKey or SqliteUnique }
            or PostgresException { SqlState: PostgresErrorCodes.UniqueViolation });

    /// <summary>The write may have been made all the same.</summary>
    public static bool IsUnsure(Exception fault) => fault is StorageException { MayBeStored: true };

    /// <summary>Any other write would have failed too.</summary>
    public static bool IsOutage(Exception fault) => IsUnsure(fault) || Causes(fault).FirstOrDefault(IsDrivers) switch
    {
        SqliteException sqlite => sqlite.SqliteErrorCode != SqliteConstraint,

        // Bad data, a broken constraint, a deadlock and a value too large are one write's own faults.
        PostgresException postgres => postgres.SqlState[..2] is not ("22" or "23" or "40" or "54"),
        var other => other is not null,
    };

    private static bool IsDrivers(Exception fault) => fault is DbException or SocketException;

    private static IEnumerable<Exception> Causes(Exception? fault)
    {
        for (; fault is not null; fault = fault.InnerException)
        {
            yield return fault;
        }
    }
}

internal sealed class StorageException(string message, bool mayBeStored = false, Exception? cause = null) : Exception(message, cause)
{
    public bool MayBeStored => mayBeStored;
}
