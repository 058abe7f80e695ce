using System.Text;
using Crc.Data.Submissions;

namespace Crc.Tests.Support;

internal static class TestLists
{
    /// <summary>Submits a CSV list as the agency's contact, through the real reader.</summary>
    public static async Task<Submission> SubmitAsync(this TestPortal portal, TestStudy study, int agency, string csv)
    {
        var submitter = study.Agencies[agency];
        var file = Encoding.UTF8.GetBytes(csv);
        var receipt = await portal.RunAsync(
            submitter.Contact, (ListSubmissions submissions) => submissions.SubmitFileAsync(study.Study, submitter.Agency, file));
        Assert.Null(receipt.Refusal);
        return receipt.Value.Submission;
    }
}
