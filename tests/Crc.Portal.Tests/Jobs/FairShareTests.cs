using Crc.Portal.Jobs;

namespace Crc.Portal.Tests.Jobs;

public sealed class FairShareTests
{
    // A job is written as its study, its person and its age, with the oldest first. A star marks one that is running.
    [Theory]
    [InlineData("Aa1 Aa2 Aa3 Bb4 Bb5 Cc6", "Aa1 Bb4 Cc6 Aa2 Bb5 Aa3")]
    [InlineData("Aa1* Aa2 Bb3", "Bb3 Aa2")]
    [InlineData("Aa1* Aa2 Aa3 Ab4", "Ab4 Aa2 Aa3")]
    [InlineData("Aa1* Ba2 Cb3", "Cb3 Ba2")]
    public void Studies_take_turns_and_so_do_people(string unfinished, string expected)
    {
        var names = unfinished.Split(' ').ToDictionary(Parse);

        Assert.Equal(expected, string.Join(' ', FairShare.Order(names.Keys.Reverse()).Select(job => names[job])));
    }

    [Theory]
    [InlineData("Aa1*", "Aa2", true)]
    [InlineData("Aa1* Aa2*", "Aa3", false)]
    [InlineData("Aa1* Ba2*", "Ca3", false)]
    [InlineData("Aa1* Aa2*", "Ab3", true)]
    [InlineData("Aa1* Aa2* Ab3*", "Ac4", false)]
    [InlineData("Aa1* Aa2* Bb3*", "Bb4", false)]
    [InlineData("Aa1* Aa2* Bb3*", "Cc4", true)]
    [InlineData("Aa1* Bb2* Cc3* Dd4*", "Ee5", false)]
    public void No_person_or_study_holds_every_worker(string held, string next, bool mayStart) =>
        Assert.Equal(mayStart, FairShare.MayStart(Parse(next), [.. held.Split(' ').Select(Parse)]));

    private static QueuedJob Parse(string name)
    {
        static Guid ToId(char letter) => new(letter, 0, 0, new byte[8]);
        return new(Guid.NewGuid(), ToId(name[0]), ToId(name[1]), "plan", 0, DateTime.UnixEpoch.AddMinutes(name[2]), name.EndsWith('*'));
    }
}
