namespace Crc.Data.Import.Files;

/// <summary>The letters beyond ASCII with which one language writes names, and how unexpected each is.</summary>
internal sealed class Alphabet
{
    private const double ForeignCost = 13;

    private readonly Dictionary<char, double> costs = [];
    private readonly (char First, char Last, double Cost)[] ranges;

    /// <param name="letters">Small letters, from the commonest to the rarest.</param>
    /// <param name="first">The cost of the commonest: minus the logarithm of its share.</param>
    /// <param name="last">The cost of the rarest.</param>
    /// <param name="ranges">The cost of the other letters of the script.</param>
    private Alphabet(string letters, double first, double last, params (char First, char Last, double Cost)[] ranges)
    {
        this.ranges = ranges;
        IsLatin = letters[0] < '\u0250';
        foreach (var (rank, letter) in letters.Where(letter => !char.IsWhiteSpace(letter)).Index())
        {
            costs.TryAdd(letter, first + ((last - first) * rank / letters.Length));
        }
    }

    public static IReadOnlyList<Alphabet> Western { get; } =
    [
        Latin("éíáóñúü"), Latin("éèçëïôêîâûàœùÿ"), Latin("üöäßé"), Latin("ãéçáíóêôõúâà"), Latin("òàìèùé"), Latin("øåæé"),
        Latin("äöåéšž"), Latin("éëïöüè"), Latin("íàéèóòúçïü"), new("óðáíúöþæéý", 4, 7),
    ];

    public static IReadOnlyList<Alphabet> Central { get; } =
    [
        Latin("áíčšřěýžéůňťúďó"), Latin("áčšíýžľéňúťďôäóĺŕ"), Latin("łńóśżąęćź"), Latin("áéóőöíüúű"), Latin("ćčšžđ"), Latin("ăşţâî"),
        Latin("ëç"),
    ];

    public static Alphabet Turkish { get; } = Latin("ıüşçğöİâî");

    public static IReadOnlyList<Alphabet> Baltic { get; } = [Latin("ėšūčžąųįę"), Latin("āšņēīčļūžķģ"), Latin("äõüöšž")];

    public static IReadOnlyList<Alphabet> Cyrillic { get; } =
    [
        Script("аоевинрлксмтдйяьугпчбшхыюзжфцёэщъ", ('Ѐ', 'ӿ', 9)),
        Script("аонеиврклімсдтйуяпчьгбшхюзжцфїєщґ", ('Ѐ', 'ӿ', 9)),
        Script("аиоевнрлмћкјстдуњгпбшзчђљцжхфџ", ('Ѐ', 'ӿ', 9)),
    ];

    public static Alphabet Greek { get; } = Script("αοςιηρνλκτυπμεσίάδγόήώέωύθχβφζξϊψΐϋ");

    public static Alphabet Hebrew { get; } = Script("יורלהאנמבדןשכקסחתגטעזפםצץךף");

    public static Alphabet Arabic { get; } = Script("اليمردنحبعسوهةفزقكکجصطتخشأضىغپإثگذآظچئءژؤ", ('\u064B', '\u0652', 8));

    public static Alphabet Thai { get; } =
        Script("ารนสมงว\u0E34\u0E31กทยช\u0E4Cเอพ\u0E35ด\u0E38ลปบจศ\u0E49ตคะณแ\u0E48ธหญข\u0E39ำไภโใษ\u0E37\u0E47ถฐผ", ('ก', '\u0E4E', 7.5));

    public static Alphabet Chinese { get; } = new(
        """
        王李张張刘劉陈陳杨楊黄黃赵趙吴吳周徐孙孫马馬朱胡郭何林高罗羅郑鄭梁谢謝宋唐许許韩韓冯邓曹彭曾肖田董潘袁蔡蒋余杜叶葉程苏蘇魏吕丁沈
        姚卢姜崔谭陆范汪廖石金洪邱赖賴江男女姓名性别別出生日期年月文明华華国國志建伟偉芳秀英丽麗玉小红紅春平海军永强強敏静靜美淑惠俊家雅婷
        怡君宏德晓东東桂兰蘭梅云勇杰傑娟涛超霞刚玲芬萍燕辉輝鹏飞宇浩欣佳子雪慧成龙龍庆新民光天中大山市区區县縣省镇村
        """,
        5,
        7,
        ('一', '鿿', 8.5));

    public static Alphabet Japanese { get; } = new(
        """
        田子藤山野川本中村井木佐大小美一郎原高松太橋鈴伊渡辺加吉林口上下岡崎島谷石清水森池部阿長宮内前後近斎男女氏名姓性別生年月日
        花恵裕和正雄夫健真由香幸洋明直浩智愛優翔介也樹紀奈里彩陽京都府県市区町々
        """,
        4.5,
        7,
        ('ぁ', 'ヿ', 5.5),
        ('一', '鿿', 8.5),
        ('ｦ', 'ﾟ', 5.5));

    public static Alphabet Korean { get; } = new(
        """
        김이박정최영수민현지진성희은강조윤장임한오서신권황안송전홍유고문양손배백허남여준우호미경연재동선숙주혜상원철승훈자순용하예석태기
        종광명름별생년월일시구군도
        """,
        3.5,
        6.5,
        ('가', '힣', 8.5));

    public bool IsLatin { get; }

    /// <summary>Minus the logarithm of the chance that a letter is this one.</summary>
    public double Cost(char letter)
    {
        if (costs.TryGetValue(letter, out var cost) || costs.TryGetValue(char.ToLowerInvariant(letter), out cost))
        {
            return cost;
        }

        return Array.Find(ranges, range => letter >= range.First && letter <= range.Last) is { Cost: > 0 } found ? found.Cost : ForeignCost;
    }

    private static Alphabet Latin(string letters) => new(letters, 2, 5);

    private static Alphabet Script(string letters, params (char, char, double)[] ranges) => new(letters, 2, 6, ranges);
}
