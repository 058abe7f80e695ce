using Crc.Analysis.Tables;

namespace Crc.Portal.Wording.Estimation;

internal sealed class TabulationRefusalWording : MessageWording<TabulationRefusal>
{
    protected override string Word(TabulationRefusal message) => message switch
    {
        TabulationRefusal.UnknownList(var name, var lists) =>
            T($"There is no list named {name}. The lists are {string.Join(", ", lists)}."),
        TabulationRefusal.ListNamedTwice(var name) => T($"{name} is merged or left out more than once. Name each list only once."),
        TabulationRefusal.MergedNameTaken(var name) => T($"Two lists would both be named {name}. Give the merged list another name."),
        TabulationRefusal.TableCannotBeSplit =>
            T("A table has no dates or record types to split a list by. Give each part a column of its own."),
        TabulationRefusal.UnknownListToSplit(var name, var lists) =>
            T($"There is no list named {name} to split. The lists are {string.Join(", ", lists)}."),
        TabulationRefusal.NoWayToSplit => T("Say how to split the list: by record type, by periods of one or more months, or by both."),
        TabulationRefusal.NoListToSplit => T("Say which list to split."),
        TabulationRefusal.NothingToSplitBy(var list) =>
            T($"No record of {list} has the date or record type that the split needs. Submit it with those columns, or do not split it."),
        TabulationRefusal.PartNameTaken => T("A part of the split list would have the same name as another list. Rename that list."),
        TabulationRefusal.TooManyParts(var lists, var max) =>
            T($"That makes {lists} lists, and an analysis can have at most {max}. Use longer periods, or split fewer lists."),
        TabulationRefusal.TooManyAgencies(var lists, var max, var smallest) => T($"""
            That makes {lists} lists, and an analysis can have at most {max}. Pooling the smallest into one list would do:
            {Format.List(smallest)}. The options form proposes that, and on the command line --pool-smallest does it. Pooling similar
            agencies is better still.
            """),
        TabulationRefusal.TooFewLists => T("""
            An estimate from overlaps needs at least two lists. Pool or leave out fewer. A single list with dated rows can be split into
            periods, or analysed by its repeated contacts.
            """),
        TabulationRefusal.NobodyInTable =>
            T("There is nobody in the table to analyse. Check its counts, and any subgroup or list left out."),
        TabulationRefusal.UnknownVariable(var name, []) => T($"There is no stratum variable named {name}. These data have none."),
        TabulationRefusal.UnknownVariable(var name, var variables) =>
            T($"There is no stratum variable named {name}. Choose from {string.Join(", ", variables)}."),
        TabulationRefusal.TooManyStrata(var variables, var maxStrata, var maxVariables) => T($"""
            Dividing by {Format.List(variables)} is too fine: an analysis can have at most {maxStrata} strata from {maxVariables}
            variables. Use fewer variables or wider groups.
            """),
        TabulationRefusal.StratumNeverKnown(var variables) =>
            T($"Nobody's {Format.List(variables)} is known. Leave out the variable that the lists do not record."),
        TabulationRefusal.SubgroupCutsLevel(var subgroup, var level, var levels) =>
            T($"The subgroup {subgroup.Name()} takes only part of the group {level}. Choose from {string.Join(", ", levels)}."),
        TabulationRefusal.SubgroupIsEmpty(var variable, var level, var levels) =>
            T($"Nobody has {variable} {level}. Choose from {string.Join(", ", levels)}."),
        _ => throw Unworded(message),
    };
}
