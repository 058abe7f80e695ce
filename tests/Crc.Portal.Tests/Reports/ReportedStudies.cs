using System.Text;
using Crc.Analysis.Estimation;
using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Selection;
using Crc.Data.Analyses;
using Crc.Data.Import.Files;
using Crc.Data.Import.Tables;
using Crc.Portal.Demo;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Reports;

/// <summary>Studies that have a result, and are ready for a report.</summary>
internal static class ReportedStudies
{
    public static async Task<TestStudy> AddLinkedVogheraAsync(this TestPortal portal)
    {
        var study = await portal.AddStudyAsync(IdentifierPreset.Voghera.Scheme, agencies: ["F1", "F2", "F3", "F4"]);
        foreach (var (agency, list) in VogheraLists.Invent().Index())
        {
            var file = DemoSteps.Csv([.. VogheraLists.Columns.Except([Field.EventDate])], list);
            await portal.SubmitAsync(study, agency, Encoding.UTF8.GetString(file));
        }

        await portal.LinkAsync(study, LinkageMethod.Rules);
        await portal.AnalyseAsync(study, Ask.Search(SelectionMethod.Forward));
        return study;
    }

    public static async Task<SavedAnalysis> AnalyseTableAsync(
        this TestPortal portal, TestStudy study, string csv, AnalysisOptions? options = null)
    {
        var table = CaptureTableReader.Read(Encoding.UTF8.GetBytes(csv), new FileChoices()).Value.Table;
        await portal.RunAsync(study.Coordinator, (StudyTables tables) => tables.SaveAsync(study.Study, table));
        return await portal.AnalyseAsync(study, options ?? Ask.Search(SelectionMethod.Aic));
    }
}
