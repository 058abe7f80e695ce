using Crc.Portal.Features.Submissions;
using Crc.Tests.Support;
using Microsoft.Extensions.DependencyInjection;

namespace Crc.Portal.Tests.Submissions;

public sealed class ReadingTurnTests(Portals portals)
{
    [Theory, BothDatabases]
    public async Task A_small_list_is_submitted_while_larger_ones_take_all_their_turns(Database database)
    {
        var visit = await AgencyVisit.StartAsync(await portals.OnAsync(database));
        var turns = visit.Portal.Services.GetRequiredService<ReadingTurns>();
        var largeList = AgencyVisit.CleanList + new string('\n', 1_100_000);
        var coordinator = await visit.CoordinatorAsync();
        var largeColumns = await visit.UploadAsync(largeList, coordinator);
        var taken = await Task.WhenAll(
            from bytes in new[] { largeList.Length, 90_000_000 }
            from _ in Enumerable.Range(0, ReadingTurns.AtOnce)
            select turns.WaitAsync(bytes, TestContext.Current.CancellationToken));
        var largeCheck = largeColumns.SubmitAsync("Continue");

        try
        {
            Assert.Contains("The list is submitted", (await visit.SubmitAsync(AgencyVisit.CleanList)).Text);
            Assert.False(largeCheck.IsCompleted);
        }
        finally
        {
            Array.ForEach(taken, turn => turn.Dispose());
        }

        Assert.Contains("Submit the list", (await largeCheck).Text);
    }
}
