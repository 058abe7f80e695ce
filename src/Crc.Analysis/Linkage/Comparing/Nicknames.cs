namespace Crc.Analysis.Linkage.Comparing;

/// <summary>
/// The familiar forms of common forenames. They tell a nickname from a twin even in a single pair. A nickname that is not here counts
/// as another forename, and the model learns from the lists how often one person has two.
/// </summary>
internal static class Nicknames
{
    // The names between two commas are forms of one name. A form may belong to several names, which are not thereby forms of each other.
    private const string Table = """
        abigail abby abbie gail, abraham abe bram, albert al bert bertie, alexander alex alec sandy xander sasha,
        alexandra alex lexi sandra sandy sasha, alfred alf alfie fred, alice allie, alison ali allie, amanda mandy, andrew andy drew,
        angela angie, ann anne annie nan nancy, anthony antony tony ant, archibald archie, arnold arnie, arthur art artie, ashley ash,
        barbara barb barbie babs basia, benjamin ben benny benji, bernard bernie, beatrice bea trixie, beverly bev, bradley brad,
        bridget biddy bridie, caroline carolyn carol carrie, catherine katherine kathryn cathy kathy kate katie kitty kay,
        kathleen kathy kate katie, charles charlie chuck chas chaz, charlotte lottie charlie, christine christina chris chrissy tina,
        christopher chris kit topher, clifford cliff, constance connie, cynthia cindy, daniel dan danny dani, david dave davy davie,
        deborah debra deb debbie debby, dennis den denny, dominic dom, donald don donnie, dorothy dot dottie dotty dolly, douglas doug,
        edmund ed eddie ned ted, edward ed eddie eddy ned ted teddy, edwin ed eddie, eleanor ellie nell nellie nora,
        elizabeth elisabeth liz lizzie lizzy beth betty betsy bess bessie eliza libby, emily em emmy millie, ernest ernie, eugene gene,
        florence flo florrie flossie, frances fran fanny frankie, francis frank frankie fran, frederick fred freddie freddy fritz,
        gabriel gabe, gabrielle gabriela gabby gabi, geoffrey geoff jeff, george georgie geordie, gerald gerard gerry jerry,
        gertrude gertie trudy, gregory greg, harold harry hal, helen nell nellie, henry harry hank hal, herbert herb bert bertie,
        howard howie, isaac ike, isabel isabella isabelle bella izzy, jacob jake, jacqueline jackie, james jim jimmy jimmie jamie,
        janet jan, jason jay, jeffrey jeff, jennifer jen jenny jennie, jeremy jerry, jessica jess jessie, joanna joanne jo,
        john jack johnny johnnie jock, jonathan jon jonny, joseph joe joey jos, josephine jo josie, joshua josh, judith judy,
        kenneth ken kenny, kimberly kimberley kim, lawrence laurence larry laurie, leonard len lenny leo, linda lindy lynn,
        louis lewis lou louie, margaret maggie meg peg peggy marge margie madge greta, martha marty mattie patty, martin marty,
        mary molly polly mae mamie, matilda tilly tilda, matthew matt matty, melissa mel missy, michael mike mikey mick mickey micky,
        michelle shelly shelley, nathaniel nathan nat nate, nicholas nick nicky, nicola nicole nicky nikki, oliver ollie, olivia liv livvy,
        pamela pam, patricia pat patty patti patsy trish trisha tricia, patrick pat paddy, penelope penny, peter pete,
        philip phillip phil pip, raymond ray, rebecca becky becca, reginald reg reggie, richard dick rick ricky rich richie,
        robert bob bobby rob robbie bert, rodney rod, ronald ron ronnie, rosemary rose rosie, russell russ, samantha sam sammy,
        samuel sam sammy, sandra sandy, sarah sally sadie, sidney sid, stanley stan, stephanie steph stephie, stephen steve stevie,
        steven steve stevie, susan susanna suzanne sue susie suzy, terence terry, theodore theo ted teddy, theresa teresa terry tess tessa,
        thomas tom tommy, timothy tim timmy, valerie val, victor vic, victoria vicky vicki tori, vincent vince vinny, virginia ginny,
        walter walt wally, william bill billy billie will willie willy wm, winifred winnie, zachary zach zack,
        alberto beto, alejandro alex jandro, antonio toni tono tonino, concepcion concha conchita, consuelo chelo, dolores lola lolita,
        eduardo lalo edu, enrique quique kike, fernando nando, francisco paco pancho curro fran chico, francisca paca paquita,
        graciela chela, gregorio goyo, guadalupe lupe lupita, guillermo memo guille, ignacio nacho, isabel chabela isa, jesus chuy chucho,
        jose pepe chepe ze zeca, josefa pepa pepita, luis lucho, manuel manolo manu, mercedes merche meche, rafael rafa, ramon moncho,
        roberto beto, rosario charo chayo, salvador chava, santiago santi, sergio checo, vicente chente, sebastiao tiao,
        giuseppe beppe peppe pino, giuseppina pina giusy, giovanni gianni nanni, luigi gigi gino, salvatore toto turi, domenico mimmo,
        vincenzo enzo, francesco checco franco, alessandro sandro, johannes johann hans hannes, josef sepp jupp, friedrich fritz,
        heinrich heinz heiner, wolfgang wolf, ursula uschi ulla, margarete grete gretel, nikolaus klaus, matthias matze, wilhelm willi,
        willem wim pim, cornelis kees cees, hendrik henk, jacobus jaap koos, gerardus gerrit ger, petrus pieter piet,
        katarzyna kasia, malgorzata gosia, joanna asia, aleksandra ola, jakub kuba, stanislaw staszek, wojciech wojtek, tomasz tomek,
        aleksandr oleksandr alexandr sasha sanya shura, aleksandra oleksandra sasha shura, aleksey aleksei alexey oleksiy alyosha lyosha,
        anastasiya anastasia nastya, anna anya, boris borya, dmitriy dmitry dmitri dmytro dima mitya, ekaterina yekaterina kateryna katya,
        elena yelena olena lena, evgeniy yevgeniy evgeny yevhen zhenya, ivan vanya, irina iryna ira, konstantin kostya,
        lyudmila lyuda mila, mariya maria masha, mikhail mykhailo misha, natalya nataliya natalia natasha, nikolay nikolai mykola kolya,
        olga olha olya, pavel pavlo pasha, petr pyotr petro petya, sergey sergei serhiy seryozha, svetlana svitlana sveta,
        tatyana tatiana tetyana tanya, vladimir volodymyr vova volodya, yuriy yuri yura, georgios giorgos, konstantinos kostas,
        ioannis giannis yannis, muhammad mohammad mohammed mohamed mohd muhd md
        """;

    private static readonly Dictionary<string, int[]> NamesOfForm = Table.ToUpperInvariant().Split(',')
        .SelectMany((forms, name) => forms.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(form => (form, name)))
        .GroupBy(entry => entry.form, entry => entry.name)
        .ToDictionary(names => names.Key, names => names.ToArray());

    /// <summary>Numbers the names that a normalised text is a form of, so two texts are forms of one name if they share a number.</summary>
    public static int[]? FindNames(string text) => NamesOfForm.GetValueOrDefault(text);
}
