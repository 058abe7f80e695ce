using System.Reflection;
using Mono.Cecil;
using Mono.Cecil.Cil;

namespace Crc.Portal.Tests.Source;

/// <summary>The product as the compiler left it, where a view is a class like any other.</summary>
internal static class CompiledCode
{
    public const string ViewNamespace = "AspNetCoreGeneratedDocument";

    public static List<TypeDefinition> ReadTypes(Assembly assembly) =>
        [.. ModuleDefinition.ReadModule(assembly.Location, new ReaderParameters { InMemory = true }).Types];

    /// <summary>Includes the bodies of its lambdas and async methods, which the compiler moves into nested types.</summary>
    public static IEnumerable<Instruction> InstructionsOf(TypeDefinition type) =>
        WithNested(type).SelectMany(part => part.Methods).Where(method => method.HasBody).SelectMany(method => method.Body.Instructions);

    /// <summary>The namespace of every type that this one names, in a signature, an attribute or a body.</summary>
    public static IEnumerable<string> NamespacesUsedBy(TypeDefinition type) => WithNested(type)
        .SelectMany(Declarations)
        .Concat(InstructionsOf(type).Select(instruction => instruction.Operand).OfType<MemberReference>())
        .SelectMany(Namespaces)
        .Distinct();

    private static IEnumerable<TypeDefinition> WithNested(TypeDefinition type) => type.NestedTypes.SelectMany(WithNested).Prepend(type);

    private static IEnumerable<MemberReference?> Declarations(TypeDefinition type) =>
    [
        type.BaseType,
        .. type.Interfaces.Select(contract => contract.InterfaceType),
        .. type.Fields,
        .. type.Methods,
        .. type.Methods.Concat<Mono.Cecil.ICustomAttributeProvider>(type.Properties).Append(type)
            .SelectMany(member => member.CustomAttributes)
            .Select(attribute => attribute.Constructor),
    ];

    private static IEnumerable<string> Namespaces(MemberReference? member) => member switch
    {
        GenericInstanceType generic => generic.GenericArguments.Append(generic.ElementType).SelectMany(Namespaces),
        TypeSpecification wrapper => Namespaces(wrapper.ElementType),
        GenericParameter => [],
        TypeReference type => type.IsNested ? Namespaces(type.DeclaringType) : [type.Namespace],
        GenericInstanceMethod generic => generic.GenericArguments.SelectMany(Namespaces).Concat(Namespaces(generic.ElementMethod)),
        MethodReference method =>
            method.Parameters.Select(input => input.ParameterType).Concat([method.ReturnType, method.DeclaringType]).SelectMany(Namespaces),
        FieldReference stored => Namespaces(stored.FieldType).Concat(Namespaces(stored.DeclaringType)),
        _ => [],
    };
}
