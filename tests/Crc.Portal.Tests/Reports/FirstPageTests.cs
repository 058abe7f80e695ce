using System.Text.RegularExpressions;
using Crc.Analysis.Disclosure;
using Crc.Analysis.Estimation;
using Crc.Analysis.Intervals;
using Crc.Analysis.Pooling;
using Crc.Analysis.Prevalence;
using Crc.Analysis.Selection;
using Crc.Analysis.SingleList;
using Crc.Analysis.Tables;
using Crc.Analysis.Warnings;
using Crc.Data.Analyses;
using Crc.Data.Analyses.Pooling;
using Crc.Data.Reports;
using Crc.Data.Studies;
using Crc.Portal.Reports.Content;
using Crc.Portal.Reports.Pdf;
using Crc.Portal.Reports.Results;
using Crc.Portal.Reports.Writing;
using Crc.Portal.Tests.Analyses;
using Crc.Portal.Tests.Commands;
using Crc.Tests.Support;
using UglyToad.PdfPig;
using UglyToad.PdfPig.DocumentLayoutAnalysis.TextExtractor;

namespace Crc.Portal.Tests.Reports;

// The counts are Toulouse's, for which the EMCDDA guidelines give the model F1*F3 a total of 2,178.
public sealed partial class FirstPageTests(Portals portals)
{
    private static readonly CaptureTable Toulouse = CaptureTable.Unstratified(["F1", "F2", "F3"], [0, 162, 116, 13, 389, 79, 34, 6]);

    private static readonly StudyDefinition Study = new("Opiate use", "People who use opiates.", "Toulouse")
    {
        PeriodStart = new(1995, 1, 1),
        PeriodEnd = new(1995, 12, 31),
    };

    [Fact]
    public void It_gives_the_number_in_the_studys_words_and_each_source_by_its_name()
    {
        var text = new ReportText { Condition = "used opiates", Recommendation = "Open a second clinic." };
        var options = Ask.Models("F1*F3").Among(new PopulationTable([], [new([], 400_000)]));

        var report = Compose(Describe(Estimate(Toulouse, options)) with { Text = text });

        var page = ReadPage(report, 1);
        Assert.Contains("An estimated 2,178 people used opiates in Toulouse in 1995. The true number could plausibly be", page);
        Assert.Contains("The study found 799 people, or 37% of the estimated total; about 1,400 more were not found", page);
        Assert.Contains("5.44 in every 1,000 residents, or about 1 in 180.", page);
        Assert.Contains("Prison 260 12% Outreach team 169 8% Treatment centres 508 23%", page);
        Assert.Contains("Found: 799 Not found: about 1,400", page);
        Assert.Contains("Recommendation Open a second clinic.", page);
        AssertIsForADirector(report);
    }

    [Fact]
    public void The_published_edition_has_only_rounded_figures_there()
    {
        var source = Describe(Estimate(Toulouse, Ask.Models("F1*F3")));

        var report = Bulletin.Compose(source, EditionContent.Published(source).Value, "Draft");

        var page = ReadPage(report, 1);
        Assert.Contains("in Toulouse in 1995 fit the description “People who use opiates”.", page);
        Assert.Contains("Prison 260 12% Outreach team 170 8% Treatment centres 510 23%", page);
        Assert.DoesNotMatch("2,178|799|1,379|169|508", page);
        AssertIsForADirector(report);
    }

    [Fact]
    public void Every_serious_caution_has_plain_words_of_its_own_beside_the_number()
    {
        var findings = Estimate(Toulouse, Ask.Models("F1*F3"));
        var serious = Enum.GetValues<WarningKind>()
            .Select(kind => new Warning.Stored(kind, "The deviance of F1*F2 is large."))
            .Where(warning => warning.IsSerious())
            .ToList();

        var report = Compose(Describe(findings with { Result = findings.Result with { Warnings = serious } }));

        var cautions = Assert.IsType<Callout>(report.Summary[1]);
        Assert.All(serious, warning => Assert.Contains(warning.StatePlainly()!, cautions.Text));
        Assert.Distinct(serious.Select(warning => warning.StatePlainly()));
        Assert.DoesNotContain("raised a doubt", cautions.Text);
        AssertIsForADirector(report);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void The_longest_texts_leave_it_one_page_and_what_it_drops_is_in_the_body(bool isOnLetter)
    {
        var paper = isOnLetter ? PaperSize.Letter : PaperSize.A4;
        static string Fill(string word, int length) => string.Concat(Enumerable.Repeat($"{word} ", length))[..length];
        var source = Describe(Estimate(Toulouse, Ask.Models("."))) with
        {
            Title = Fill("Title", 200),
            Definition = Study with { CaseDefinition = Fill("Cases", 2000) },
            Agencies = CreateAgencies([.. Enumerable.Repeat(Fill("Name", 200), 3)]),
            Issuer = new()
            {
                Organisation = Fill("Ministry", Issuer.MaxOrganisationLength),
                Authors = Fill("Author", Issuer.MaxAuthorsLength),
                Contact = Fill("Desk", Issuer.MaxContactLength),
            },
            Text = new()
            {
                Paper = paper,
                Condition = Fill("ill", ReportText.MaxConditionLength),
                MainPoints = [.. Enumerable.Repeat(Fill("Point", ReportText.MaxMainPointLength), ReportText.MaxMainPoints)],
                Recommendation = Fill("Advice", ReportText.MaxRecommendationLength),
            },
        };

        var report = Compose(source);

        Assert.Contains("Contents", ReadPage(report, 2, paper));
        Assert.Contains("Advice", ReadPage(report, 1, paper));
        Assert.Single(report.Summary.Concat(report.Body), block => block is Table { Caption: "How much each source finds" });
    }

    [Fact]
    public void Results_that_count_nobody_or_estimate_nothing_have_a_first_page_too()
    {
        var multiplier = new MultiplierFindings(new Multiplier(300, new Estimate(0.2, 0.15, 0.25), 0.95, "A survey"), Population: null);
        var apart = CaptureTable.Unstratified(["F1", "F2"], [0, 40, 25, 0]);

        var scaled = Compose(Describe(multiplier));
        var empty = Compose(Describe(Estimate(apart, Ask.Models("."))));

        Assert.Contains("The data point to between 1,200 and 2,000.", ReadPage(scaled, 1));
        Assert.DoesNotMatch("overlap|unseen", ReadPage(scaled, 1));
        Assert.Contains("These data give no estimate", ReadPage(empty, 1));
        AssertIsForADirector(scaled);
        AssertIsForADirector(empty);
    }

    [Fact]
    public void A_pool_names_its_estimates_and_shows_them_among_the_results()
    {
        PlacedEstimate[] estimates =
            [new(null, new("Household survey", new(900, 800, 1000), 0.95)), new(null, new("Clinic count", new(3000, 2700, 3300), 0.95))];

        var report = Compose(Describe(new PooledFindings(PooledResult.Fit(estimates, Confidence.FromLevel(0.95).Value), Population: null)));

        Assert.Contains("run from 900 (Household survey) to 3,000 (Clinic count).", ReadPage(report, 1));
        Assert.Contains("Household survey 900 800 to 1,000 Clinic count 3,000 2,700 to 3,300", ReadPage(report, 1));
        Assert.Contains(report.Body, block => block is Table { Caption: "The estimates that were pooled" });
        AssertIsForADirector(report);
    }

    [Theory]
    [InlineData(0.0035, "runs from 2.00 (South) to 5.00 (North).")]
    [InlineData(0.0025, "runs from 2.00 (South) to 5.00 (North); the gap could be due to chance.")]
    public void Districts_are_compared_by_their_rates_and_a_gap_within_their_ranges_is_not_claimed(double northFrom, string ending)
    {
        static GroupFigures CreateGroup(string[] levels, Estimate rate) => new(levels, Seen: 50, rate.Times(50_000)) { Prevalence = rate };
        GroupTable[] tables =
        [
            new(["sex"], [CreateGroup(["female"], new(0.001, 0, 1)), CreateGroup(["male"], new(0.009, 0, 1))]),
            new(
                ["district"],
                [
                    CreateGroup(["North"], new(0.005, northFrom, 0.007)),
                    CreateGroup(["South"], new(0.002, 0.001, 0.003)),
                    CreateGroup([], new(0.02, 0.01, 0.03)),
                ]),
        ];
        var figures = new EditionFigures(new(1350, 1000, 2000), 0.95, IntervalKind.Credible) { Groups = tables, Per = 1000 };
        var source = Describe(Estimate(Toulouse, Ask.Models(".")));

        var points = new MainPoints(EditionContent.Complete(source) with { Figures = figures }, source).List();

        Assert.Equal([$"By district, the rate in every 1,000 residents {ending} Some have too little data to compare."], points);
    }

    [Fact]
    public async Task A_regression_says_who_is_least_likely_to_be_found()
    {
        // Each list finds half of the 400 men and a fifth of the 500 women, so 36% of the women are seen.
        static IEnumerable<string> Repeat(string sex, int onOne, int onBoth) =>
            [.. Enumerable.Repeat($"1,0,{sex}\n0,1,{sex}", onOne), .. Enumerable.Repeat($"1,1,{sex}", onBoth)];
        using var folder = new ScratchFolder();
        var people = folder.Write("people.csv", string.Join('\n', ["A,B,sex", .. Repeat("male", 100, 100), .. Repeat("female", 80, 20)]));

        await CommandRun.OfAsync("estimate", people, "--lists", "A,B", "--covariates", "sex", "--pdf", folder.PathOf("report.pdf"));

        var text = PdfText.Of(await File.ReadAllBytesAsync(folder.PathOf("report.pdf")));
        var page = text[..text.IndexOf("Contents", StringComparison.Ordinal)];
        Assert.Matches(@"least likely to be found is “sex: female”\. An estimated 3\d% of them were seen", page);
        Assert.DoesNotMatch(Jargon(), page);
    }

    [Fact]
    public void A_pooled_or_omitted_list_is_named_by_its_agencies()
    {
        var pooled = new TableOptions { Lists = new([new("F12", ["F1", "F2"])], []) };
        var without = new TableOptions { Lists = new([], ["F2"]) };

        var first = Compose(Describe(Estimate(Toulouse, Ask.Models(".").On(pooled))));
        var second = Compose(Describe(Estimate(Toulouse, Ask.Models(".").On(without))));

        Assert.Contains("Prison and Outreach team 410", ReadPage(first, 1));
        Assert.Contains("The list Outreach team was left out.", ReadPage(second, 1));
        AssertIsForADirector(first);
        AssertIsForADirector(second);
    }

    [Fact]
    public void Results_come_before_methods_technical_tables_go_in_an_annex_and_no_section_is_empty()
    {
        var table = new CaptureTable(
            ["F1", "F2", "F3"],
            ["district"],
            [new(["North"], [0, 160, 140, 40, 120, 35, 30, 12]), new(["South"], [0, 60, 50, 20, 40, 15, 10, 8])]);

        var source = Describe(Estimate(table, Ask.Search(SelectionMethod.Aic).By("district")));

        var report = Compose(source);

        Assert.Equal(
            [
                "Results", "Results by district", "The sources", "How far to trust it", "Methods", "Terms used", "References",
                "Citation and contact",
            ],
            report.Body.OfType<Heading>().Where(heading => heading.Level == 1).Select(heading => heading.Text));
        Assert.Contains("By district, the largest estimate is for North", ReadPage(report, 1));
        Assert.DoesNotContain(report.Body, block => block is Table && block.Terms.Contains(GlossaryTerm.Deviance));
        Assert.Contains(report.Annex, block => block is Table && block.Terms.Contains(GlossaryTerm.Deviance));
        Assert.Single(report.Body.OfType<Paragraph>(), paragraph => paragraph.Text.Contains(source.Presenter.DescribeMethod()!));
        Assert.Contains(report.Annex.OfType<Paragraph>(), paragraph => paragraph.Text.Contains("We estimated"));
        Assert.DoesNotContain("not assessed", PdfText.Of(PdfRenderer.Render(report, PaperSize.A4)));
    }

    [Fact]
    public void The_methods_paragraph_names_the_software_and_lists_just_the_references_that_it_cites()
    {
        var source = Describe(Estimate(Toulouse, Ask.Search(SelectionMethod.Aic))) with
        {
            LinkageMethod = Analysis.Linkage.LinkageMethod.Probabilistic,
            ProgramVersion = "7.8.9",
        };

        var texts = MethodsParagraph.Write(source).Cast<Paragraph>().Select(paragraph => paragraph.Text).ToList();

        Assert.Matches(
            @"capture-recapture \[1\], from 3 lists: Prison, Outreach team and Treatment centres\..*Fellegi–Sunter model \[2\]\..*"
            + @"least AIC.*\[3, 4\]\. The analysis used CRC Portal version 7\.8\.9",
            texts[0]);
        Assert.Equal(["[1] Euro", "[2] Fell", "[3] Fien", "[4] Corm"], texts[2..].Select(text => text[..8]));
    }

    [Fact]
    public async Task The_coordinators_own_main_points_come_first_and_too_few_are_made_up_to_three()
    {
        var desk = await AnalysisDesk.OpenAsync(portals, Database.Sqlite, TestTables.Toulouse);
        await desk.EstimateAsync(("Formulas", "S1*S3"));
        var draft = await desk.GetAsync("reports/draft");

        var refused = await draft.SubmitAsync("Save and preview", ("MainPoints", "a\nb\nc\nd\ne\nf"));
        var preview = await draft.SubmitAsync(
            "Save and preview", ("Condition", "used opiates"), ("MainPoints", "- Most are not in care.\r\n\r\n"));
        await desk.Portal.PublishAsync(desk.Study);

        var points = preview.Document.QuerySelector("main .bullets")!.Children.Select(item => item.TextContent).ToList();
        Assert.Contains("at most 5 main points", refused.Errors);
        Assert.Equal(3, points.Count);
        Assert.Equal("Most are not in care.", points[0]);
        Assert.Contains("people used opiates in Testshire in 2025", (await desk.GetAsync("reports")).TextOf(".lead"));
    }

    private static void AssertIsForADirector(ReportDocument report)
    {
        var page = ReadPage(report, 1).Replace("Population estimate by capture-recapture", "");
        Assert.DoesNotMatch(Jargon(), page);
        Assert.InRange(report.Summary.OfType<Bullets>().Single().Items.Count, 3, 5);
        Assert.Contains("Contents", ReadPage(report, 2));
    }

    [GeneratedRegex(@"\bF\d|interaction|model|deviance|strat(um|a)|bootstrap|replicate|prior|posterior|Poisson|²|interval|case definition")]
    private static partial Regex Jargon();

    private static OverlapFindings Estimate(CaptureTable table, AnalysisOptions options) =>
        new(options, Estimator.Run(table, options).Value);

    private static ReportSource Describe(Findings findings) => new(Study.Title, findings, Provenance: [new("Program", "CRC Portal")])
    {
        Definition = Study,
        Agencies = CreateAgencies("Prison", "Outreach team", "Treatment centres"),
    };

    private static Agency[] CreateAgencies(params string[] names) =>
        [.. names.Select((name, index) => new Agency { StudyId = Guid.Empty, Position = index, Name = name, Code = $"F{index + 1}" })];

    private static ReportDocument Compose(ReportSource source) => Bulletin.Compose(source, EditionContent.Complete(source), "Draft");

    private static string ReadPage(ReportDocument report, int number, PaperSize paper = PaperSize.A4)
    {
        using var document = PdfDocument.Open(PdfRenderer.Render(report, paper));
        return Regex.Replace(ContentOrderTextExtractor.GetText(document.GetPage(number)), @"\s+", " ");
    }
}
