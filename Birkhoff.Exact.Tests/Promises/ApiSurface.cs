using System.Globalization;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Birkhoff.Exact.Tests;

/// <summary>
/// What a program can depend on in an assembly, as one line for each fact. A change is compatible if it loses no line.
/// </summary>
internal static class ApiSurface
{
    private const BindingFlags All =
        BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.Instance | BindingFlags.Static;

    public static IEnumerable<string> Of(Assembly assembly) => assembly.GetExportedTypes().SelectMany(Of);

    public static IEnumerable<string> Of(Type type) =>
        Facts(type).Select(fact => $"{type.Namespace}.{Name(type)}: {fact}").Distinct().Order(StringComparer.Ordinal);

    private static IEnumerable<string> Facts(Type type)
    {
        yield return $"is {(type.IsInterface ? "an interface" : "a type")}{Constraints(type.GetGenericArguments())}";
        for (Type ancestor = type.BaseType; ancestor is not null; ancestor = ancestor.BaseType)
        {
            yield return $"derives from {Name(ancestor)}";
        }

        foreach (Type implemented in type.GetInterfaces().Where(each => each.IsVisible))
        {
            yield return $"implements {Name(implemented)}";
        }

        // One line for all, so that a new abstract member, which breaks every implementation, loses it.
        if (type.IsInterface || (!type.IsSealed && type.GetConstructors(All).Any(IsVisible)))
        {
            var owed = type.GetInterfaces().Where(_ => type.IsInterface).Append(type)
                .SelectMany(each => each.GetMethods(All)).Where(method => method.IsAbstract);
            yield return $"can be derived from, with "
                + $"[{string.Join(", ", owed.Select(each => each.Name).Order(StringComparer.Ordinal))}]";
        }

        foreach (MemberInfo member in type.GetMembers(All).Where(each => each.DeclaringType.Assembly == type.Assembly))
        {
            if (member is MethodBase method && IsVisible(method))
            {
                yield return Signature(method);
            }

            if (member is FieldInfo { IsPublic: true } field)
            {
                yield return $"{Name(field.FieldType)} "
                    + $"{field.Name}{(field.IsLiteral ? $" = {field.GetRawConstantValue()}" : "")}";
            }
        }
    }

    private static bool IsVisible(MethodBase method) => method.IsPublic || method.IsFamily || method.IsFamilyOrAssembly;

    private static string Signature(MethodBase method)
    {
        Type[] generic = method.IsGenericMethod ? method.GetGenericArguments() : [];
        string[] words =
        [
            method.IsPublic ? "" : "protected",
            method.IsStatic ? "static" : "",
            method.IsDefined(typeof(ExtensionAttribute)) ? "extension" : "",
            method.IsConstructor && method.DeclaringType.IsDefined(typeof(RequiredMemberAttribute)) ? "requiring" : "",
            method.IsDefined(typeof(ObsoleteAttribute)) ? "obsolete" : "",
            method is MethodInfo { ReturnParameter: var result } ? Describe(result) : "",
            method.Name + (generic.Length > 0 ? $"<{string.Join(", ", generic.Select(Name))}>" : ""),
        ];
        string parameters = string.Join(", ", method.GetParameters().Select(Describe));
        return $"{string.Join(' ', words.Where(word => word.Length > 0))}({parameters}){Constraints(generic)}";
    }

    private static string Describe(ParameterInfo parameter)
    {
        bool isList = parameter.IsDefined(typeof(ParamArrayAttribute))
            || parameter.IsDefined(typeof(ParamCollectionAttribute));
        string[] words =
        [
            isList ? "params" : "",
            parameter.IsOut ? "out" : "",
            parameter.GetRequiredCustomModifiers().Contains(typeof(IsExternalInit)) ? "init" : "",
            Name(parameter.ParameterType),
            string.Join('/', parameter.GetCustomAttribute<TupleElementNamesAttribute>()?.TransformNames ?? []),
            parameter.Name ?? "",
            parameter.IsOptional
                ? string.Create(CultureInfo.InvariantCulture, $"= {parameter.RawDefaultValue ?? "default"}")
                : "",
        ];
        return string.Join(' ', words.Where(word => word.Length > 0));
    }

    private static string Constraints(Type[] parameters) => string.Concat(
        from parameter in parameters
        let special = parameter.GenericParameterAttributes & GenericParameterAttributes.SpecialConstraintMask
        let bounds = parameter.GetGenericParameterConstraints().Select(Name).Order(StringComparer.Ordinal)
        where special != 0 || bounds.Any()
        select $" where {parameter.Name}: {(int)special} {string.Join(", ", bounds)}");

    private static string Name(Type type)
    {
        if (type.HasElementType)
        {
            return Name(type.GetElementType()) + (type.IsArray ? "[]" : "&");
        }

        string outer = type is { IsNested: true, IsGenericParameter: false }
            ? type.DeclaringType.Name.Split('`')[0] + "."
            : "";
        string arguments = type.IsGenericType ? $"<{string.Join(", ", type.GetGenericArguments().Select(Name))}>" : "";
        return outer + type.Name.Split('`')[0] + arguments;
    }
}
